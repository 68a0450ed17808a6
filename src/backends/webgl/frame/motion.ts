// Decides which of a group's chunks are worth a motion cache.
import { Extent } from '../../../geometry/extent.js';
import { sameMatrix, translated, type MatrixLike } from '../../../geometry/matrix.js';
import { SETTLING_TIME } from '../quads/quad-painter.js';
import { touchedPixels } from '../retained/damage.js';
import type { Chunk, RenderGroup } from '../retained/render-group.js';
import { Transients } from '../retained/transients.js';
import type { DrawContext } from './draw-context.js';
import type { WebGlFrame } from './frame.js';
import { MotionCache } from './motion-cache.js';

/** Below this cost, in pixels drawn, no cache could save much. */
const LEAST_COST = 300_000;
/** A cache must save this share of what it costs to show. */
const MARGIN = 1.25;

/** A chunk that has changed twice in the last eight frames is likely to do so again. */
const isRestless = ({ history }: Chunk): boolean => (history & (history - 1)) !== 0;

/** Draws a group's chunks in a frame that is in motion. */
export function drawInMotion(
  frame: WebGlFrame,
  group: RenderGroup,
  matrix: MatrixLike,
  alpha: number,
  context: DrawContext,
): void {
  const { chunks, lastMatrix } = group;
  const hasMoved = !sameMatrix(lastMatrix, matrix);
  if (hasMoved) group.movedAt = frame.time;
  lastMatrix.copy(matrix);
  for (const chunk of chunks) {
    chunk.history = ((chunk.history << 1) | Number(chunk.hasChanged)) & 255;
    chunk.hasChanged = false;
  }

  const canKeep = (chunk: Chunk): boolean => !chunk.blends && !isRestless(chunk);
  for (let start = 0, end = 0; start < chunks.length; start = end) {
    const isStill = canKeep(chunks[start]);
    let cost = 0;
    do cost += chunks[end++].cost;
    while (end < chunks.length && canKeep(chunks[end]) === isStill);
    const run = end - start < chunks.length ? chunks.slice(start, end) : chunks;
    // Under a still camera, a frame in which little changes is cheaper without.
    const mayStart = cost > LEAST_COST && (hasMoved || frame.list.damage.wasWhole);
    if (!(isStill && drawCached(frame, group, run, matrix, alpha, context, mayStart ? cost : 0)))
      frame.drawChunks(group, run, matrix, alpha, context);
  }
}

/** Returns false, having drawn nothing, if the chunks have no cache and `cost` does not call for one. */
function drawCached(
  frame: WebGlFrame,
  group: RenderGroup,
  chunks: readonly Chunk[],
  matrix: MatrixLike,
  alpha: number,
  context: DrawContext,
  cost: number,
): boolean {
  const transients = frame.list.painter.cache(Transients);
  let cache = transients.get(chunks[0]) as MotionCache | undefined;
  if (!cache && !cost) return false;
  const box = pixelsUnder(chunks, matrix, context);
  if (box.isEmpty) return false;
  const isCurrent = (chunk: Chunk, i: number): boolean => chunk === cache!.chunks[i] && !(chunk.history & 1);
  if (cache && !(cache.alpha === alpha && cache.chunks.length === chunks.length && chunks.every(isCurrent))) {
    // Whether this is the start of many changes shows in the next frame.
    transients.drop(chunks[0]);
    return false;
  }
  if (
    !cache &&
    (cost < box.width * box.height * MARGIN ||
      alpha !== chunks[0].lastAlpha ||
      chunks.some(({ history }) => history & 1))
  )
    return false;
  transients.use(chunks[0], (cache ??= new MotionCache(chunks, alpha, frame.surfaces)));
  const isAtRest = frame.time - group.movedAt > SETTLING_TIME;
  const drawChunks = (toCache: MatrixLike, inner: DrawContext): void =>
    frame.drawChunks(group, chunks, toCache, alpha, inner);
  if (!cache.draw(frame, matrix, box, context, isAtRest, drawChunks)) return false;
  frame.isExact = false;
  return true;
}

/** The whole pixels in sight that some chunks may touch. */
function pixelsUnder(chunks: readonly Chunk[], matrix: MatrixLike, { visible }: DrawContext): Extent {
  const box = new Extent();
  for (const chunk of chunks) {
    if (chunk.calls.length || !chunk.isBuilt) return box.copy(visible);
    box.union(touchedPixels(new Extent().copy(chunk.extent), chunk, translated(matrix, chunk.origin)));
  }
  return box.roundOut().intersect(visible);
}
