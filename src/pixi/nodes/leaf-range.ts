// Neighbouring PixiJS nodes without children take no quads in their chunk, but one range that has PixiJS draw them.
import type { DrawContext } from '../../backends/webgl/frame/draw-context.js';
import type { WebGlFrame } from '../../backends/webgl/frame/frame.js';
import { DrawRange } from '../../backends/webgl/quads/draw-range.js';
import type { QuadPainter } from '../../backends/webgl/quads/quad-painter.js';
import type { Chunk } from '../../backends/webgl/retained/render-group.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { Resource } from '../../paint/bitmap.js';
import type { Scene } from '../../scene/scene.js';
import { drawPieces } from './batch.js';
import { Holder, MANY_OBJECTS } from './holder.js';
import type { PixiLeaf } from './object-nodes.js';

/** Objects move without being painted again, so their chunk counts as reaching everywhere. */
const EVERYWHERE = 1e15;

/** Holds siblings. Each one's slot retains it, and a chunk that is built anew takes it over. */
class LeafHolder extends Holder implements Resource {
  users = 0;
  /** From its objects' parent's coordinates to the chunk's. */
  readonly matrix = new Matrix();
  alpha = 1;
  /** The scope whose further children may join it while the chunk is built. */
  host: unknown = null;

  retain(): void {
    this.users++;
  }

  release(): void {
    if (!--this.users) queueMicrotask(() => this.users || this.dispose());
  }
}

class LeafRange extends DrawRange {
  readonly holders: LeafHolder[] = [];

  constructor(private readonly scene: Scene) {
    super();
    // No quads are ever in this mode, so none join it.
    this.blendMode = 'dst';
  }

  override drawForeign(frame: WebGlFrame, matrix: MatrixLike, alpha: number, context: DrawContext): void {
    const holders = this.holders.filter(({ users }) => users);
    const pieces = holders.map((holder) => {
      if (holder.pending) holder.container.isRenderGroup = holder.pending.length >= MANY_OBJECTS;
      return { holder, matrix: new Matrix().multiply(matrix, holder.matrix), alpha: alpha * holder.alpha };
    });
    if (pieces.length) drawPieces(frame, this.scene, context, () => pieces);
  }
}

export function writeLeaf(painter: QuadPainter, leaf: PixiLeaf): void {
  const { writer } = painter;
  const chunk = writer.buffer as Chunk;
  const holder = chunk.isBuilt ? writer.nextHeld : joinRange(painter, chunk, leaf);
  // Needs that no range serves have the chunk built anew, for a leaf that was hidden and so is not in it.
  if (!(holder instanceof LeafHolder))
    return writer.chooseRange(Object.assign(new DrawRange(), { features: -1 }), false);
  writer.hold(holder);
  holder.matrix.copy(painter.matrix);
  holder.alpha = painter.alpha;
  chunk.lastDraw = null;
}

function joinRange(painter: QuadPainter, chunk: Chunk, leaf: PixiLeaf): LeafHolder {
  const { ranges, calls, starts } = chunk;
  let range = ranges.at(-1) as LeafRange;
  if (!(range instanceof LeafRange) || calls.at(-1)?.afterRanges === ranges.length) {
    ranges.push((range = new LeafRange(leaf.scene)));
    range.first = starts[starts.length - 1];
    painter.writer.breakRange();
    chunk.extent.add(-EVERYWHERE, -EVERYWHERE, EVERYWHERE, EVERYWHERE);
  }
  // A layout gives each leaf a matrix of its own.
  const host = leaf.matrix ? null : leaf.host;
  let holder = range.holders.at(-1);
  if (!holder || !host || holder.host !== host) {
    const last = leaf.holder as LeafHolder | null;
    holder = last && !last.users && !last.container.destroyed ? last : new LeafHolder([]);
    range.holders.push(Object.assign(holder, { host, pending: [] }));
  }
  holder.pending!.push(leaf.object);
  return (leaf.holder = holder);
}
