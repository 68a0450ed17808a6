// A strip is one stored quad that is drawn many times, each time for the next points of a list. New data then
// costs 8 bytes a point. The quad's matrix starts from the first point, so that large coordinates stay exact.
import type { QuadPainter } from '../quads/quad-painter.js';
import { holdTexels } from '../quads/slot-resources.js';

/**
 * Adds a strip's quad, with room for `capacity` points, after `begin`. Returns the index of the quad's first
 * word in `painter.writer.words`, and that of the first point's in the store.
 */
export function addInstancedQuad(
  painter: QuadPainter,
  coords: ArrayLike<number>,
  capacity: number,
): [quad: number, points: number] {
  // Rounded up, so that a list that grows a little keeps its room.
  const address = holdTexels(painter, Math.ceil(capacity / 256) * 128);
  const at = painter.addQuad(coords[0], coords[1]);
  painter.writer.words.ints[at + 13] = address;
  return [at, address * 4];
}
