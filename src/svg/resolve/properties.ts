// The CSS properties that are read: their initial values, and a reader for each.
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';
import { BLEND_MODES, type BlendMode } from '../../paint/blend-mode.js';
import type { FilterQuality } from '../../paint/image-source.js';
import { BLACK } from '../../paint/paint.js';
import type { FillRule } from '../../path/path-data.js';
import type { StrokeCap, StrokeJoin } from '../../path/stroke/stroke.js';
import type { FontStyle, TextDecoration } from '../../text/style.js';
import { wordsOf } from '../css/tokens.js';
import type { Pass, SvgColor } from '../tree.js';
import { readFraction, readLength, readLengths, readSvgNumber, type SvgLength } from '../values/numbers.js';
import { readColor, readPaint, readUrl, type PaintValue } from '../values/paint.js';
import { readOrigin, readTransform } from '../values/transform.js';

export interface Property<T> {
  readonly initial: T;
  readonly isInherited: boolean;
  /** Gives `undefined` for a value that it does not understand. */
  read(text: string): T | undefined;
}

type PropertyReader<T> = Property<T>['read'];

const inherited = <T>(initial: T, read: PropertyReader<T>): Property<T> => ({
  initial,
  read,
  isInherited: true,
});
const own = <T>(initial: T, read: PropertyReader<T>): Property<T> => ({ initial, read, isInherited: false });
const px = (value: number): SvgLength => ({ value, unit: 'px' });
const em = (value: number): SvgLength => ({ value, unit: 'em' });

/** Reads the words in `table`, and anything else with `otherwise`. */
function keywords<T>(table: Record<string, T>, otherwise?: PropertyReader<T>): PropertyReader<T> {
  return (text) => (Object.hasOwn(table, text.toLowerCase()) ? table[text.toLowerCase()] : otherwise?.(text));
}

function oneOf<T extends string>(...words: T[]): PropertyReader<T> {
  return (text) => words.find((word) => word === text.toLowerCase());
}

function readSize(text: string): SvgLength | undefined {
  const length = readLength(text);
  return length && length.value >= 0 ? length : undefined;
}

function numberFrom(least: number, most: number): PropertyReader<number> {
  return (text) => {
    const value = readSvgNumber(text) ?? NaN;
    return value >= least && value <= most ? value : undefined;
  };
}

function readDashes(text: string): readonly SvgLength[] | undefined {
  const lengths = readLengths(text);
  return lengths?.every(({ value }) => value >= 0) ? lengths : undefined;
}

const PASSES: readonly Pass[] = ['fill', 'stroke', 'markers'];

function readPaintOrder(text: string): readonly Pass[] | undefined {
  const words = text.toLowerCase().split(/\s+/) as Pass[];
  const isValid = words.every((word, i) => PASSES.includes(word) && words.indexOf(word) === i);
  return isValid ? [...new Set([...words, ...PASSES])] : undefined;
}

function readDecoration(text: string): readonly TextDecoration[] {
  const lines = text.toLowerCase().match(/underline|overline|line-through/g) ?? [];
  return [...new Set(lines)].map((line) =>
    line === 'line-through' ? 'lineThrough' : (line as TextDecoration),
  );
}

export function readBlendMode(text: string): BlendMode | undefined {
  const name = text.toLowerCase().replaceAll('-', '');
  if (name === 'normal' || name === 'pluslighter') return name === 'normal' ? 'srcOver' : 'plus';
  return BLEND_MODES.slice(BLEND_MODES.indexOf('screen')).find((mode) => mode.toLowerCase() === name);
}

/** How far each baseline lies above the alphabetic one, in the ems of a typical font. */
const BASELINES = {
  auto: 0,
  baseline: 0,
  alphabetic: 0,
  'no-change': 0,
  middle: 0.26,
  central: 0.35,
  mathematical: 0.45,
  hanging: 0.72,
  'text-before-edge': 0.91,
  'before-edge': 0.91,
  'text-top': 0.91,
  'text-after-edge': -0.22,
  'after-edge': -0.22,
  'text-bottom': -0.22,
  ideographic: -0.22,
};

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the table is its own type
function defineProperties() {
  const readRule = keywords<FillRule>({ nonzero: 'nonZero', evenodd: 'evenOdd' });
  const readSpacing = keywords({ normal: px(0) }, readLength);
  const fontSizes = {
    'xx-small': px(9),
    'x-small': px(10),
    small: px(13),
    medium: px(16),
    large: px(18),
    'x-large': px(24),
    'xx-large': px(32),
    smaller: em(1 / 1.2),
    larger: em(1.2),
  };
  const joins: Record<string, StrokeJoin> = { miter: 'miter', round: 'round', bevel: 'bevel' };
  const weights = { normal: 400, bold: 700, bolder: 'bolder', lighter: 'lighter' } as const;
  return {
    color: inherited<SvgColor>(BLACK, readColor),
    fill: inherited<PaintValue>(BLACK, readPaint),
    'fill-opacity': inherited(1, readFraction),
    'fill-rule': inherited<FillRule>('nonZero', readRule),
    'clip-rule': inherited<FillRule>('nonZero', readRule),
    stroke: inherited<PaintValue>(null, readPaint),
    'stroke-opacity': inherited(1, readFraction),
    'stroke-width': inherited(px(1), readSize),
    'stroke-linecap': inherited<StrokeCap>('butt', oneOf('butt', 'round', 'square')),
    'stroke-linejoin': inherited<StrokeJoin>('miter', keywords(joins)),
    'stroke-miterlimit': inherited(4, numberFrom(0, Infinity)),
    'stroke-dasharray': inherited<readonly SvgLength[]>([], keywords({ none: [] }, readDashes)),
    'stroke-dashoffset': inherited(px(0), readLength),
    'paint-order': inherited(PASSES, keywords({ normal: PASSES }, readPaintOrder)),
    'marker-start': inherited(null, readUrl),
    'marker-mid': inherited(null, readUrl),
    'marker-end': inherited(null, readUrl),
    visibility: inherited('visible', oneOf('visible', 'hidden', 'collapse')),
    'image-rendering': inherited<FilterQuality>('medium', (text) =>
      /pixelated|crisp-edges|optimizeSpeed/i.test(text) ? 'none' : 'medium',
    ),
    // Read only so that linearRGB gets a warning.
    'color-interpolation': inherited('srgb', oneOf('auto', 'srgb')),
    'color-interpolation-filters': inherited('linearrgb', oneOf('auto', 'srgb', 'linearrgb')),

    'font-family': inherited('serif', (text) => text || undefined),
    'font-size': inherited(px(16), keywords(fontSizes, readSize)),
    'font-weight': inherited(400, keywords<number | 'bolder' | 'lighter'>(weights, numberFrom(1, 1000))),
    'font-style': inherited<FontStyle>('normal', oneOf('normal', 'italic', 'oblique')),
    'letter-spacing': inherited(px(0), readSpacing),
    'word-spacing': inherited(px(0), readSpacing),
    'text-anchor': inherited(0, keywords({ start: 0, middle: 0.5, end: 1 })),
    'text-decoration': inherited<readonly TextDecoration[]>([], readDecoration),
    'text-transform': inherited('none', oneOf('none', 'uppercase', 'lowercase')),
    'white-space': inherited(false, (text) => /^(pre|pre-wrap|break-spaces)$/i.test(text)),
    'writing-mode': inherited('lr', oneOf('lr', 'lr-tb', 'rl', 'rl-tb', 'horizontal-tb')),
    direction: inherited<'ltr' | 'rtl'>('ltr', oneOf('ltr', 'rtl')),
    'dominant-baseline': inherited(0, keywords(BASELINES)),
    'alignment-baseline': own(0, keywords(BASELINES)),
    'baseline-shift': own(px(0), keywords({ baseline: px(0), sub: em(-0.57), super: em(0.57) }, readLength)),

    display: own(true, (text) => text.toLowerCase() !== 'none'),
    overflow: own<'visible' | 'hidden'>(
      'visible',
      keywords({
        visible: 'visible',
        auto: 'visible',
        hidden: 'hidden',
        scroll: 'hidden',
        clip: 'hidden',
      } as const),
    ),
    opacity: own(1, readFraction),
    transform: own<MatrixLike>(IDENTITY, readTransform),
    'transform-origin': own<readonly [SvgLength, SvgLength] | null>(null, readOrigin),
    'transform-box': own(false, (text) => text.toLowerCase() !== 'view-box'),
    'clip-path': own(null, readUrl),
    mask: own(null, readUrl),
    'mask-type': own<'alpha' | 'luminance'>('luminance', oneOf('alpha', 'luminance')),
    filter: own<readonly string[]>([], keywords({ none: [] }, wordsOf)),
    'mix-blend-mode': own<BlendMode>('srcOver', readBlendMode),
    isolation: own(false, keywords({ auto: false, isolate: true })),
    'vector-effect': own(false, keywords({ none: false, 'non-scaling-stroke': true })),
    'stop-color': own<SvgColor>(BLACK, readColor),
    'stop-opacity': own(1, readFraction),
    'flood-color': own<SvgColor>(BLACK, readColor),
    'flood-opacity': own(1, readFraction),
    'background-color': own<SvgColor>(0, readColor),
  };
}

export const PROPERTIES = /* @__PURE__ */ defineProperties();

export type PropertyName = keyof typeof PROPERTIES;

export type PropertyValues = { [Name in PropertyName]: (typeof PROPERTIES)[Name]['initial'] };
