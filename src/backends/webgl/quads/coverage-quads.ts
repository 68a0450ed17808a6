import type { Finish, PaintSource } from '../../../paint/paint.js';
import { SOLID, STRIP_NUMBERS, type Coverage } from '../../../path/coverage/coverage-grid.js';
import type { Store } from '../memory/store.js';
import { HAS_COVERAGE } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';
import type { QuadPainter } from './quad-painter.js';
import { Texels } from './slot-resources.js';

/** Coverage whose bytes are in the store. */
export class StoredCoverage extends Texels {
  readonly strips: readonly number[];

  constructor(store: Store, { strips, bytes, byteCount }: Coverage) {
    super(store, (byteCount >> 4) + 1);
    this.strips = strips;
    store.words.bytes.set(bytes.subarray(0, byteCount), this.address * 16);
  }
}

/** Writes a quad for each strip, moved by (x, y) device pixels. The node must hold the coverage. */
export function writeStrips(
  painter: QuadPainter,
  { strips, address }: StoredCoverage,
  x: number,
  y: number,
  source: PaintSource,
  finish: Finish,
): void {
  if (!strips.length || !painter.begin(HAS_COVERAGE, source, finish)) return;
  const { writer, color } = painter;
  const { a, b, c, d, e, f } = writer.buffer.fromDevice;
  const info = (painter.paintAddress << Q.PAINT_SHIFT) | Q.COVERAGE;
  let at = writer.add(strips.length / STRIP_NUMBERS);
  const { floats, ints } = writer.words;
  let area = 0;
  for (let i = 0; i < strips.length; i += STRIP_NUMBERS, at += Q.QUAD_WORDS) {
    const width = strips[i + 2];
    const height = strips[i + 3];
    const middleX = x + strips[i] + width / 2;
    const middleY = y + strips[i + 1] + height / 2;
    floats[at + Q.A] = a;
    floats[at + Q.B] = b;
    floats[at + Q.C] = c;
    floats[at + Q.D] = d;
    floats[at + Q.X] = a * middleX + c * middleY + e;
    floats[at + Q.Y] = b * middleX + d * middleY + f;
    floats[at + Q.HALF_WIDTH] = width / 2;
    floats[at + Q.HALF_HEIGHT] = height / 2;
    ints[at + Q.COLOR] = color;
    ints[at + Q.FIRST_BYTE] = strips[i + 4] === SOLID ? 0 : address * 16 + strips[i + 4];
    ints[at + Q.INFO] = info;
    area += width * height;
  }
  painter.area += area * Math.abs(a * d - b * c);
  writer.range.backdrop?.union(painter.lastExtent);
}
