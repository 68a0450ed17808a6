import * as Q from './quad-record.js';
import type { KindCode } from './variant.js';

/** Picks this vertex's pair of floats from the three that start at `word`. */
const ownPair = (word: number): string => /* glsl */ `
  (index < 1 ? ${Q.floatsAt(word, 2)} : index < 2 ? ${Q.floatsAt(word + 2, 2)} : ${Q.floatsAt(word + 4, 2)})`;

const vertex = (): string => /* glsl */ `
  // The fourth corner repeats the third, which makes the quad's second triangle empty.
  int index = min(vertex & 3, 2);
  setTransform(mat2(1), vec2(0));
  middle = ${ownPair(Q.POSITIONS)};
  reach = vec2(0);
  brushPoint = ${ownPair(Q.BRUSH_POINTS)};
  color = record${Q.COLORS >> 2}[index];`;

export const TRIANGLE_CODE: KindCode = {
  varyings: () => [],
  vertex,
  fragment: () => '',
};
