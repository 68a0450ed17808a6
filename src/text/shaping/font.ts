// Fonts, and the words that have been shaped in each.
import { createContext2D } from '../../base/context-2d.js';
import type { Context2D } from '../../base/platform.js';
import type { Look } from '../style.js';
import { Bar } from './bar.js';
import { Face } from './face.js';
import { fontBoxInPage } from './font-box.js';
import { fontEpoch, probeFace } from './font-watch.js';
import { Word } from './word.js';

/** Browsers round and clamp sizes outside this range, so those are shaped at `STAND_IN_SIZE` and scaled. */
const [LEAST_SIZE, MOST_SIZE, STAND_IN_SIZE] = [4, 1000, 64];
/** Large enough for metrics, which browsers round to pixels, to be exact. */
const METRICS_SIZE = 1000;
const SAMPLE = 'Hamburg 10';
const SWATCH = 24;
/** What is remembered is forgotten at these sizes. Text that is on show keeps its own words. */
const [MOST_FONTS, MOST_WORDS] = [256, 8192];

const faces = new Map<string, Face>();
const fonts = new Map<string, Font>();
let wordCount = 0;
let knownEpoch = 0;
let ruler: Context2D | null = null;
/** What `ruler` is set to, as setting it is slower than measuring. */
let rulerFont: Font | null = null;
let isRulerRtl = false;

/** A face at one size and letter spacing. */
export class Font {
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  /** What the browser's lengths are multiplied by. */
  readonly unit: number;
  /** The letter spacing that the canvas will not add itself, in its lengths. */
  readonly missingSpacing: number = 0;
  readonly #look: Look;
  readonly #epoch = knownEpoch;
  readonly #css: string;
  readonly #spacing: string;
  #rendering: CanvasTextRendering = 'auto';
  readonly #words = [new Map<string, Word>(), new Map<string, Word>()];
  readonly #bars = new Map<string, Bar>();

  constructor(
    readonly face: Face,
    look: Look,
  ) {
    const size = (this.size = look.fontSize);
    const shapedSize = size < LEAST_SIZE || size > MOST_SIZE ? STAND_IN_SIZE : size;
    this.unit = size / shapedSize;
    this.ascent = face.ascent * size;
    this.descent = face.descent * size;
    this.#look = { ...look, fill: null, stroke: null };
    this.#css = face.css(shapedSize);
    this.#spacing = '0px';
    // Where hinting rounds the widths of letters, magnified text would be unevenly spaced.
    const drift = this.measure(SAMPLE, false).width / shapedSize / face.sampleWidth - 1;
    if (Math.abs(drift) > 0.003) this.#rendering = 'geometricPrecision';
    const spacing = size && look.letterSpacing / this.unit;
    if (spacing && !spacesLetters(this.#css)) this.missingSpacing = spacing;
    else this.#spacing = `${spacing}px`;
    rulerFont = null;
  }

  /** Whether it is still the font for `look`. */
  suits(look: Look): boolean {
    const own = this.#look;
    return (
      this.#epoch === fontEpoch() &&
      own.fontSize === look.fontSize &&
      own.fontFamily === look.fontFamily &&
      own.fontWeight === look.fontWeight &&
      own.fontStyle === look.fontStyle &&
      own.letterSpacing === look.letterSpacing
    );
  }

  word(text: string, isRtl = false): Word {
    const words = this.#words[isRtl ? 1 : 0];
    let word = words.get(text);
    if (!word) {
      this.#makeRoom();
      // A slice would keep alive the whole text that it was cut from.
      word = new Word(this, text.length > 12 ? [...text].join('') : text, isRtl);
      words.set(word.text, word);
      if (this.face.isNamed && !word.ink.isEmpty) probeFace(this.face, word.text);
    }
    return word;
  }

  bar(kind: number, width: number): Bar {
    const key = `${kind} ${width}`;
    if (!this.#bars.has(key)) {
      this.#makeRoom();
      this.#bars.set(key, new Bar(this, kind, width));
    }
    return this.#bars.get(key)!;
  }

  /** In the browser's lengths; see `unit`. */
  measure(text: string, isRtl: boolean): TextMetrics {
    ruler ??= createContext2D(SWATCH, SWATCH);
    if (rulerFont !== this || isRulerRtl !== isRtl) this.applyTo(ruler, isRtl);
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it records which font is set
    rulerFont = this;
    isRulerRtl = isRtl;
    return ruler.measureText(text);
  }

  applyTo(context: Context2D, isRtl: boolean): void {
    context.font = this.#css;
    context.letterSpacing = this.#spacing;
    context.textRendering = this.#rendering;
    context.direction = isRtl ? 'rtl' : 'ltr';
    context.textAlign = 'left';
  }

  /** Whether its letters have colours of their own. */
  get isColored(): boolean {
    return (this.face.isColored ??= this.face.isNamed && this.hasColors('A'));
  }

  /** Whether `text` comes out in any colour but the one that it is filled with. */
  hasColors(text: string): boolean {
    const context = resetRuler(this.face.css(SWATCH * 0.75));
    context.clearRect(0, 0, SWATCH, SWATCH);
    context.fillStyle = '#f0f';
    context.fillText(text, 0, SWATCH * 0.75);
    const { data } = context.getImageData(0, 0, SWATCH, SWATCH);
    for (let i = 0; i < data.length; i += 4)
      if (data[i + 3] > 64 && data[i] - data[i + 1] + data[i + 2] < 480) return true;
    return false;
  }

  #makeRoom(): void {
    if (wordCount++ < MOST_WORDS) return;
    wordCount = 0;
    for (const font of [this, ...fonts.values()]) for (const map of [...font.#words, font.#bars]) map.clear();
  }
}

function resetRuler(css: string): Context2D {
  ruler ??= createContext2D(SWATCH, SWATCH);
  ruler.font = css;
  ruler.letterSpacing = '0px';
  ruler.textRendering = 'auto';
  ruler.direction = 'ltr';
  rulerFont = null;
  return ruler;
}

function spacesLetters(css: string): boolean {
  const context = resetRuler(css);
  const plain = context.measureText(SAMPLE).width;
  context.letterSpacing = '1px';
  return context.measureText(SAMPLE).width > plain;
}

function measureFace(look: Look): Face {
  const face = new Face(look);
  const metrics = resetRuler(face.css(METRICS_SIZE)).measureText(SAMPLE);
  const { ascent, descent } =
    metrics.fontBoundingBoxAscent === undefined
      ? fontBoxInPage(face.css(METRICS_SIZE), METRICS_SIZE)
      : { ascent: metrics.fontBoundingBoxAscent, descent: metrics.fontBoundingBoxDescent };
  face.ascent = ascent / METRICS_SIZE;
  face.descent = descent / METRICS_SIZE;
  face.sampleWidth = metrics.width / METRICS_SIZE;
  return face;
}

/** Forgets every font and word. */
export function forgetFonts(): void {
  fonts.clear();
  faces.clear();
  wordCount = 0;
  ruler = rulerFont = null;
}

export function fontOf(look: Look): Font {
  if (knownEpoch !== fontEpoch()) forgetFonts();
  knownEpoch = fontEpoch();
  const faceKey = `${look.fontStyle} ${look.fontWeight} ${look.fontFamily}`;
  const key = `${look.fontSize} ${look.letterSpacing} ${faceKey}`;
  let font = fonts.get(key);
  if (font) return font;
  if (fonts.size >= MOST_FONTS) forgetFonts();
  if (!faces.has(faceKey)) faces.set(faceKey, measureFace(look));
  fonts.set(key, (font = new Font(faces.get(faceKey)!, look)));
  return font;
}
