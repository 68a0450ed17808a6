import type { LayoutDirection, Size } from '../scene/area.js';
import type { Prop } from '../scene/description.js';
import type { NodeProps, ScopeProps } from '../scene/kind.js';
import { handler, number, oneOf, optional, refuse, type Readers } from '../scene/readers.js';
import { alignment, type Alignment, type Arrangement } from './alignment.js';

/**
 * One side of a layout node: pixels; `'wrap'` to fit its content; `'fill'` or a percentage for the room that
 * it is offered; or `'unbounded'` to fit content that is offered endless room, as in a scrolling view.
 */
export type Length = number | 'wrap' | 'fill' | 'unbounded' | `${number}%`;

/** Room inside the edges. The most specific one given for a side wins; `start` and `end` follow the direction. */
export type Padding = number | Partial<Record<PaddingSide, number>>;

type PaddingSide = 'all' | 'horizontal' | 'vertical' | 'start' | 'end' | 'left' | 'right' | 'top' | 'bottom';

/** How a layout node is sized. */
export interface SizeProps extends NodeProps {
  /** Default `'wrap'`. */
  width?: Prop<Length>;
  /** Default `'wrap'`. */
  height?: Prop<Length>;
  /** Default 0. */
  minWidth?: Prop<number>;
  /** Default: no limit. */
  maxWidth?: Prop<number>;
  /** Default 0. */
  minHeight?: Prop<number>;
  /** Default: no limit. */
  maxHeight?: Prop<number>;
  /** Width over height. It sets the side that is not given; with neither, the node is as large as fits. */
  aspectRatio?: Prop<number | null>;
  /** In a `Row` or `Column`, its share of the room that children without a weight leave. Default 0, for none. */
  weight?: Prop<number>;
  /** Overrides its parent's `alignment`. */
  alignSelf?: Prop<Alignment | null>;
  /** Receives its size after it is first laid out and whenever that changes, before the frame is drawn. */
  onResize?: (size: Size) => void;
}

/** The props that `Row`, `Column` and `Box` share. */
export interface LayoutProps extends SizeProps, ScopeProps {
  /** Counts as part of its size. Children without a size, such as a background, cover it too. Default 0. */
  padding?: Prop<Padding>;
  /** For itself and all inside it. Default: that of whatever is around it. */
  layoutDirection?: Prop<LayoutDirection | null>;
}

/** A `Length` once read: pixels, or a fraction of the room, or neither. */
export interface Sizing {
  readonly pixels?: number;
  readonly fraction?: number;
  readonly isUnbounded?: boolean;
}

export interface SizeValues extends Readonly<
  Record<'minWidth' | 'maxWidth' | 'minHeight' | 'maxHeight' | 'weight', number>
> {
  readonly width: Sizing;
  readonly height: Sizing;
  readonly aspectRatio: number | null;
  readonly alignSelf: Alignment | null;
  readonly onResize: ((size: Size) => void) | null;
}

export interface LayoutValues extends SizeValues {
  readonly padding: Exclude<Padding, number>;
  readonly layoutDirection: LayoutDirection | null;
  readonly alignment: Alignment | null;
  readonly arrangement: Arrangement;
  readonly gap: number;
}

export const WRAP: Sizing = {};

const PADDING_SIDES = ['all', 'horizontal', 'vertical', 'start', 'end', 'left', 'right', 'top', 'bottom'];

/** A spring may overshoot below zero, which is no error. */
const distance = (value: unknown): number => Math.max(number(value), 0);
const limit = (value: unknown): number => (value === Infinity ? value : distance(value));

function length(value: unknown): Sizing {
  if (typeof value === 'number') return { pixels: distance(value) };
  if (value === 'wrap') return WRAP;
  if (value === 'fill') return { fraction: 1 };
  if (value === 'unbounded') return { isUnbounded: true };
  const percent = typeof value === 'string' && /\d%$/.test(value) ? +value.slice(0, -1) : NaN;
  return Number.isFinite(percent)
    ? { fraction: distance(percent / 100) }
    : refuse('a number, a percentage, wrap, fill or unbounded');
}

function padding(value: unknown): LayoutValues['padding'] {
  if (typeof value !== 'object' || !value) return { all: distance(value) };
  const sides: Record<string, number> = {};
  for (const [side, size] of Object.entries(value)) {
    if (!PADDING_SIDES.includes(side)) refuse(`a number, or an object of ${PADDING_SIDES.join(', ')}`);
    if (size !== undefined) sides[side] = distance(size);
  }
  return sides;
}

export const LAYOUT_DEFAULTS: LayoutValues = {
  width: WRAP,
  height: WRAP,
  minWidth: 0,
  maxWidth: Infinity,
  minHeight: 0,
  maxHeight: Infinity,
  aspectRatio: null,
  weight: 0,
  alignSelf: null,
  onResize: null,
  padding: {},
  layoutDirection: null,
  alignment: null,
  arrangement: 'start',
  gap: 0,
};

export function sizeReaders(): Readers<SizeValues> {
  return {
    width: length,
    height: length,
    minWidth: distance,
    maxWidth: limit,
    minHeight: distance,
    maxHeight: limit,
    aspectRatio: optional((value) => (number(value) > 0 ? (value as number) : refuse('a number above 0'))),
    weight: distance,
    alignSelf: optional(alignment),
    onResize: handler,
  };
}

export function boxReaders(): Readers<Omit<LayoutValues, 'arrangement' | 'gap'>> {
  return { ...sizeReaders(), padding, layoutDirection: optional(oneOf(['ltr', 'rtl'] as const)), alignment };
}
