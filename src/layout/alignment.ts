import { oneOf, type Reader } from '../scene/readers.js';

/** Where children sit across a `Row`. */
export type RowAlignment = 'top' | 'center' | 'bottom' | 'baseline' | 'stretch';

/** Where children sit across a `Column`. `start` is the left, unless the direction is right to left. */
export type ColumnAlignment = 'start' | 'center' | 'end' | 'stretch';

/** Where children sit in a `Box`. */
export type BoxAlignment =
  | 'topStart'
  | 'topCenter'
  | 'topEnd'
  | 'centerStart'
  | 'center'
  | 'centerEnd'
  | 'bottomStart'
  | 'bottomCenter'
  | 'bottomEnd'
  | 'stretch';

/** How spare room along a `Row` or `Column` is shared out, on top of its `gap`. */
export type Arrangement = 'start' | 'center' | 'end' | 'spaceBetween' | 'spaceAround' | 'spaceEvenly';

/** Where one child sits in its parent: the values that a `Row`, a `Column` or a `Box` takes. */
export type Alignment = RowAlignment | ColumnAlignment | BoxAlignment;

/** The share of the spare room that goes before a child, across and down. */
export const BIAS: Readonly<Record<Alignment, readonly [number, number]>> = {
  topStart: [0, 0],
  topCenter: [0.5, 0],
  topEnd: [1, 0],
  centerStart: [0, 0.5],
  center: [0.5, 0.5],
  centerEnd: [1, 0.5],
  bottomStart: [0, 1],
  bottomCenter: [0.5, 1],
  bottomEnd: [1, 1],
  start: [0, 0],
  end: [1, 1],
  top: [0.5, 0],
  bottom: [0.5, 1],
  baseline: [0, 0],
  stretch: [0, 0],
};

export const alignment: Reader<Alignment> = (value) => oneOf(Object.keys(BIAS) as Alignment[])(value);

export const arrangement = /* @__PURE__ */ oneOf<Arrangement>([
  'start',
  'center',
  'end',
  'spaceBetween',
  'spaceAround',
  'spaceEvenly',
]);

/** The room before the first of `count` children, and the extra between each two. */
export function spread(how: Arrangement, spare: number, count: number): [before: number, between: number] {
  if (how === 'center' || how === 'end') return [how === 'end' ? spare : spare / 2, 0];
  if (how === 'start' || spare <= 0) return [0, 0];
  if (how === 'spaceBetween') return [0, count > 1 ? spare / (count - 1) : 0];
  return how === 'spaceAround'
    ? [spare / count / 2, spare / count]
    : [spare / (count + 1), spare / (count + 1)];
}
