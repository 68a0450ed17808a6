import { checkFinite, checkRange, reject } from '../../base/check.js';
import { checkChanges, checkFields } from '../check.js';

/** The fields of a `BrushTip`, any of which may be left out. */
export type BrushTipOptions = Partial<Omit<BrushTip, 'copy' | 'equals'>>;

const FIELDS = [
  'scaleX',
  'scaleY',
  'cornerRounding',
  'slant',
  'pinch',
  'rotation',
  'particleGapDistance',
  'particleGapDuration',
] as const;

/**
 * The shape that a brush drags along: a round rectangle that is pinched, slanted and turned, in that order.
 *
 * @example
 * const nib = new BrushTip({ scaleY: 0.15, cornerRounding: 0.4, rotation: -40 });
 */
export class BrushTip {
  /** Its width, in brush sizes. Default 1. */
  readonly scaleX: number;
  /** Its height, in brush sizes. Default 1. */
  readonly scaleY: number;
  /** From 0, for sharp corners, to 1, the default, for a circle or a pill. */
  readonly cornerRounding: number;
  /** How far its upright sides lean, in degrees from −90 to 90. Default 0. */
  readonly slant: number;
  /** How far its top corners are drawn together, from 0, the default, to 1 for a triangle. */
  readonly pinch: number;
  /** Degrees clockwise. Default 0. */
  readonly rotation: number;
  /** Above 0, the tip is stamped, at least this many brush sizes apart, instead of dragged. Default 0. */
  readonly particleGapDistance: number;
  /** Above 0, the tip is stamped, at least this many milliseconds apart, instead of dragged. Default 0. */
  readonly particleGapDuration: number;

  /** Throws for a value that is out of range. */
  constructor(options: BrushTipOptions = {}) {
    const where = 'BrushTip';
    checkFields(where, 'options', options, FIELDS);
    const field = (name: (typeof FIELDS)[number], usual: number, min: number, max: number): number =>
      options[name] === undefined ? usual : checkRange(where, name, options[name], min, max) + 0;
    this.scaleX = field('scaleX', 1, 0, Infinity);
    this.scaleY = field('scaleY', 1, 0, Infinity);
    if (!this.scaleX && !this.scaleY) reject(where, 'scaleX or scaleY', 'above 0', 0);
    this.cornerRounding = field('cornerRounding', 1, 0, 1);
    this.slant = field('slant', 0, -90, 90);
    this.pinch = field('pinch', 0, 0, 1);
    this.rotation = options.rotation === undefined ? 0 : checkFinite(where, 'rotation', options.rotation) + 0;
    this.particleGapDistance = field('particleGapDistance', 0, 0, Infinity);
    this.particleGapDuration = field('particleGapDuration', 0, 0, Infinity);
    Object.freeze(this);
  }

  /** The same tip with some fields changed. */
  copy(changes: BrushTipOptions = {}): BrushTip {
    return new BrushTip({ ...this, ...checkChanges('BrushTip', changes, FIELDS) });
  }

  /** Whether `other` is a tip with the same fields. */
  equals(other: unknown): boolean {
    return other instanceof BrushTip && FIELDS.every((name) => this[name] === other[name]);
  }
}

export function isStamped(tip: BrushTip): boolean {
  return tip.particleGapDistance > 0 || tip.particleGapDuration > 0;
}
