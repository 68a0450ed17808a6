import { firstPassing } from '../base/binary-search.js';
import { isLine, loadBezier, sliceBezier, writeBezier, type Bezier } from './bezier.js';
import { contoursOf, type Contour } from './contours.js';
import { Curve } from './curve.js';
import { mostSteps } from './limits.js';
import type { PathData } from './path-data.js';
import type { PathWriter } from './path-writer.js';

/** Chords this close, relative to a curve's size, give its length to about five digits. */
const FINE_TOLERANCE = 1e-5;

/** A point on a path, and the unit tangent there. */
export interface PathPose {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
}

/** Distances along one contour, from a table of chords. Distances beyond either end clamp. */
export class ContourMeasure {
  length = 0;
  // For each chord: how far along the contour it ends, on which segment, and at what `t` of that.
  private readonly distances: number[] = [];
  private readonly owners: number[] = [];
  private readonly ts: number[] = [];

  constructor(
    readonly contour: Contour,
    /** How far into the whole path this contour starts. */
    readonly offset: number,
    private readonly curve: Curve,
    tolerance: number,
    most: number,
  ) {
    contour.segments.forEach((segment, owner) => {
      loadBezier(curve, segment);
      // A line's `t` is proportional to distance, so one chord serves.
      if (isLine(segment)) this.addChords(owner, 0, 1, 0, 1);
      else this.addChords(owner, 0, 1, tolerance || FINE_TOLERANCE * curve.size(), most);
    });
  }

  poseAt(distance: number): PathPose {
    const chord = this.chordAt(distance);
    const t = this.tAt(chord, distance);
    const curve = loadBezier(this.curve, this.contour.segments[this.owners[chord]]);
    curve.aim(t);
    return { x: curve.x(t), y: curve.y(t), dx: curve.tangentX, dy: curve.tangentY };
  }

  /** Writes the stretch between two distances, as a new contour if `move` is set. Equal distances give a dot. */
  writeStretch(writer: PathWriter, from: number, to: number, move: boolean): void {
    const firstChord = this.chordAt(from);
    const lastChord = this.chordAt(to);
    const first = this.owners[firstChord];
    const last = this.owners[lastChord];
    const startT = this.tAt(firstChord, from);
    const endT = this.tAt(lastChord, to);
    for (let owner = first; owner <= last; owner++) {
      const t0 = owner === first ? startT : 0;
      const t1 = owner === last ? endT : 1;
      const segment = this.contour.segments[owner];
      const part: Bezier = t0 === 0 && t1 === 1 ? segment : sliceBezier(segment, t0, t1);
      if (move && owner === first) writer.moveTo(part[0], part[1]);
      if (t0 < t1) writeBezier(writer, part);
      else if (move && first === last) writer.lineTo(part[0], part[1]);
    }
  }

  /** Halves the loaded curve until each part is flat and evenly paced, by the tests that Skia uses. */
  private addChords(owner: number, from: number, to: number, tolerance: number, most: number): void {
    const { curve } = this;
    const dx = curve.x(to) - curve.x(from);
    const dy = curve.y(to) - curve.y(from);
    if (most >= 2 && this.strayOf(owner, from, to) > tolerance) {
      this.addChords(owner, from, (from + to) / 2, tolerance, most / 2);
      this.addChords(owner, (from + to) / 2, to, tolerance, most / 2);
      return;
    }
    const length = this.length + Math.sqrt(dx * dx + dy * dy);
    if (!(length > this.length)) return;
    this.distances.push((this.length = length));
    this.owners.push(owner);
    this.ts.push(to);
  }

  /** How far a cubic part's control points, or a quadratic part's middle, lie from their places on the chord. */
  private strayOf(owner: number, from: number, to: number): number {
    const { ax, ay, bx, by } = this.curve;
    const isCubic = this.contour.segments[owner].length === 8;
    const strayAt = (t: number): number => Math.max(Math.abs(ax * t + bx), Math.abs(ay * t + by));
    return (Math.max(strayAt(2 * from + to), strayAt(from + 2 * to)) * (to - from) ** 2) / (isCubic ? 3 : 4);
  }

  private chordAt(distance: number): number {
    return firstPassing(0, this.distances.length - 1, (chord) => this.distances[chord] >= distance);
  }

  private tAt(chord: number, distance: number): number {
    const before = chord ? this.distances[chord - 1] : 0;
    const from = chord && this.owners[chord - 1] === this.owners[chord] ? this.ts[chord - 1] : 0;
    const ratio = (distance - before) / (this.distances[chord] - before);
    return ratio >= 1 ? this.ts[chord] : from + (this.ts[chord] - from) * Math.max(0, ratio);
  }
}

/** Distances along a whole path. They run through its contours in order, and the gaps between count for nothing. */
export class PathMeasure {
  /** Only those that have some length. */
  readonly contours: ContourMeasure[] = [];
  readonly length: number = 0;

  /** A `tolerance` of 0 measures finely, whatever the path's size. */
  constructor(
    path: PathData,
    readonly tolerance: number,
  ) {
    const curve = new Curve();
    for (const contour of contoursOf(path)) {
      const measure = new ContourMeasure(
        contour,
        this.length,
        curve,
        tolerance,
        mostSteps(path.verbs.length),
      );
      if (measure.length) this.contours.push(measure);
      this.length += measure.length;
    }
  }

  /** Undefined for a path without length. */
  poseAt(distance: number): PathPose | undefined {
    const { contours } = this;
    const contour =
      contours[
        firstPassing(0, contours.length - 1, (i) => contours[i].offset + contours[i].length >= distance)
      ];
    return contour?.poseAt(distance - contour.offset);
  }
}

const measures = /* @__PURE__ */ new WeakMap<PathData, PathMeasure>();

/** Remembers the last measure of each path, since an animated effect asks again every frame. */
export function measurePath(path: PathData, tolerance = 0): PathMeasure {
  let measure = measures.get(path);
  if (measure?.tolerance !== tolerance) measures.set(path, (measure = new PathMeasure(path, tolerance)));
  return measure;
}
