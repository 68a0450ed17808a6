// A stroke as triangles: its first tip, then the ground that each side of the tip gains in each step. They cover a
// point once for each time that the tip passes over it, so tight turns have no dark wedges.
import type { MatrixLike } from '../../geometry/matrix.js';
import { clamp } from '../../geometry/scalar.js';
import type { Mesh } from '../../paint/mesh.js';
import { isStamped } from '../brush/brush-tip.js';
import type { InkBrush } from '../brush/ink-brush.js';
import type { TipState } from '../model/tip-state.js';
import { MeshWriter, type TipRing } from './mesh-writer.js';
import type { StrokePart } from './outline.js';
import { stepsBetween } from './steps.js';
import { stepsFor } from './tip-shape.js';

/** How far chords may stray from a tip's corners, in pixels. */
const TOLERANCE = 0.15;

/** `pixel` is the size of a device pixel in the stroke's units, and `image` that of a stamped texture. */
export function meshOf(
  { brush, tips, start, end }: StrokePart,
  matrix: MatrixLike,
  pixel: number,
  image: { readonly width: number; readonly height: number } | null,
): Mesh {
  const steps = clamp(stepsFor(largestRadius(brush), TOLERANCE * pixel), 2, 32);
  const writer = new MeshWriter(brush, steps, pixel, image);
  if (isStamped(brush.tip)) {
    for (const tip of tips.slice(start, end)) {
      const ring = writer.ring(tip);
      writeInside(writer, ring);
      writeRim(writer, ring, null, null);
    }
    return writer.finish(matrix);
  }

  const following = (i: number): TipState[] => stepsBetween(tips[i], tips[i + 1], Infinity);
  let ring = writer.ring(tips[0]);
  let arrival: boolean[] | null = null;
  if (!start) writeInside(writer, ring);
  for (let i = 0; i + 1 < end; i++) {
    for (const tip of following(i)) {
      const next = writer.ring(tip);
      const gains = gainsOf(ring, next);
      if (arrival || !start) writeRim(writer, ring, arrival, gains);
      writeStep(writer, ring, next, gains);
      [ring, arrival] = [next, gains];
    }
  }
  writeRim(
    writer,
    ring,
    arrival,
    end < tips.length ? gainsOf(ring, writer.ring(following(end - 1)[0])) : null,
  );
  return writer.finish(matrix);
}

/** It depends on the brush alone, so that all parts of a stroke cut their corners alike and fit together. */
function largestRadius({ size, tip, behaviors }: InkBrush): number {
  let radius = (size * Math.min(tip.scaleX, tip.scaleY)) / 2;
  for (const { target, to } of behaviors)
    if (target === 'size' || target === 'width' || target === 'height') radius *= Math.max(...to, 1);
  return radius;
}

/** Each side sweeps two triangles in a step. This says of each whether it gains ground. */
function gainsOf(from: TipRing, to: TipRing): boolean[] {
  const { length } = from.points;
  const gains = (point: number, { x, y }: TipRing['normals'][number]): boolean =>
    (to.points[point].x - from.points[point].x) * x + (to.points[point].y - from.points[point].y) * y > 1e-9;
  const result: boolean[] = [];
  for (let i = 0; i < length; i++)
    result.push(gains(i, to.normals[i]), gains((i + 1) % length, from.normals[i]));
  return result;
}

function writeStep(writer: MeshWriter, from: TipRing, to: TipRing, gains: boolean[]): void {
  const { length } = gains;
  for (let i = 0; i < length; i += 2) {
    const next = (i + 2) % length;
    if (gains[i]) writer.triangle(from.first + i, to.first + i, to.first + next);
    if (gains[i + 1]) writer.triangle(from.first + i, to.first + next, from.first + next);
    if (gains[i + 1] && !gains[next]) writer.rim(to.first + next, from.first + next);
    if (gains[next] && !gains[i + 1]) writer.rim(from.first + next, to.first + next);
  }
}

function writeInside(writer: MeshWriter, { first, points }: TipRing): void {
  for (let i = 2; i < points.length; i++) writer.triangle(first, first + 2 * i - 2, first + 2 * i);
}

/** Softens the sides that gained ground on the way here, or are new, and go no further. */
function writeRim(
  writer: MeshWriter,
  ring: TipRing,
  arrival: boolean[] | null,
  departure: boolean[] | null,
): void {
  const length = ring.points.length * 2;
  for (let i = 0; i < length; i += 2)
    if ((!arrival || arrival[i]) && !departure?.[i + 1])
      writer.rim(ring.first + i, ring.first + ((i + 2) % length));
}
