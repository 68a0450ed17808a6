import type { Context2D } from '../../base/platform.js';
import type { Extent } from '../../geometry/extent.js';
import type { Font } from './font.js';
import type { Mark } from './mark.js';
import { lettersOf, type Letters } from './spaced-letters.js';

export const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\u20e3]/u;

/** A string that the browser shapes on its own, in one font and one direction. All text shares them. */
export class Word implements Mark {
  readonly width: number;
  readonly ink: Extent;
  atlasEntries: Map<unknown, unknown> | null = null;
  readonly #parts: Letters['parts'];
  #isColored: boolean | undefined;

  constructor(
    readonly font: Font,
    readonly text: string,
    readonly isRtl: boolean,
  ) {
    const { unit } = font;
    const { parts, width, ink } = lettersOf(font, text, isRtl);
    this.#parts = parts;
    this.width = width * unit;
    this.ink = ink.set(ink.minX * unit, ink.minY * unit, ink.maxX * unit, ink.maxY * unit);
    if (this.ink.isEmpty) this.ink.clear();
  }

  get slack(): number {
    return this.font.unit;
  }

  get isColored(): boolean {
    return (this.#isColored ??= EMOJI.test(this.text) ? this.font.hasColors(this.text) : this.font.isColored);
  }

  draw(context: Context2D, isStroke: boolean, isPartial: boolean): void {
    const { font } = this;
    font.applyTo(context, this.isRtl);
    // A browser skips text whose box misses the clip, and a hinted box can be smaller than the magnified ink.
    if (isPartial) context.textRendering = 'geometricPrecision';
    if (font.unit !== 1) context.scale(font.unit, font.unit);
    if (isStroke) context.lineWidth /= font.unit;
    for (const { text, x } of this.#parts) context[isStroke ? 'strokeText' : 'fillText'](text, x, 0);
  }
}
