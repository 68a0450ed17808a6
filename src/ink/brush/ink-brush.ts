import { checkOneOf, checkPositive, checkRange, reject } from '../../base/check.js';
import { Color } from '../../color/color.js';
import { checkColor, type ColorLike } from '../../color/parse-color.js';
import { checkChanges, checkFields } from '../check.js';
import type { BrushBehavior } from './behavior.js';
import { BrushTip, isStamped, type BrushTipOptions } from './brush-tip.js';
import { checkBehaviors } from './check-behaviors.js';
import { checkTexture, type InkTexture } from './ink-texture.js';

const SELF_OVERLAPS = ['any', 'accumulate', 'discard'] as const;

/** What a translucent stroke does where it crosses itself. */
export type SelfOverlap = (typeof SELF_OVERLAPS)[number];

/** How inputs are smoothed. */
export interface Smoothing {
  /** Each point is the mean of the inputs over this many milliseconds, up to 1000. Default 20. */
  readonly window: number;
  /** Longer gaps between inputs are split into steps of about this many milliseconds. Default 1000 / 180. */
  readonly period: number;
}

/** What an `InkBrush` is made from. */
export interface InkBrushOptions {
  /** Default black. */
  color?: ColorLike;
  /** The width and height of an unscaled tip, in the stroke's units. Default 4. */
  size?: number;
  /** The smallest distance that matters, at most `size`. Default: a hundredth of `size`, and at most 0.1. */
  epsilon?: number;
  /** Default: a circle. */
  tip?: BrushTip | BrushTipOptions;
  /** How the tip responds to pressure, speed and so on. */
  behaviors?: readonly BrushBehavior[];
  /** Default: none. */
  texture?: InkTexture | null;
  /** Null takes the inputs as they are. */
  smoothing?: Partial<Smoothing> | null;
  /**
   * `'accumulate'` builds up at crossings. `'discard'` stays even, but ignores colour behaviours and stamped
   * textures. `'any'`, the default, stays even unless the brush has those.
   */
  selfOverlap?: SelfOverlap;
}

const WHERE = 'InkBrush';
const FIELDS = ['color', 'size', 'epsilon', 'tip', 'behaviors', 'texture', 'smoothing', 'selfOverlap'];

/**
 * Everything about how a stroke looks. Immutable. `StockBrushes` has ready-made ones.
 *
 * @example
 * new InkBrush({ color: 'navy', size: 8, behaviors: [{ source: 'pressure', target: 'size', to: [0.2, 1.5] }] });
 */
export class InkBrush {
  /** The colour before behaviours and the texture act on it. */
  readonly color: Color;
  /** The width and height of an unscaled tip. */
  readonly size: number;
  /** The smallest distance that matters. */
  readonly epsilon: number;
  /** The tip before behaviours act on it. */
  readonly tip: BrushTip;
  /** Its behaviours, with their defaults filled in. */
  readonly behaviors: readonly BrushBehavior[];
  /** Its texture, with the defaults filled in. */
  readonly texture: InkTexture | null;
  /** How inputs are smoothed, if at all. */
  readonly smoothing: Smoothing | null;
  /** What a translucent stroke does where it crosses itself. */
  readonly selfOverlap: SelfOverlap;

  /** Throws for a value that is out of range, naming it. */
  constructor(options: InkBrushOptions = {}) {
    checkFields(WHERE, 'options', options, FIELDS);
    const { color = 0, size = 4, tip = {}, behaviors = [], texture = null } = options;
    const { epsilon = usualEpsilon(size), smoothing = {}, selfOverlap = 'any' } = options;
    this.color = Color.fromPacked(checkColor(WHERE, 'color', color));
    this.size = checkPositive(WHERE, 'size', size);
    this.epsilon = checkPositive(WHERE, 'epsilon', epsilon);
    if (epsilon > size) reject(WHERE, 'epsilon', `at most the size, ${size}`, epsilon);
    this.tip = tip instanceof BrushTip ? tip : new BrushTip(tip);
    this.behaviors = checkBehaviors(behaviors);
    this.texture = texture === null ? null : checkTexture(texture);
    if (texture?.mapping === 'stamped' && !isStamped(this.tip))
      reject(WHERE, 'texture.mapping', '"tiled" for a tip with no particle gap', texture.mapping);
    this.smoothing = smoothing === null ? null : checkSmoothing(smoothing);
    this.selfOverlap = checkOneOf(WHERE, 'selfOverlap', selfOverlap, SELF_OVERLAPS);
    Object.freeze(this);
  }

  /** The same brush with some options changed. An epsilon that was the default follows a new size. */
  copy(changes: InkBrushOptions = {}): InkBrush {
    const epsilon = this.epsilon === usualEpsilon(this.size) ? undefined : this.epsilon;
    return new InkBrush({ ...this, epsilon, ...checkChanges(WHERE, changes, FIELDS) });
  }

  /** Whether `other` is a brush that draws the same in every way. */
  equals(other: unknown): boolean {
    if (!(other instanceof InkBrush) || other.texture?.image !== this.texture?.image) return false;
    return other === this || fingerprintOf(other) === fingerprintOf(this);
  }
}

function usualEpsilon(size: number): number {
  return typeof size === 'number' ? Math.min(size / 100, 0.1) : NaN;
}

function checkSmoothing(given: Partial<Smoothing>): Smoothing {
  const { window = 20, period = 1000 / 180 } = checkFields(WHERE, 'smoothing', given, ['window', 'period']);
  return Object.freeze({
    window: checkRange(WHERE, 'smoothing.window', window, 0, 1000) + 0,
    period: checkPositive(WHERE, 'smoothing.period', period),
  });
}

function fingerprintOf(brush: InkBrush): string {
  return JSON.stringify({ ...brush, texture: brush.texture && { ...brush.texture, image: null } });
}
