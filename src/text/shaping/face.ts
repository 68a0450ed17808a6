// A face is a font without its size.
import type { Look } from '../style.js';

const GENERIC =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|system-ui|ui-(serif|sans-serif|monospace|rounded)|-apple-system)$/i;

/** The families in a CSS list, each quoted unless it is generic, so that no name can make the font invalid. */
function familiesOf(list: string): string[] {
  return [...list.matchAll(/\s*(?:"([^"]*)"|'([^']*)'|([^,]+))/g)].map(([, double, single, bare]) => {
    const name = (double ?? single ?? bare).trim();
    return bare && GENERIC.test(name) ? name : `"${name.replace(/["\\]/g, '\\$&').replace(/\s/g, ' ')}"`;
  });
}

export class Face {
  /** Whether a web font could stand for it. */
  readonly isNamed: boolean;
  /** Above and below the baseline, for a size of 1. */
  ascent = 0;
  descent = 0;
  /** The width of a sample of text, for a size of 1. */
  sampleWidth = 0;
  isColored: boolean | undefined;
  readonly weight: number;
  readonly #style: string;
  readonly #families: string;

  constructor({ fontFamily, fontWeight, fontStyle }: Look) {
    const families = familiesOf(fontFamily);
    this.isNamed = families.some((family) => family.startsWith('"'));
    this.weight = Math.round(fontWeight);
    this.#style = fontStyle;
    this.#families = families.join() || 'sans-serif';
  }

  /** The CSS `font` for a size. */
  css(size: number, weight = this.weight): string {
    return `${this.#style} ${weight} ${size}px ${this.#families}`;
  }
}
