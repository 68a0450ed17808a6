// A shape that has just done nothing but move is pinned: until anything else about it changes, its quads are given
// their new place without its being painted. The node stays the truth, and a pin holds only what painting it would
// work out again.
import { Extent } from '../../../geometry/extent.js';
import { isConformal } from '../../../geometry/matrix.js';
import { HIDDEN, USES_AREA } from '../../../scene/flags.js';
import type { SceneNode } from '../../../scene/node.js';
import type { QuadBuffer } from '../quads/quad-buffer.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import * as Q from '../shaders/quad-record.js';

// The numbers of a pin.
/** From the shape's position to the origin of its quads, in its own coordinates. */
const OFFSET_X = 0;
const OFFSET_Y = 1;
/** How far its quads reach from their origin, in the same. */
const REACH_X = 2;
const REACH_Y = 3;
/** That of the groups around it, which is in its colour. NaN if the slot is not pinned. */
const ALPHA = 4;
const NUMBERS = 5;

/** An offset from a position beyond this would have lost too many of its digits. */
const FARTHEST = 1e9;

const box = /* @__PURE__ */ new Extent();

/** The pins of one buffer's slots. */
export class Pins {
  readonly #numbers: Float64Array;

  constructor(private readonly buffer: QuadBuffer) {
    this.#numbers = new Float64Array(buffer.starts.length * NUMBERS).fill(NaN);
  }

  /** Pins the node that has just been painted, if it is all boxes or sprites of plain colour about one point. */
  pin(node: SceneNode, painter: QuadPainter): void {
    const { buffer } = this;
    const { matrix, origin } = painter;
    if (painter.dependsOnView || node.flags & (HIDDEN | USES_AREA) || !isConformal(matrix)) return;
    const { floats, ints } = buffer.store.words;
    const first = buffer.wordOf(node.slot);
    box.clear();
    for (let at = first; at < buffer.wordOf(node.slot + 1) && ints[at + Q.INFO]; at += Q.QUAD_WORDS) {
      const kind = ints[at + Q.INFO] & Q.KIND_MASK;
      const isWithFirst = ints[at + Q.X] === ints[first + Q.X] && ints[at + Q.Y] === ints[first + Q.Y];
      if (kind > Q.SPRITE || ints[at + Q.INFO] >>> Q.PAINT_SHIFT || !isWithFirst) return;
      const outset = kind === Q.BOX ? Math.max(floats[at + Q.HALF_STROKE], 0) : 0;
      box.add(0, 0, floats[at + Q.HALF_WIDTH] + outset, floats[at + Q.HALF_HEIGHT] + outset);
    }
    if (box.isEmpty || Math.abs(origin[0]) + Math.abs(origin[1]) > FARTHEST) return;
    const values = node.values as unknown as Record<string, number>;
    const [x, y] = node.kind.definition.position!;
    const numbers = this.#numbers;
    const pin = node.slot * NUMBERS;
    numbers[pin + OFFSET_X] = origin[0] - values[x];
    numbers[pin + OFFSET_Y] = origin[1] - values[y];
    numbers[pin + REACH_X] = box.maxX;
    numbers[pin + REACH_Y] = box.maxY;
    numbers[pin + ALPHA] = painter.alpha;
  }

  unpin(slot: number): void {
    this.#numbers[slot * NUMBERS + ALPHA] = NaN;
  }

  /** Puts a node's quads where the painter, which is ready to paint it, would. Returns false if it must be painted. */
  move(node: SceneNode, { matrix, alpha }: QuadPainter): boolean {
    const { buffer } = this;
    const numbers = this.#numbers;
    const { slot } = node;
    const pin = slot * NUMBERS;
    if (numbers[pin + ALPHA] !== alpha || !isConformal(matrix)) return false;
    const { a, b, c, d, e, f } = matrix;
    const across = Math.abs(a) * numbers[pin + REACH_X] + Math.abs(c) * numbers[pin + REACH_Y];
    const down = Math.abs(b) * numbers[pin + REACH_X] + Math.abs(d) * numbers[pin + REACH_Y];
    const values = node.values as unknown as Record<string, number>;
    const position = node.kind.definition.position!;
    const localX = values[position[0]] + numbers[pin + OFFSET_X];
    const localY = values[position[1]] + numbers[pin + OFFSET_Y];
    if (!(across + down < buffer.largestLength && Math.abs(localX) + Math.abs(localY) < FARTHEST))
      return false;

    const x = a * localX + c * localY + e;
    const y = b * localX + d * localY + f;
    const { floats } = buffer.store.words;
    const first = buffer.wordOf(slot);
    const end = buffer.wordOf(slot + 1);
    for (let at = first; at < end; at += Q.QUAD_WORDS) {
      floats[at + Q.A] = a;
      floats[at + Q.B] = b;
      floats[at + Q.C] = c;
      floats[at + Q.D] = d;
      floats[at + Q.X] = x;
      floats[at + Q.Y] = y;
    }
    buffer.store.markChanged(first / 4, (end - first) / 4);
    buffer.extent.add(x - across, y - down, x + across, y + down);
    return true;
  }
}
