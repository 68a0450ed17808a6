// A sprite's quad has room for more than one frame: its `TRIM` says how many texels of its box to leave empty on each
// side. So the next frame, if it fits, needs no new box.
import type { Sprite } from '../../../figures/sprite-figure.js';
import { clamp } from '../../../geometry/scalar.js';
import type { SceneNode } from '../../../scene/node.js';
import type { Words } from '../memory/store.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import type { Chunk } from '../retained/render-group.js';
import * as Q from '../shaders/quad-record.js';

const WIDEST_MARGIN = 255;

export const marginLeft = (trim: number): number => trim & 255;
export const marginTop = (trim: number): number => (trim >> 8) & 255;
const marginRight = (trim: number): number => (trim >> 16) & 255;
const marginBottom = (trim: number): number => trim >>> 24;
export const marginsAcross = (trim: number): number => marginLeft(trim) + marginRight(trim);
export const marginsDown = (trim: number): number => marginTop(trim) + marginBottom(trim);

export function holdsOneSprite(chunk: Chunk, slot: number): boolean {
  const word = chunk.wordOf(slot);
  const kind = chunk.store.words.ints[word + Q.INFO] & Q.KIND_MASK;
  return chunk.wordOf(slot + 1) === word + Q.QUAD_WORDS && kind === Q.SPRITE;
}

/** The texels of a quad's box that would be to the right of a frame with that trim and width. */
const roomRight = ({ floats, ints }: Words, word: number, trim: number, width: number): number =>
  floats[word + Q.SOURCE_WIDTH] - Math.fround(width) + marginsAcross(ints[word + Q.TRIM]) - marginLeft(trim);

const roomBelow = ({ floats, ints }: Words, word: number, trim: number, height: number): number =>
  floats[word + Q.SOURCE_HEIGHT] - Math.fround(height) + marginsDown(ints[word + Q.TRIM]) - marginTop(trim);

const withFarMargins = (trim: number, right: number, bottom: number): number =>
  (trim & 0xffff) | (right << 16) | (bottom << 24);

/** The trim that shows a frame from the top left of a quad's box, or undefined if there is none. */
export function trimToFit(
  words: Words,
  word: number,
  trim: number,
  width: number,
  height: number,
): number | undefined {
  const right = roomRight(words, word, trim, width);
  const bottom = roomBelow(words, word, trim, height);
  const fits = (right & WIDEST_MARGIN) === right && (bottom & WIDEST_MARGIN) === bottom;
  return fits ? withFarMargins(trim, right, bottom) : undefined;
}

/** The trim of a sprite that is being painted. It keeps the room that the quad which it replaces had. */
export function trimWithRoom(painter: QuadPainter, sprite: Sprite): number {
  const { trim = 0 } = sprite;
  const chunk = painter.writer.buffer as Chunk;
  const { slot } = painter.node as SceneNode;
  if (!(sprite.isSizedByFrame && chunk.isBuilt && holdsOneSprite(chunk, slot))) return trim;
  const { words } = painter.store;
  const word = chunk.wordOf(slot);
  return withFarMargins(
    trim,
    clamp(roomRight(words, word, trim, sprite.sourceWidth), marginRight(trim), WIDEST_MARGIN),
    clamp(roomBelow(words, word, trim, sprite.sourceHeight), marginBottom(trim), WIDEST_MARGIN),
  );
}
