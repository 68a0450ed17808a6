// The stroke of a line that never turns back is all that lies between its top and its bottom. Those are found from the
// few points of each narrow column that matter: the first, the last, and the extremes.
import type { Extent } from '../../geometry/extent.js';
import { areaScale, inverseOf, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { Polygons } from '../polygons.js';
import type { StrokeStyle } from '../stroke/stroke-style.js';
import { Columns } from './columns.js';
import type { LongLine } from './long-line.js';

/** The most pixels from one column to the next. Edges are right to half of that. */
const PITCH = 1 / 6;
const ROUGH_PITCH = 1 / 2;
/** The cosine of a turn whose mitre stands out by a fiftieth of the width. */
const SLIGHT_TURN = 0.85;
/** A rise of this many times the one beside it is a jump. */
const JUMP = 8;
/** A pen is never sampled more often than this across its width. */
const MOST_SAMPLES = 256;
/** How many repeats of a point are looked past for the direction of the line there. */
const MOST_REPEATS = 8;

// The words of a corner: where it is, and the directions into it and out of it. u is along the axis, in pen units.
const U = 0;
const V = 1;
const IN = 2;
const OUT = 4;
const ALONG_AXIS = [1, 0, 1, 0];

/** The matrix for coordinates that are given along the line's axis first. */
function alongAxis(m: MatrixLike, axis: number | null): MatrixLike {
  return axis ? { ...m, a: m.c, b: m.d, c: m.a, d: m.b } : m;
}

/** How far apart two columns are under `m`, when they are one apart along the line's axis. */
export function spacingUnder(m: MatrixLike, { axis }: LongLine): number {
  const { c, d } = alongAxis(m, axis);
  return areaScale(m) / Math.hypot(c, d);
}

export interface EnvelopeRequest {
  readonly line: LongLine;
  /** Those of the line's whose stroke may come into the window. */
  readonly spans: readonly number[];
  readonly window: Extent;
  readonly toDevice: MatrixLike;
  /** To the space in which the pen is round, and has `style`. */
  readonly toPen: MatrixLike;
  readonly style: StrokeStyle;
  /** Whether a close likeness will do. */
  readonly isRough: boolean;
}

/** The outline of a stroke within a window, in the line's coordinates. */
export function envelopeOf(request: EnvelopeRequest): Polygons {
  return new Envelope(request).trace(request.spans);
}

class Envelope {
  readonly #line: LongLine;
  readonly #axis: number;
  readonly #style: StrokeStyle;
  readonly #seeksMiters: boolean;
  readonly #radius: number;
  readonly #columns: Columns;
  /** From the line's coordinates, axis first and less the origin, to u and v. */
  readonly #frame: Matrix;
  readonly #origin: Float64Array;
  /** From one column to the next, along the line's axis; and the columns in one of the pen's units. */
  readonly #step: number;
  readonly #density: number;
  #corner = new Float64Array(6);
  #previous = new Float64Array(6);
  /** The places of the span's ends, and of the last point that was visited. */
  #first = 0;
  #last = 0;
  #visited = 0;

  constructor({ line, window, toDevice, toPen, style, isRough }: EnvelopeRequest) {
    const axis = (this.#axis = line.axis!);
    this.#line = line;
    this.#style = style;
    this.#seeksMiters = style.join === 'miter' && !isRough;
    this.#radius = style.width / 2;
    const { a, b, c, d } = alongAxis(toPen, axis);
    const upright = Math.hypot(c, d);
    this.#frame = new Matrix().set(spacingUnder(toPen, line), (a * c + b * d) / upright, 0, upright, 0, 0);

    // With a whole number of columns across the pen, all spikes are equally wide.
    const widest = (isRough ? ROUGH_PITCH : PITCH) / spacingUnder(toDevice, line);
    const penWidth = style.width / this.#frame.a;
    const samples = Math.min(Math.ceil(penWidth / widest - 1e-6), MOST_SAMPLES);
    const step = (this.#step = samples > 1 ? penWidth / samples : Math.max(penWidth, widest / 2));
    this.#density = 1 / (step * this.#frame.a);

    // Columns are counted from the first pixel, so that they are the same whatever the window.
    const fromDevice = inverseOf(toDevice);
    const [anchor, level, min, max] = axis
      ? [fromDevice.f, fromDevice.e, window.minY, window.maxY]
      : [fromDevice.e, fromDevice.f, window.minX, window.maxX];
    this.#origin = Float64Array.of(anchor + (Math.floor((min - anchor) / step) - 0.5) * step, level);
    this.#columns = new Columns(Math.ceil((max - min) / step) + 4);
  }

  trace(spans: readonly number[]): Polygons {
    for (let i = 0; i < spans.length; i += 2) this.#traceSpan(spans[i], spans[i + 1]);
    const { b, d } = this.#frame;
    const step = this.#step;
    const [along, across] = this.#origin;
    const back = this.#axis
      ? new Matrix().set((-b * step) / d, step, 1 / d, 0, across, along)
      : new Matrix().set(step, (-b * step) / d, 0, 1 / d, along, across);
    return this.#columns.finish(back);
  }

  #traceSpan(first: number, last: number): void {
    const line = this.#line;
    const { coords } = line;
    const axis = this.#axis;
    const other = axis ^ 1;
    const step = this.#step;
    const direction = line.directionOf(first, last);
    const margin = this.#style.width / this.#frame.d;
    const resumes = Math.abs(coords[first + axis] - coords[this.#last + axis]) < step;
    this.#first = first;
    this.#last = last;
    this.#visited = -1;
    // A gap that does not show needs no outline of its own, and there may be thousands in a pixel.
    this.#locate(first);
    if (!(resumes && this.#columns.covers(this.#corner[U] * this.#density, this.#corner[V])))
      this.#columns.close();

    for (let start = first, end: number; start <= last; start = end + 2) {
      const column = Math.round((coords[start + axis] - this.#origin[0]) / step);
      const border = this.#origin[0] + (column + direction / 2) * step;
      end = line.seek(start + 2, last, border, direction) - 2;
      line.findExtremes(start, end);
      const { least, greatest } = line;
      // An end that is deep inside the column, and close to the next, adds nothing to the outline.
      const low = coords[least + other] + margin;
      const high = coords[greatest + other] - margin;
      const hidesStart = start > first && coords[start + other] > low && coords[start + other] < high;
      const hidesEnd = end < last && coords[end + other] > low && coords[end + other] < high;
      if (!(hidesStart && (coords[start + axis] - coords[start + axis - 2]) * direction < step))
        this.#visit(start);
      this.#visitExtreme(Math.min(least, greatest));
      this.#visitExtreme(Math.max(least, greatest));
      if (!(hidesEnd && (coords[end + axis + 2] - coords[end + axis]) * direction < step)) this.#visit(end);
      if (this.#seeksMiters) this.#addMiters(Math.max(start, first + 2), Math.min(end, last - 2));
    }
  }

  /** A mitre can stand out from a point that is not itself an extreme, if it is near one. */
  #addMiters(first: number, last: number): void {
    const { coords, least, greatest } = this.#line;
    const axis = this.#axis;
    const other = axis ^ 1;
    const { a, b, d } = this.#frame;
    const { miter } = this.#style;
    const low = coords[least + other] + (this.#radius * miter) / d;
    const high = coords[greatest + other] - (this.#radius * miter) / d;
    const sharpest = 2 / (miter * miter) - 1;
    const corner = this.#corner;
    for (let at = first; at <= last; at += 2) {
      if (coords[at + other] > low && coords[at + other] < high) continue;
      const before = coords[at + axis] - coords[at + axis - 2];
      const after = coords[at + axis + 2] - coords[at + axis];
      const inV = b * before + d * (coords[at + other] - coords[at + other - 2]);
      const outV = b * after + d * (coords[at + other + 2] - coords[at + other]);
      const lengths = Math.sqrt(((a * before) ** 2 + inV * inV) * ((a * after) ** 2 + outV * outV));
      const product = a * a * before * after + inV * outV;
      if (!(product < SLIGHT_TURN * lengths && product >= sharpest * lengths)) continue;
      // The previous corner is free, now that the line has been traced past it.
      this.#corner = this.#previous;
      this.#locate(at);
      this.#aim(at, -1, IN);
      this.#aim(at, 1, OUT);
      this.#addJoin();
      this.#corner = corner;
    }
  }

  /** The foot of a lone spike, or of a step, is a corner too. */
  #visitExtreme(at: number): void {
    if (at - 4 >= this.#first && this.#isJump(at, -2)) this.#visit(at - 2);
    this.#visit(at);
    if (at + 4 <= this.#last && this.#isJump(at, 2)) this.#visit(at + 2);
  }

  #isJump(at: number, stride: number): boolean {
    const { coords } = this.#line;
    const top = at + (this.#axis ^ 1);
    const foot = coords[top + stride];
    return Math.abs(coords[top] - foot) > JUMP * Math.abs(foot - coords[top + stride * 2]);
  }

  #locate(at: number): void {
    const { coords } = this.#line;
    const { a, b, d } = this.#frame;
    const along = coords[at + this.#axis] - this.#origin[0];
    this.#corner[U] = a * along;
    this.#corner[V] = b * along + d * (coords[at + (this.#axis ^ 1)] - this.#origin[1]);
  }

  /** Sets the direction of the line before (-1) or after (1) a point. Returns false if it goes nowhere. */
  #aim(at: number, side: number, word: number): boolean {
    const { coords } = this.#line;
    const { a, b, d } = this.#frame;
    const axis = this.#axis;
    for (let i = 1, to = at + side * 2; i <= MOST_REPEATS && to >= this.#first && to <= this.#last; i++) {
      const along = coords[to + axis] - coords[at + axis];
      const du = a * along;
      const dv = b * along + d * (coords[to + (axis ^ 1)] - coords[at + (axis ^ 1)]);
      to += side * 2;
      if (!du && !dv) continue;
      const factor = side / Math.sqrt(du * du + dv * dv);
      this.#corner[word] = du * factor;
      this.#corner[word + 1] = dv * factor;
      return true;
    }
    return false;
  }

  #visit(at: number): void {
    if (at <= this.#visited) return;
    const corner = this.#previous;
    this.#previous = this.#corner;
    this.#corner = corner;
    this.#locate(at);
    const hasIn = this.#aim(at, -1, IN);
    const hasOut = this.#aim(at, 1, OUT);
    if (!hasIn && !hasOut) corner.set(ALONG_AXIS, IN);
    else if (!hasIn) corner.copyWithin(IN, OUT);
    else if (!hasOut) corner.copyWithin(OUT, IN, OUT);

    const { cap, join } = this.#style;
    const isEnd = at === this.#first || at === this.#last;
    const isRound = (isEnd ? cap : join) === 'round';
    const { edge } = this.#columns;
    edge[0] = corner[U] * this.#density;
    edge[1] = corner[V];
    edge[2] = isRound ? this.#radius * this.#density : 0;
    edge[3] = isRound ? this.#radius : 0;
    this.#columns.addEllipse();
    if (!isRound) this.#addJoin();
    if (isEnd && cap === 'square') this.#addSquareCap(at === this.#first ? -1 : 1);
    if (this.#visited >= 0) this.#addSides();
    this.#visited = at;
  }

  /** The ends of the two segments that really meet at the corner, and what joins them. */
  #addJoin(): void {
    const corner = this.#corner;
    const columns = this.#columns;
    const { edge } = columns;
    const density = this.#density;
    const u = corner[U] * density;
    const v = corner[V];
    // To the outer side of the turn.
    const outward =
      corner[IN] * corner[OUT + 1] > corner[IN + 1] * corner[OUT] ? this.#radius : -this.#radius;
    const inU = corner[IN + 1] * outward * density;
    const inV = -corner[IN] * outward;
    const outU = corner[OUT + 1] * outward * density;
    const outV = -corner[OUT] * outward;
    edge[0] = u + inU;
    edge[1] = v + inV;
    edge[2] = u - inU;
    edge[3] = v - inV;
    columns.addEdge();
    const cosine = corner[IN] * corner[OUT] + corner[IN + 1] * corner[OUT + 1];
    if (cosine > 0.9999) return;
    if (this.#style.join === 'miter' && (1 + cosine) * this.#style.miter ** 2 >= 2) {
      edge[2] = u + (inU + outU) / (1 + cosine);
      edge[3] = v + (inV + outV) / (1 + cosine);
      columns.addEdge();
      edge[0] = edge[2];
      edge[1] = edge[3];
    }
    edge[2] = u + outU;
    edge[3] = v + outV;
    columns.addEdge();
    edge[0] = u - outU;
    edge[1] = v - outV;
    columns.addEdge();
  }

  #addSquareCap(side: number): void {
    const [u, v, du, dv] = this.#corner;
    const place = (forward: number, aside: number): number[] => [
      (u + (du * forward + dv * aside) * this.#radius) * this.#density,
      v + (dv * forward - du * aside) * this.#radius,
    ];
    const corners = [...place(0, 1), ...place(side, 1), ...place(side, -1), ...place(0, -1)];
    for (let i = 0; i < 6; i += 2) {
      this.#columns.edge.set(corners.slice(i, i + 4));
      this.#columns.addEdge();
    }
  }

  /** The two sides of the stroke from the previous corner to this one. */
  #addSides(): void {
    const from = this.#previous;
    const to = this.#corner;
    const du = to[U] - from[U];
    const dv = to[V] - from[V];
    const length = Math.sqrt(du * du + dv * dv);
    // A short chord may point anywhere, so the pen keeps the directions that it really has at each end.
    const isLong = length > this.#radius;
    const turn = isLong || from[OUT] * to[IN] + from[OUT + 1] * to[IN + 1] > 0 ? 1 : -1;
    const density = this.#density;
    const { edge } = this.#columns;
    for (let side = -1; side < 2; side += 2) {
      const reach = this.#radius * side;
      edge[0] = (from[U] + (isLong ? dv / length : from[OUT + 1]) * reach) * density;
      edge[1] = from[V] - (isLong ? du / length : from[OUT]) * reach;
      edge[2] = (to[U] + (isLong ? dv / length : to[IN + 1] * turn) * reach) * density;
      edge[3] = to[V] - (isLong ? du / length : to[IN] * turn) * reach;
      this.#columns.addEdge();
    }
  }
}
