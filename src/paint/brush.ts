import { checkFinite, checkOneOf, checkOptions, reject } from '../base/check.js';
import { checkColor, tryRgba, type ColorLike } from '../color/parse-color.js';
import { BLEND_MODES, type BlendMode } from './blend-mode.js';
import {
  checkCoordinate,
  type HorizontalGradientOptions,
  type ImageBrushOptions,
  type LinearGradientOptions,
  type RadialGradientOptions,
  type SweepGradientOptions,
  type VerticalGradientOptions,
} from './brush-options.js';
import {
  countParts,
  imageSpec,
  linearSpec,
  MAX_COMPOSITE_PARTS,
  radialSpec,
  sweepSpec,
} from './brush-specs.js';
import type { ImageSource } from './image-source.js';
import { lerpBrushSpec } from './lerp-brush.js';
import type { GradientStops } from './ramp.js';
import { sameSpec } from './same-spec.js';
import type { BrushSpec } from './specs.js';

const LINEAR_OPTIONS = ['start', 'end', 'tileMode', 'relativeTo', 'transform'];
const HORIZONTAL_OPTIONS = ['startX', 'endX', 'tileMode', 'relativeTo', 'transform'];
const VERTICAL_OPTIONS = ['startY', 'endY', 'tileMode', 'relativeTo', 'transform'];
const TOP_LEFT = { x: 0, y: 0 };
const BOTTOM_RIGHT = { x: Infinity, y: Infinity };

/**
 * What a `fill` or a `stroke` is painted with, when one colour is not enough. Immutable, and cheap
 * enough to make anew on every frame. Gradients blend premultiplied, so `'transparent'` leaves no grey.
 *
 * @example
 * <Circle fill={Brush.sweepGradient(['tomato', 'gold', 'tomato'])} />
 */
export class Brush {
  /** @internal */
  readonly spec: BrushSpec;

  private constructor(spec: BrushSpec) {
    this.spec = spec;
  }

  /** One colour, for where a `Brush` is needed. */
  static solid(color: ColorLike): Brush {
    return new Brush({ kind: 'solid', rgba: checkColor('Brush.solid', 'color', color) });
  }

  /** Colours along a line, by default from the top left corner to the bottom right one. */
  static linearGradient(stops: GradientStops, options: LinearGradientOptions = {}): Brush {
    const where = 'Brush.linearGradient';
    checkOptions(where, options, LINEAR_OPTIONS);
    const { start = TOP_LEFT, end = BOTTOM_RIGHT } = options;
    const x0 = checkCoordinate(where, 'start.x', start?.x);
    const y0 = checkCoordinate(where, 'start.y', start.y);
    const x1 = checkCoordinate(where, 'end.x', end?.x);
    const y1 = checkCoordinate(where, 'end.y', end.y);
    return new Brush(linearSpec(where, stops, options, x0, y0, x1, y1));
  }

  /** Colours from left to right. */
  static horizontalGradient(stops: GradientStops, options: HorizontalGradientOptions = {}): Brush {
    const where = 'Brush.horizontalGradient';
    checkOptions(where, options, HORIZONTAL_OPTIONS);
    const { startX = 0, endX = Infinity } = options;
    const x0 = checkCoordinate(where, 'startX', startX);
    const x1 = checkCoordinate(where, 'endX', endX);
    return new Brush(linearSpec(where, stops, options, x0, 0, x1, 0));
  }

  /** Colours from top to bottom. */
  static verticalGradient(stops: GradientStops, options: VerticalGradientOptions = {}): Brush {
    const where = 'Brush.verticalGradient';
    checkOptions(where, options, VERTICAL_OPTIONS);
    const { startY = 0, endY = Infinity } = options;
    const y0 = checkCoordinate(where, 'startY', startY);
    const y1 = checkCoordinate(where, 'endY', endY);
    return new Brush(linearSpec(where, stops, options, 0, y0, 0, y1));
  }

  /** Colours outwards from a centre, or from a `focus` to a circle. */
  static radialGradient(stops: GradientStops, options: RadialGradientOptions = {}): Brush {
    return new Brush(radialSpec(stops, options));
  }

  /** Colours around a centre, clockwise from 3 o'clock. */
  static sweepGradient(stops: GradientStops, options: SweepGradientOptions = {}): Brush {
    return new Brush(sweepSpec(stops, options));
  }

  /** An image, or with a `tileMode` a pattern of it. */
  static image(image: ImageSource, options: ImageBrushOptions = {}): Brush {
    return new Brush(imageSpec(image, options));
  }

  /** `src` blended onto `dst`. Composites nest, up to 16 brushes in all. */
  static composite(dst: Brush | ColorLike, src: Brush | ColorLike, blendMode: BlendMode = 'srcOver'): Brush {
    const where = 'Brush.composite';
    const spec: BrushSpec = {
      kind: 'composite',
      dst: specOf(where, 'dst', dst),
      src: specOf(where, 'src', src),
      blendMode: checkOneOf(where, 'blendMode', blendMode, BLEND_MODES),
    };
    const parts = countParts(spec);
    if (parts > MAX_COMPOSITE_PARTS)
      reject(where, 'the number of brushes in all', `at most ${MAX_COMPOSITE_PARTS}`, parts);
    return new Brush(spec);
  }

  /**
   * The brush between two others, with `t` clamped to 0–1. Gradients of one kind, or a colour and a
   * gradient, move their stops and geometry and mix their colours in Oklab. Other pairs cross-fade.
   */
  static lerp(from: Brush | ColorLike, to: Brush | ColorLike, t: number): Brush {
    const start = specOf('Brush.lerp', 'from', from);
    const end = specOf('Brush.lerp', 'to', to);
    checkFinite('Brush.lerp', 't', t);
    return new Brush(t <= 0 ? start : t >= 1 ? end : lerpBrushSpec(start, end, t));
  }

  /** The size that the brush itself sets. A side is `undefined` where it follows the area, or is not yet known. */
  get intrinsicSize(): { readonly width: number | undefined; readonly height: number | undefined } {
    const { spec } = this;
    let width = NaN;
    let height = NaN;
    if (spec.kind === 'linear') [width, height] = [Math.abs(spec.x1 - spec.x0), Math.abs(spec.y1 - spec.y0)];
    if (spec.kind === 'radial') width = height = spec.radius * 2;
    if (spec.kind === 'image') ({ width, height } = spec.image.knownSize ?? { width, height });
    if ('transform' in spec) {
      const { a, b, c, d } = spec.transform;
      // A side that is not known spoils only what depends on it.
      const share = (factor: number, side: number): number => factor && Math.abs(factor) * side;
      [width, height] = [share(a, width) + share(c, height), share(b, width) + share(d, height)];
    }
    return {
      width: Number.isFinite(width) ? width : undefined,
      height: Number.isFinite(height) ? height : undefined,
    };
  }

  /** Whether `other` is a brush made from the same values. Images are compared by identity. */
  equals(other: unknown): boolean {
    return other instanceof Brush && sameSpec(this.spec, other.spec);
  }
}

function specOf(where: string, name: string, value: Brush | ColorLike): BrushSpec {
  if (value instanceof Brush) return value.spec;
  return { kind: 'solid', rgba: tryRgba(value) ?? reject(where, name, 'a Brush or a colour', value) };
}
