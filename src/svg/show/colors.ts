// Colours and gradients, as props.
import { packRgba, swapRedAndBlue, withAlphaByte } from '../../color/rgba.js';
import type { Extent } from '../../geometry/extent.js';
import { scaling, type MatrixLike } from '../../geometry/matrix.js';
import { lerp } from '../../geometry/scalar.js';
import { Brush } from '../../paint/brush.js';
import type { SvgColor, SvgGradient } from '../tree.js';
import { isInvertible, product } from '../values/transform.js';
import type { ShowContext } from './context.js';

/** With so many steps between two stops, the two ways of blending differ by at most 1 in 255. */
const STEPS = 8;

export function cssWithOpacity(rgba: number, opacity = 1): string {
  const alpha = Math.round((rgba >>> 24) * opacity);
  return `#${((swapRedAndBlue(rgba) & 0xffffff) * 256 + alpha).toString(16).padStart(8, '0')}`;
}

/** A packed colour in a form that nodes take. */
export function colorOf(rgba: number, opacity = 1): string | number {
  return rgba >>> 24 === 255 && opacity === 1
    ? swapRedAndBlue(rgba) & 0xffffff
    : cssWithOpacity(rgba, opacity);
}

/** What `make` gives for `currentColor`: as a tracked function if that may change, and `color` is it. */
export function withColor<T>(
  color: SvgColor,
  context: ShowContext,
  make: (rgba: number) => T,
): T | (() => T) {
  const rgba = color === 'currentColor' ? context.color : color;
  return typeof rgba === 'number' ? make(rgba) : () => make(rgba.value);
}

/** From fractions of a box to the coordinates that it is in. */
export function fromFractions({ minX, minY, width, height }: Extent): MatrixLike {
  return scaling(width, height, minX, minY);
}

function mixStraight(from: number, to: number, t: number): number {
  const channel = (shift: number): number => lerp((from >>> shift) & 255, (to >>> shift) & 255, t);
  return packRgba(channel(0), channel(8), channel(16), channel(24));
}

/** SVG blends colour and opacity apart, where a brush blends premultiplied. Stops in between make up for that. */
function stopsOf({ stops }: SvgGradient, current: number): [number, string | number][] {
  const list: [number, string | number][] = [];
  let [lastOffset, last] = [0, 0];
  for (const stop of stops) {
    const color = stop.color === 'currentColor' ? current : stop.color;
    const rgba = withAlphaByte(color, (color >>> 24) * stop.opacity);
    const offset = Math.max(stop.offset, lastOffset);
    const changes = rgba ^ last;
    if (list.length && offset > lastOffset && changes >>> 24 && changes & 0xffffff) {
      for (let t = 1 / STEPS; t < 1; t += 1 / STEPS)
        list.push([lerp(lastOffset, offset, t), colorOf(mixStraight(last, rgba, t))]);
    }
    list.push([offset, colorOf(rgba)]);
    [lastOffset, last] = [offset, rgba];
  }
  return list;
}

export function brushOf(
  gradient: SvgGradient,
  box: Extent | null,
  context: ShowContext,
): Brush | (() => Brush) {
  const { start, end, radii, tileMode } = gradient;
  const transform = product(box && fromFractions(box), gradient.transform);
  const followsColor = gradient.stops.some(({ color }) => color === 'currentColor');
  return withColor(followsColor ? 'currentColor' : 0, context, (current) => {
    const stops = stopsOf(gradient, current);
    if (!isInvertible(transform)) return Brush.solid('transparent');
    const isPoint = radii ? radii[1] === 0 : start.x === end.x && start.y === end.y;
    if (isPoint || stops.length === 1) return Brush.solid(stops.at(-1)![1]);
    if (!radii) return Brush.linearGradient(stops, { start, end, tileMode, transform });
    const [focusRadius, radius] = radii;
    return Brush.radialGradient(stops, {
      center: end,
      radius,
      focus: start,
      focusRadius,
      tileMode,
      transform,
    });
  });
}
