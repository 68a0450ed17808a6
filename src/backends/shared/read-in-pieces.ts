import { Extent } from '../../geometry/extent.js';
import type { PieceTaker } from './backend.js';

/** The side of a piece, which every device can draw. */
const PIECE_SIZE = 2048;

/** Hands `take` the pixels of `whole`, which `read` draws a square at a time. */
export function readInPieces(whole: Extent, take: PieceTaker, read: (piece: Extent) => ImageData): void {
  for (let y = whole.minY; y < whole.maxY; y += PIECE_SIZE) {
    for (let x = whole.minX; x < whole.maxX; x += PIECE_SIZE) {
      const piece = new Extent().set(x, y, x + PIECE_SIZE, y + PIECE_SIZE).intersect(whole);
      take(read(piece), x - whole.minX, y - whole.minY);
    }
  }
}
