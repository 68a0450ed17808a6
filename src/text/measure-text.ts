import { reject } from '../base/check.js';
import { Bounds } from '../geometry/bounds.js';
import { currentOwner } from '../reactive/owner.js';
import type { Prop } from '../scene/description.js';
import { flattenContent, type TextPieces } from './content.js';
import { inheritedStyle } from './default-text-style.js';
import { PLACEMENT_READERS } from './placement.js';
import { readProps, warnOfUnknownTextProps } from './read-props.js';
import { checkFonts, fontChanges } from './shaping/font-watch.js';
import type { TextContent } from './span.js';
import { STYLE_READERS, type Reactive, type ResolvedTextStyle, type TextStyle } from './style.js';
import { Typesetter } from './typesetter.js';

/** The style that text is measured in, and the room that it has. */
export interface MeasureTextOptions extends Reactive<TextStyle> {
  /** The width that it wraps at. Default: no limit. */
  width?: Prop<number>;
  /** The height that an ellipsis cuts it to. Default: no limit. */
  height?: Prop<number>;
}

/** One line of measured text. Positions are from the top left of the text. */
export interface MeasuredLine {
  /** What it shows, without the spaces at which it wraps, and without any ellipsis. */
  readonly text: string;
  /** Where that starts in the whole string. */
  readonly start: number;
  /** Where that ends in the whole string. */
  readonly end: number;
  /** Its left edge. */
  readonly x: number;
  /** Its top edge. */
  readonly y: number;
  /** Its width, with any ellipsis. */
  readonly width: number;
  /** Its height. */
  readonly height: number;
  /** The y of its baseline. */
  readonly baseline: number;
}

/** What `measureText` finds. */
export interface MeasuredText {
  /** The width of the longest line. */
  readonly width: number;
  /** The height of all the lines. */
  readonly height: number;
  /** From the top to the baseline of the first line. */
  readonly firstBaseline: number;
  /** From the top to the baseline of the last line. */
  readonly lastBaseline: number;
  /** From the top down. Even empty text has one. */
  readonly lines: readonly MeasuredLine[];
  /** Whether `maxLines` or an ellipsis left some text out. */
  readonly isTruncated: boolean;
  /** The room left for each `Placeholder` that is shown, in reading order. */
  readonly placeholders: readonly Bounds[];
}

/** All that went into a measurement, from which the same lines can be set again. */
export interface Measured {
  readonly content: TextPieces;
  readonly style: ResolvedTextStyle;
  readonly maxWidth: number;
  readonly maxHeight: number;
}

const measurements = /* @__PURE__ */ new WeakMap<object, Measured>();

/** Undefined for anything but a result of `measureText`. */
export function measurementOf(result: unknown): Measured | undefined {
  return measurements.get(result as object);
}

/**
 * Measures text as `Text` would set it. In a tracked function, `computed` or `effect` it follows the signals
 * that it is given, and runs again when a web font arrives. It needs a browser, but no stage.
 *
 * @example
 * <Rect width={() => measureText(label, { fontSize: 18 }).width + 16} height={32} />
 */
export function measureText(text: TextContent, options: MeasureTextOptions = {}): MeasuredText {
  if (typeof options !== 'object' || !options) reject('measureText', 'options', 'an object', options);
  checkFonts();
  void fontChanges.value;
  const { width, height } = PLACEMENT_READERS;
  warnOfUnknownTextProps('measureText', options, STYLE_READERS, ['width', 'height'], 'option');
  const own = readProps('measureText', options, { ...STYLE_READERS, width, height }, undefined);
  const typesetter = new Typesetter();
  const content = flattenContent(text, undefined);
  const [maxWidth, maxHeight] = [own.width ?? Infinity, own.height ?? Infinity];
  typesetter.update(content, own, inheritedStyle(currentOwner())?.value);
  const layout = typesetter.layOut(maxWidth, maxHeight);
  const lines = layout.lines.map(({ start, end, x, top, bottom, width, baseline }) => {
    return {
      text: typesetter.text.slice(start, end),
      start,
      end,
      x,
      y: top,
      width,
      height: bottom - top,
      baseline,
    };
  });
  const result = {
    width: layout.width,
    height: layout.height,
    firstBaseline: lines[0].baseline,
    lastBaseline: lines.at(-1)!.baseline,
    lines,
    isTruncated: layout.isTruncated,
    placeholders: layout.lines.flatMap((line) => line.placeholders.map(Bounds.from)),
  };
  measurements.set(result, {
    content,
    style: typesetter.root.look as ResolvedTextStyle,
    maxWidth,
    maxHeight,
  });
  return result;
}
