// Each of a filter's pictures becomes a layer around those that it is made from.
import type { BoundsLike } from '../../geometry/bounds.js';
import type { Extent } from '../../geometry/extent.js';
import { scaling } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { Backstage } from '../../nodes/backstage.js';
import { Layer } from '../../nodes/layer.js';
import { Rect } from '../../nodes/rect.js';
import { ColorFilter } from '../../paint/color-filter.js';
import type { Child } from '../../scene/description.js';
import { copiesOf } from '../resolve/filters.js';
import type { SvgFilter, SvgPicture } from '../tree.js';
import { translation } from '../values/transform.js';
import { colorOf, withColor } from './colors.js';
import type { ShowContext } from './context.js';
import { cutTo, regionIn, transformed } from './regions.js';

/** The element that a filter works on. Only one of the places where it is drawn can be hit. */
export interface Filtered {
  readonly main: Child;
  /** The same again, for any other place. */
  copy(): Child;
}

/** The most copies to each side that stand for a dilation. */
const MOST_SHIFTS = 4;

const solid = ({ x, y, width, height }: BoundsLike, fill: string | number): Child =>
  Rect({ x, y, width, height, fill });

/** The reverse of `sigmaOf`. */
const radiusOfSigma = (sigma: number): number => Math.max((sigma - 0.5) / 0.57735, 0);

/** Whether any of the element's own colours reach a picture. */
function showsColors(picture: SvgPicture): boolean {
  if (!picture || !('input' in picture)) return picture?.kind === 'source';
  if (picture.kind === 'matrix' && picture.matrix.slice(0, 15).every((value, i) => i % 5 > 2 || !value))
    return false;
  return showsColors(picture.input) || (picture.kind === 'blend' && showsColors(picture.below));
}

/** Puts `layer` in coordinates where one unit is `unit`, without moving its children. */
function inUnits(unit: Point, children: Child, layer: (children: Child) => Child): Child {
  return transformed(scaling(unit.x, unit.y), layer(transformed(scaling(1 / unit.x, 1 / unit.y), children)));
}

/** A layer blurs evenly, and by no less than half a unit. Other units give it any other blur. */
function blurred({ x, y }: Point, children: Child): Child {
  const most = Math.max(x, y);
  if (!(most > 1e-9)) return children;
  if (x === y && x >= 1) return Layer({ blur: radiusOfSigma(x), children });
  const unit = { x: Math.max(x, most * 1e-4), y: Math.max(y, most * 1e-4) };
  return inUnits(unit, children, (inner) => Layer({ blur: radiusOfSigma(1), children: inner }));
}

function shadowed(
  picture: SvgPicture & { kind: 'shadow' },
  scale: Point,
  children: Child,
  context: ShowContext,
): Child {
  const sigma = (picture.sigma * (scale.x + scale.y)) / 2;
  const unit = sigma > 1e-9 && sigma < 1 ? sigma : 1;
  const [x, y] = [(picture.by.x * scale.x) / unit, (picture.by.y * scale.y) / unit];
  const blur = radiusOfSigma(sigma / unit);
  const shadow = withColor(picture.color, context, (rgba) => ({
    color: colorOf(rgba, picture.opacity),
    blur,
    x,
    y,
  }));
  const layer = (inner: Child): Child => Layer({ shadow, children: inner });
  return unit === 1 ? layer(children) : inUnits({ x: unit, y: unit }, children, layer);
}

/** Grows a black picture by shifted copies of itself, across and then down. */
function dilated({ x, y }: Point, children: Child): Child {
  const spread = (reach: number, axis: 'x' | 'y', inner: Child): Child => {
    const count = Math.min(Math.ceil(reach), MOST_SHIFTS);
    const shifts = Array.from({ length: count }, (_, i) => (reach * (i + 1)) / count);
    const shadow = shifts.flatMap((shift) => [shift, -shift]).map((shift) => ({ color: 0, [axis]: shift }));
    return count ? Layer({ shadow, children: inner }) : inner;
  };
  return spread(y, 'y', spread(x, 'x', children));
}

/** Shrinks a black picture, by growing what is around it. */
function eroded(by: Point, { x, y, width, height }: BoundsLike, children: Child): Child {
  const around = { x: x - by.x, y: y - by.y, width: width + by.x * 2, height: height + by.y * 2 };
  const inverse = (inner: Child): Child =>
    Layer({
      children: [Backstage({ children: solid(around, 0) }), Layer({ blendMode: 'dstOut', children: inner })],
    });
  return inverse(dilated(by, inverse(children)));
}

export function filtered(
  filter: SvgFilter,
  box: () => Extent,
  source: Filtered,
  context: ShowContext,
): Child {
  const region = filter.region && regionIn(filter.region, box);
  if (filter.region && !region) return null;
  const whole = filter.isRelative ? box() : { minX: 0, minY: 0, width: 1, height: 1 };
  const scale = { x: whole.width, y: whole.height };
  if (!Number.isFinite(scale.x + scale.y)) return null;
  const scaled = ({ x, y }: Point): Point => ({ x: x * scale.x, y: y * scale.y });

  /** With `isMain`, it holds the element that is hit. */
  function describe(picture: SvgPicture, isMain: boolean): Child {
    if (!picture) return null;
    context.showing.count++;
    switch (picture.kind) {
      case 'source':
        return isMain ? source.main : source.copy();
      case 'flood': {
        const { x, y, width, height } = region!;
        const fill = withColor(picture.color, context, (rgba) => colorOf(rgba, picture.opacity));
        return Rect({ id: context.id, x, y, width, height, fill });
      }
      case 'blur':
        return blurred(scaled(picture.by), describe(picture.input, isMain));
      case 'offset': {
        const { x, y } = scaled(picture.by);
        return transformed(x || y ? translation(x, y) : null, describe(picture.input, isMain));
      }
      case 'dilate':
        return dilated(scaled(picture.by), describe(picture.input, isMain));
      case 'erode':
        return eroded(scaled(picture.by), region!, describe(picture.input, isMain));
      case 'shadow':
        return shadowed(picture, scale, describe(picture.input, isMain), context);
      case 'matrix': {
        const values = picture.matrix.map((value, i) => (i % 5 === 4 ? value * 255 : value));
        const colorFilter = ColorFilter.colorMatrix(values, {
          colorSpace: picture.isLinear ? 'linear' : 'srgb',
        });
        const input = describe(picture.input, isMain);
        // One that paints where nothing is fills the region, so its layer must reach that far.
        const fills = region && values[19] > 0;
        return Layer({
          colorFilter,
          children: fills ? [Backstage({ children: solid(region, 'transparent') }), input] : input,
        });
      }
      case 'crop': {
        const { x, y, width, height } = picture.region;
        const crop = {
          x: x === undefined ? region!.x : whole.minX + x * scale.x,
          y: y === undefined ? region!.y : whole.minY + y * scale.y,
          width: width === undefined ? region!.width : width * scale.x,
          height: height === undefined ? region!.height : height * scale.y,
        };
        return cutTo(crop, describe(picture.input, isMain));
      }
      case 'blend': {
        const { input, below, mode } = picture;
        const rank = (side: SvgPicture): number => Number(showsColors(side)) + Math.min(copiesOf(side), 1);
        const isMainAbove = rank(input) >= rank(below);
        const side = (part: SvgPicture, holdsMain: boolean): Child =>
          isMain && !holdsMain ? Backstage({ children: describe(part, false) }) : describe(part, isMain);
        const [above, beneath] = [side(input, isMainAbove), side(below, !isMainAbove)];
        if (mode === 'srcOver') return [beneath, above];
        return Layer({ children: [beneath, Layer({ blendMode: mode, children: above })] });
      }
    }
  }

  const result = describe(filter.result, true);
  return region ? cutTo(region, result) : result;
}
