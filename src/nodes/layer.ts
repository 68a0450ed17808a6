import { OPAQUE } from '../figures/painter.js';
import { cosDegrees, sinDegrees } from '../geometry/angle.js';
import type { Point } from '../geometry/point.js';
import { Projection } from '../geometry/projection.js';
import type { Finish } from '../paint/paint.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number, point, refuse } from '../scene/readers.js';
import type { LayerEffects, LayerShadow } from '../scene/scope-node.js';
import { FINISH_READERS, type FinishProps } from './paint-props.js';
import { centerOf } from './pivot.js';
import { shadows, sigmaOf, type Shadow } from './shadow.js';

/** `true` keeps a bitmap of up to 4096 × 4096 device pixels' area; `maxSize` sets another side for that square. */
export type CacheOption = boolean | { maxSize: number };

/** The props of `Layer`. */
export interface LayerProps extends ScopeProps, FinishProps {
  /** A blur radius; the picture fades to transparent at its edges. Default 0. */
  blur?: Prop<number>;
  /** A drop shadow, several (back to front), or an elevation in pixels. */
  shadow?: Prop<Shadow | readonly Shadow[] | number | null>;
  /** Degrees about the horizontal axis; positive tips the top away. Default 0. */
  rotationX?: Prop<number>;
  /** Degrees about the vertical axis; positive turns the right side away. Default 0. */
  rotationY?: Prop<number>;
  /** How far away the eye is, in Compose's units of 72 pixels. Default 8. */
  cameraDistance?: Prop<number>;
  /** The point that 3D rotation leaves still. Default: the middle of the drawing area. */
  pivot?: Prop<Point>;
  /** Keeps the picture between frames until its content, scale or angle changes. Above the size cap it draws live. */
  cache?: Prop<CacheOption>;
}

interface LayerValues
  extends Finish, Record<'blur' | 'rotationX' | 'rotationY' | 'cameraDistance' | 'cache', number> {
  readonly shadow: readonly LayerShadow[];
  readonly pivot: Point | null;
}

const PIXELS_PER_CAMERA_UNIT = 72;
const DEFAULT_CACHE_SIZE = 4096;

/** Reads a `CacheOption` as a number of pixels. */
export function cacheLimit(value: unknown): number {
  if (typeof value === 'boolean') return value ? DEFAULT_CACHE_SIZE ** 2 : 0;
  const maxSize = (value as { maxSize: number } | null)?.maxSize ?? NaN;
  return maxSize >= 0 ? maxSize ** 2 : refuse('true, false or { maxSize }');
}

/** A layer that does nothing but keep a picture of up to `cacheLimit` pixels. */
export function cacheLayer(cacheLimit: number): LayerEffects {
  return { ...OPAQUE, sigma: 0, shadows: [], projection: null, cacheLimit, isOnlyCache: true };
}

/** Turns the plane about Y, then about X, and looks at it from in front of the pivot. */
function perspective({ rotationX, rotationY, cameraDistance }: LayerValues, { x, y }: Point): Projection {
  const [cosX, sinX] = [cosDegrees(rotationX), sinDegrees(rotationX)];
  const [cosY, sinY] = [cosDegrees(rotationY), sinDegrees(rotationY)];
  const distance = cameraDistance * PIXELS_PER_CAMERA_UNIT;
  const g = (cosX * sinY) / distance;
  const h = -sinX / distance;
  const i = 1 - g * x - h * y;
  const shear = sinX * sinY;
  const [a, c, e] = [cosY + x * g, x * h, x * i - cosY * x];
  const [b, d, f] = [shear + y * g, cosX + y * h, y * i - shear * x - cosX * y];
  return new Projection(a, b, c, d, e, f, g, h, i);
}

/**
 * Composites its children as one picture, which it can fade, blend, filter, blur, shadow and turn in 3D.
 * It does not crop them.
 *
 * @example
 * <Layer alpha={0.5} shadow={8}><Circle cx={60} radius={40} /><Circle cx={100} radius={40} /></Layer>
 */
export const Layer = /* @__PURE__ */ defineScope<LayerProps, LayerValues>({
  name: 'Layer',
  defaults: {
    ...OPAQUE,
    blur: 0,
    shadow: [],
    rotationX: 0,
    rotationY: 0,
    cameraDistance: 8,
    pivot: null,
    cache: 0,
  },
  readers: {
    ...FINISH_READERS,
    blur: number,
    shadow: shadows,
    rotationX: number,
    rotationY: number,
    cameraDistance: (value) => (number(value) > 0 ? (value as number) : refuse('a number above 0')),
    pivot: point,
    cache: cacheLimit,
  },
  update(values, node) {
    const { alpha, colorFilter, blendMode, blur, shadow, rotationX, rotationY, pivot, cache } = values;
    const isFlat = rotationX % 360 === 0 && rotationY % 360 === 0;
    const projection = isFlat ? null : perspective(values, pivot ?? centerOf(node));
    node.layer = {
      alpha,
      colorFilter,
      blendMode,
      sigma: sigmaOf(blur),
      shadows: shadow,
      projection,
      cacheLimit: cache,
    };
  },
});
