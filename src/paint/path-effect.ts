import { checkFinite, checkOneOf, checkRange, reject } from '../base/check.js';
import { dashPath } from '../path/effects/dash.js';
import { roundCorners } from '../path/effects/round-corners.js';
import { stampPath, type StampStyle } from '../path/effects/stamp.js';
import { trimPath } from '../path/effects/trim.js';
import type { PathData } from '../path/path-data.js';
import type { PathLike } from '../path/path.js';
import { sameNumbers, samePath } from '../path/same-path.js';
import { toPathData } from '../path/to-path-data.js';

const STAMP_STYLES: readonly StampStyle[] = ['translate', 'rotate', 'morph'];

interface EffectStep {
  readonly kind: 'dash' | 'corner' | 'trim' | StampStyle;
  /** With `kind` and `stamp`, all that tells two steps apart. */
  readonly values: readonly number[];
  readonly stamp?: PathData;
  readonly run: (path: PathData) => PathData;
}

/**
 * Reshapes a path before it is stroked. Give one to any shape's `pathEffect`; the fill is not affected.
 *
 * @example
 * <Circle radius={40} stroke="teal" pathEffect={PathEffect.dash([8, 4])} />
 */
export class PathEffect {
  private constructor(private readonly steps: readonly EffectStep[]) {}

  /**
   * Dashes. `intervals` are lengths, on then off; an odd list repeats twice, as in SVG. `phase` is how far into the
   * pattern each contour starts. A dash of length 0 is a dot under a round or square cap. Drawing more than 500,000
   * dashes on one path is refused.
   */
  static dash(intervals: ArrayLike<number>, phase = 0): PathEffect {
    const where = 'PathEffect.dash';
    if (typeof intervals !== 'object' || !intervals?.length)
      reject(where, 'intervals', 'a list of lengths', intervals);
    const lengths = Array.from(intervals, (length, i) =>
      checkRange(where, `intervals[${i}]`, length, 0, Infinity),
    );
    const pattern = lengths.length % 2 ? lengths.concat(lengths) : lengths;
    const period = pattern.reduce((sum, length) => sum + length);
    if (!(period > 0 && period < Infinity))
      reject(where, 'intervals', 'lengths with a finite sum above 0', lengths);
    const values = [checkFinite(where, 'phase', phase), ...pattern];
    return new PathEffect([{ kind: 'dash', values, run: (path) => dashPath(path, pattern, phase) }]);
  }

  /** Rounds the corners between lines, starting up to `radius` before each. */
  static corner(radius: number): PathEffect {
    const values = [checkRange('PathEffect.corner', 'radius', radius, 0, Infinity)];
    return new PathEffect([{ kind: 'corner', values, run: (path) => roundCorners(path, radius) }]);
  }

  /**
   * Draws `shape` every `advance` along the path, in place of the stroke and filled with its paint. `phase` shifts the
   * stamps towards the start. Drawing more than 500,000 stamps on one path is refused.
   */
  static stamped(shape: PathLike, advance: number, phase = 0, style: StampStyle = 'translate'): PathEffect {
    const where = 'PathEffect.stamped';
    const stamp = toPathData(shape, where, 'shape');
    if (checkFinite(where, 'advance', advance) <= 0) reject(where, 'advance', 'above 0', advance);
    const values = [advance, checkFinite(where, 'phase', phase)];
    const kind = checkOneOf(where, 'style', style, STAMP_STYLES);
    return new PathEffect([
      { kind, values, stamp, run: (path) => stampPath(path, stamp, advance, phase, style) },
    ]);
  }

  /**
   * Keeps the part between two fractions of the path's whole length. Animate `end` from 0 to 1 to draw a path on.
   * Fractions clamp to 0–1, and nothing is drawn unless `start` is below `end`.
   */
  static trim(start: number, end: number): PathEffect {
    const values = [
      checkFinite('PathEffect.trim', 'start', start),
      checkFinite('PathEffect.trim', 'end', end),
    ];
    return new PathEffect([{ kind: 'trim', values, run: (path) => trimPath(path, start, end) }]);
  }

  /** Applies `inner`, then `outer` to the result. */
  static chain(outer: PathEffect, inner: PathEffect): PathEffect {
    if (!(outer instanceof PathEffect)) reject('PathEffect.chain', 'outer', 'a PathEffect', outer);
    if (!(inner instanceof PathEffect)) reject('PathEffect.chain', 'inner', 'a PathEffect', inner);
    return new PathEffect(inner.steps.concat(outer.steps));
  }

  /** @internal For one that only dashes: the length after which it repeats. */
  get period(): number | undefined {
    const [{ kind, values }, next] = this.steps;
    return kind === 'dash' && !next ? values.slice(1).reduce((sum, length) => sum + length) : undefined;
  }

  /** Whether `other` is an effect made from the same values. */
  equals(other: unknown): boolean {
    if (!(other instanceof PathEffect) || other.steps.length !== this.steps.length) return false;
    return this.steps.every(({ kind, values, stamp }, i) => {
      const step = other.steps[i];
      return (
        kind === step.kind && sameNumbers(values, step.values) && (!stamp || samePath(stamp, step.stamp!))
      );
    });
  }

  /**
   * The path to draw, which is to be filled `nonZero` rather than stroked if `filled` is set. Curves stay curves, so
   * the result suits every tolerance. Throws if it would pass a limit.
   * @internal
   */
  apply(path: PathData): { path: PathData; filled: boolean } {
    let filled = false;
    for (const step of this.steps) {
      // As in Skia, only strokes are dashed, and stamps are fills.
      if (!(filled && step.kind === 'dash')) path = step.run(path);
      filled ||= !!step.stamp;
    }
    return { path, filled };
  }
}
