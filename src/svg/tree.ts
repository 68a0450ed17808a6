// What a file is resolved into: a small closed tree with no CSS, units, defaults or references by name. What
// depends on an element's box is left to `show/`, since the box of text needs fonts.
import type { BoundsLike } from '../geometry/bounds.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import type { BlendMode } from '../paint/blend-mode.js';
import type { FilterQuality, ImageSource } from '../paint/image-source.js';
import type { PathEffect } from '../paint/path-effect.js';
import type { TileMode } from '../paint/tile-mode.js';
import type { FillRule, PathData } from '../path/path-data.js';
import type { StrokeCap, StrokeJoin } from '../path/stroke/stroke.js';
import type { FontStyle, TextDecoration } from '../text/style.js';
import type { Fitting } from './values/view-box.js';

/** Packed as in color/rgba.ts, or the `color` of the `Svg` node. */
export type SvgColor = number | 'currentColor';

/** The paint of the shape that a marker is on, or of the `use` that shows an element. */
export type ContextPaint = 'context-fill' | 'context-stroke';

/** With `isRelative`, in fractions of the box of the element that it applies to. */
export interface Region extends BoundsLike {
  readonly isRelative: boolean;
}

export interface SvgStop {
  readonly offset: number;
  readonly color: SvgColor;
  readonly opacity: number;
}

export interface SvgGradient {
  readonly kind: 'gradient';
  /** At least one. */
  readonly stops: readonly SvgStop[];
  readonly start: Point;
  readonly end: Point;
  /** For a radial gradient, which runs from a circle about `start` to one about `end`. */
  readonly radii: readonly [start: number, end: number] | null;
  readonly tileMode: TileMode;
  readonly transform: MatrixLike;
  readonly isRelative: boolean;
}

export interface SvgPattern {
  readonly kind: 'pattern';
  readonly tile: Region;
  readonly viewBox: BoundsLike | null;
  readonly fitting: Fitting;
  readonly transform: MatrixLike;
  readonly isContentRelative: boolean;
  readonly content: readonly SvgItem[];
}

export type SvgPaint =
  | SvgColor
  | ContextPaint
  /** The fallback is for an element whose box has no area, if the server needs one. */
  | { readonly server: SvgGradient | SvgPattern; readonly fallback: SvgColor | null };

/** How a shape or text is painted. A stroke's style is kept even if there is no stroke, since a part may add one. */
export interface Painting {
  readonly fill: SvgPaint | null;
  readonly fillOpacity: number;
  readonly stroke: SvgPaint | null;
  readonly strokeOpacity: number;
  readonly strokeWidth: number;
  readonly strokeCap: StrokeCap;
  readonly strokeJoin: StrokeJoin;
  readonly strokeMiter: number;
  readonly pathEffect: PathEffect | null;
  readonly isStrokeUnscaled: boolean;
  readonly order: readonly Pass[];
}

export type Pass = 'fill' | 'stroke' | 'markers';

/** The props that a part hands down to the elements inside it, and the property that each stands for. */
export const INHERITED_PROPS = {
  fill: 'fill',
  stroke: 'stroke',
  strokeWidth: 'stroke-width',
  strokeCap: 'stroke-linecap',
  strokeJoin: 'stroke-linejoin',
  strokeMiter: 'stroke-miterlimit',
  pathEffect: 'stroke-dasharray',
  strokeSpace: 'vector-effect',
} as const;

export type InheritedProp = keyof typeof INHERITED_PROPS;

export interface SvgClip {
  /** Filled black, under their `clip-rule`. */
  readonly content: readonly SvgItem[];
  readonly transform: MatrixLike;
  readonly isRelative: boolean;
  /** The clip's own. */
  readonly clip: SvgClip | null;
}

export interface SvgMask {
  readonly content: readonly SvgItem[];
  readonly mode: 'alpha' | 'luminance';
  readonly region: Region;
  readonly isContentRelative: boolean;
}

/** The result of a filter's primitive. Null is an empty picture. */
export type SvgPicture =
  | null
  | { readonly kind: 'source' }
  | { readonly kind: 'flood'; readonly color: SvgColor; readonly opacity: number }
  | { readonly kind: 'blur' | 'offset' | 'dilate' | 'erode'; readonly input: SvgPicture; readonly by: Point }
  /** Twenty values, with offsets from 0 to 1. */
  | {
      readonly kind: 'matrix';
      readonly input: SvgPicture;
      readonly matrix: number[];
      readonly isLinear: boolean;
    }
  | { readonly kind: 'crop'; readonly input: SvgPicture; readonly region: Partial<BoundsLike> }
  | {
      readonly kind: 'blend';
      readonly input: SvgPicture;
      readonly below: SvgPicture;
      readonly mode: BlendMode;
    }
  | {
      readonly kind: 'shadow';
      readonly input: SvgPicture;
      readonly by: Point;
      readonly sigma: number;
      readonly color: SvgColor;
      readonly opacity: number;
    };

export interface SvgFilter {
  readonly result: SvgPicture;
  /** Null for a CSS function, which crops nothing. */
  readonly region: Region | null;
  /** Whether the lengths in its pictures are fractions of the element's box. */
  readonly isRelative: boolean;
}

/** What is done to an element as a whole. From the inside out: filters, clip, mask, then opacity and blending. */
export interface Effects {
  readonly filters: readonly SvgFilter[];
  readonly clip: SvgClip | null;
  readonly mask: SvgMask | null;
  readonly opacity: number;
  readonly blendMode: BlendMode;
  readonly isIsolated: boolean;
}

/** What every item takes from its element. */
export interface Common {
  readonly id: string | undefined;
  /** Those that it sets itself, and so does not inherit from a part around it. */
  readonly ownProps: readonly InheritedProp[];
  readonly transform: MatrixLike | null;
  readonly effects: Effects | null;
}

export interface SvgGroup extends Common {
  readonly kind: 'group';
  readonly children: readonly SvgItem[];
  /** The viewport that its children are cut to, in their coordinates. */
  readonly crop: BoundsLike | null;
  /** For a `use`: what context paints inside it stand for. */
  readonly context: Painting | null;
  /** For an SVG image: its file, whose ids and colour are its own. */
  readonly embedded: SvgTree | null;
}

/** A rectangle, round rectangle or ellipse, whose radii fit. */
export interface SvgRoundBox extends BoundsLike {
  readonly rx: number;
  readonly ry: number;
}

export interface SvgShape extends Common {
  readonly kind: 'shape';
  readonly outline: PathData | SvgRoundBox;
  readonly fillRule: FillRule;
  /** Null if it is hidden. It then still counts towards its group's box. */
  readonly painting: Painting | null;
  readonly markers: readonly SvgItem[];
}

export interface SvgImage extends Common, Fitting {
  readonly kind: 'image';
  readonly source: ImageSource;
  readonly x: number;
  readonly y: number;
  /** Undefined for the image's own. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly filterQuality: FilterQuality;
}

export interface SvgFont {
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly fontStyle: FontStyle;
  readonly letterSpacing: number;
  readonly decoration: readonly TextDecoration[];
}

/** A `text` or `tspan`, as its characters know it. */
export interface TextSpan extends Pick<Common, 'id' | 'ownProps'> {
  readonly outer: TextSpan | null;
  readonly font: SvgFont;
  readonly painting: Painting | null;
  readonly opacity: number;
  /** How far below the line its baseline lies. */
  readonly drop: number;
}

/** Characters of one span that are shaped together. */
export interface TextRun {
  readonly text: string;
  readonly span: TextSpan;
  readonly dx: number;
  readonly dy: number;
  readonly rotation: number;
}

/** Runs that are anchored together. */
export interface TextChunk {
  readonly runs: readonly TextRun[];
  /** Undefined to go on from the chunk before. On a path, `x` is the distance along it. */
  readonly x: number | undefined;
  readonly y: number | undefined;
  /** The fraction of its width that lies to the left of `x`. */
  readonly anchor: number;
  readonly direction: 'ltr' | 'rtl';
  readonly path: PathData | null;
  /** The width that it is stretched or spaced out to. */
  readonly length: { readonly width: number; readonly stretches: boolean } | null;
}

export interface SvgText extends Common {
  readonly kind: 'text';
  readonly chunks: readonly TextChunk[];
}

export type SvgItem = SvgGroup | SvgShape | SvgImage | SvgText;

export interface SvgTree {
  readonly width: number;
  readonly height: number;
  readonly viewBox: BoundsLike;
  readonly fitting: Fitting;
  /** What `currentColor` is unless the node says. */
  readonly color: number;
  readonly background: number;
  readonly root: SvgItem | null;
}

export const PLAIN: Common = { id: undefined, ownProps: [], transform: null, effects: null };

export function groupOf(
  children: readonly SvgItem[],
  fields: Partial<Omit<SvgGroup, 'kind' | 'children'>> = {},
): SvgGroup {
  return { kind: 'group', ...PLAIN, children, crop: null, context: null, embedded: null, ...fields };
}
