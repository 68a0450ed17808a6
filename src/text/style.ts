// The style props that Text, Span and DefaultTextStyle share, and how one inherits from another.
import type { ColorLike } from '../color/parse-color.js';
import { PAINT_READERS } from '../nodes/paint-props.js';
import { shadowList, type Shadow } from '../nodes/shadow.js';
import type { Brush } from '../paint/brush.js';
import type { PaintSource } from '../paint/paint.js';
import type { StrokeJoin } from '../path/stroke/stroke.js';
import type { Prop } from '../scene/description.js';
import { boolean, number, oneOf, refuse, type Readers } from '../scene/readers.js';
import type { LayerShadow } from '../scene/scope-node.js';

/** A weight from 1 to 1000, or the name of one. */
export type FontWeight = number | 'normal' | 'bold';
/** Upright or slanted letters. */
export type FontStyle = 'normal' | 'italic' | 'oblique';
/** A line drawn along text. */
export type TextDecoration = 'none' | 'underline' | 'overline' | 'lineThrough';
/** Where lines sit across their box. `start` and `end` follow the reading direction. */
export type TextAlign = 'start' | 'end' | 'left' | 'right' | 'center' | 'justify';
/** What becomes of text that does not fit its box. */
export type TextOverflow = 'visible' | 'clip' | 'ellipsis';
/** The reading direction of a paragraph. With `auto`, its first letter decides. */
export type TextDirection = 'auto' | 'ltr' | 'rtl';

/** How characters look. What is left out is inherited. */
export interface SpanStyle {
  /** A family, or a list of them as in CSS. Default `'sans-serif'`. */
  fontFamily?: string;
  /** Default 14. */
  fontSize?: number;
  /** Default 400. */
  fontWeight?: FontWeight;
  /** Default `'normal'`. */
  fontStyle?: FontStyle;
  /** Pixels added after each character. Default 0. */
  letterSpacing?: number;
  /** Up to 4, a multiple of the font size; above that, pixels. Default: the font's own. */
  lineHeight?: number;
  /** One line along the text, or several. */
  decoration?: TextDecoration | readonly TextDecoration[];
  /** One shadow, or several from the bottom up. */
  shadow?: Shadow | readonly Shadow[] | null;
  /** Paints the letters. With neither `fill` nor `stroke`, they are black. */
  fill?: ColorLike | Brush | null;
  /** Paints their outlines, over the fill. */
  stroke?: ColorLike | Brush | null;
  /** Default 1. 0 is a hairline: one device pixel at any scale. */
  strokeWidth?: number;
  /** Default `'miter'`. */
  strokeJoin?: StrokeJoin;
  /** How many stroke widths long a mitred corner may be before it is bevelled. Default 4. */
  strokeMiter?: number;
}

/** How characters look and how they are set in lines. What is left out is inherited. */
export interface TextStyle extends SpanStyle {
  /** Default `'start'`. */
  textAlign?: TextAlign;
  /** Whether long lines wrap. Default true. */
  softWrap?: boolean;
  /** Lines after this many are left out. Default: no limit. */
  maxLines?: number;
  /** Default `'visible'`. */
  overflow?: TextOverflow;
  /** Default `'auto'`. */
  direction?: TextDirection;
}

/** The same fields, each as a value, a signal or a tracked function. */
export type Reactive<T> = { [Name in keyof T]: Prop<Exclude<T[Name], undefined>> };

export const UNDERLINE = 1;
export const OVERLINE = 2;
export const LINE_THROUGH = 4;

/** A `SpanStyle` once read. */
export interface Look {
  fontFamily: string;
  fontSize: number;
  fontWeight: number;
  fontStyle: FontStyle;
  letterSpacing: number;
  /** Negative for the font's own. */
  lineHeight: number;
  /** `UNDERLINE` and the like, combined. */
  decoration: number;
  shadow: readonly LayerShadow[];
  fill: PaintSource | null;
  stroke: PaintSource | null;
  strokeWidth: number;
  strokeJoin: StrokeJoin;
  strokeMiter: number;
}

/** The rest of a `TextStyle` once read. */
export interface Typesetting {
  textAlign: TextAlign;
  softWrap: boolean;
  maxLines: number;
  overflow: TextOverflow;
  direction: TextDirection;
}

/** What a span sets for its paragraphs. */
export type ParagraphStyle = Partial<Pick<Typesetting, 'textAlign' | 'direction'>>;

export type ResolvedTextStyle = Look & Typesetting;

export const DEFAULT_STYLE: Readonly<ResolvedTextStyle> = {
  fontFamily: 'sans-serif',
  fontSize: 14,
  fontWeight: 400,
  fontStyle: 'normal',
  letterSpacing: 0,
  lineHeight: -1,
  decoration: 0,
  shadow: [],
  fill: null,
  stroke: null,
  strokeWidth: 1,
  strokeJoin: 'miter',
  strokeMiter: 4,
  textAlign: 'start',
  softWrap: true,
  maxLines: Infinity,
  overflow: 'visible',
  direction: 'auto',
};

function fontWeight(value: unknown): number {
  if (value === 'normal' || value === 'bold') return value === 'bold' ? 700 : 400;
  const weight = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  return typeof weight === 'number' && weight >= 1 && weight <= 1000
    ? weight
    : refuse("a number from 1 to 1000, 'normal' or 'bold'");
}

const DECORATIONS = ['none', 'underline', 'overline', 'lineThrough'];

function decoration(value: unknown): number {
  const bitOf = (name: unknown): number => (1 << DECORATIONS.indexOf(oneOf(DECORATIONS)(name))) >> 1;
  return [value].flat().reduce((bits: number, name) => bits | bitOf(name), 0);
}

function maxLines(value: unknown): number {
  return value === Infinity || (Number.isInteger(value) && (value as number) >= 1)
    ? (value as number)
    : refuse('a whole number of at least 1');
}

export const LOOK_READERS: Readers<Look> = /* @__PURE__ */ (() => ({
  fontFamily: (value) => (typeof value === 'string' && value.trim() ? value : refuse('the name of a font')),
  fontSize: (value) => Math.max(number(value), 0),
  fontWeight,
  fontStyle: oneOf<FontStyle>(['normal', 'italic', 'oblique']),
  letterSpacing: number,
  lineHeight: (value) => Math.max(number(value), 0),
  decoration,
  shadow: shadowList,
  fill: PAINT_READERS.fill,
  stroke: PAINT_READERS.stroke,
  strokeWidth: number,
  strokeJoin: PAINT_READERS.strokeJoin,
  strokeMiter: number,
}))();

export const STYLE_READERS: Readers<ResolvedTextStyle> = /* @__PURE__ */ (() => ({
  ...LOOK_READERS,
  textAlign: oneOf<TextAlign>(['start', 'end', 'left', 'right', 'center', 'justify']),
  softWrap: boolean,
  maxLines,
  overflow: oneOf<TextOverflow>(['visible', 'clip', 'ellipsis']),
  direction: oneOf<TextDirection>(['auto', 'ltr', 'rtl']),
}))();

export const PARAGRAPH_READERS: Readers<ParagraphStyle> = /* @__PURE__ */ (() => ({
  textAlign: STYLE_READERS.textAlign,
  direction: STYLE_READERS.direction,
}))();

// These two are spelt out because they run for every label that moves, on every frame.

/** Sets `look` to `own` over `base`. */
export function inheritLook(look: Look, own: Partial<Look>, base: Look): void {
  look.fontFamily = own.fontFamily ?? base.fontFamily;
  look.fontSize = own.fontSize ?? base.fontSize;
  look.fontWeight = own.fontWeight ?? base.fontWeight;
  look.fontStyle = own.fontStyle ?? base.fontStyle;
  look.letterSpacing = own.letterSpacing ?? base.letterSpacing;
  look.lineHeight = own.lineHeight ?? base.lineHeight;
  look.decoration = own.decoration ?? base.decoration;
  look.shadow = own.shadow ?? base.shadow;
  look.fill = own.fill === undefined ? base.fill : own.fill;
  look.stroke = own.stroke === undefined ? base.stroke : own.stroke;
  look.strokeWidth = own.strokeWidth ?? base.strokeWidth;
  look.strokeJoin = own.strokeJoin ?? base.strokeJoin;
  look.strokeMiter = own.strokeMiter ?? base.strokeMiter;
}

/** Sets `setting` to `own` over `base`, and returns whether that changed it. */
export function inheritSetting(setting: Typesetting, own: Partial<Typesetting>, base: Typesetting): boolean {
  const { textAlign, softWrap, maxLines, overflow, direction } = setting;
  setting.textAlign = own.textAlign ?? base.textAlign;
  setting.softWrap = own.softWrap ?? base.softWrap;
  setting.maxLines = own.maxLines ?? base.maxLines;
  setting.overflow = own.overflow ?? base.overflow;
  setting.direction = own.direction ?? base.direction;
  return (
    textAlign !== setting.textAlign ||
    softWrap !== setting.softWrap ||
    maxLines !== setting.maxLines ||
    overflow !== setting.overflow ||
    direction !== setting.direction
  );
}
