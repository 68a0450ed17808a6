// All markup is made here, so that no text of a user's can become anything but text.
import type { Extent } from '../../geometry/extent.js';
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';

/** Those that are undefined are left out. */
export type MarkupAttributes = Readonly<Record<string, string | number | undefined>>;

/** What XML 1.0 cannot hold even as a reference: most control characters, and half a surrogate pair. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** A user's text, without what XML cannot hold. Only our own placeholders have such characters. */
export function legal(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd');
}

export function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** To a thousandth, unless that would be too coarse for so small a number. */
export function format(value: number): string {
  return String(Math.abs(value) < 1 ? Number(value.toFixed(6)) : Math.round(value * 1000) / 1000);
}

export function openTag(name: string, attributes: MarkupAttributes): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) tag += ` ${key}="${typeof value === 'number' ? format(value) : escape(value)}"`;
  return `${tag}>`;
}

/** `content` is markup. */
export function element(name: string, attributes: MarkupAttributes, content = ''): string {
  const tag = openTag(name, attributes);
  return content ? `${tag}${content}</${name}>` : `${tag.slice(0, -1)}/>`;
}

/** Wraps markup in a group, if there is any attribute to give it. */
export function group(attributes: MarkupAttributes, content: string): string {
  return Object.values(attributes).some((value) => value !== undefined)
    ? element('g', attributes, content)
    : content;
}

export function transformOf(matrix: MatrixLike): string | undefined {
  if (matrix === IDENTITY) return undefined;
  const { a, b, c, d, e, f } = matrix;
  return `matrix(${[a, b, c, d, e, f].map((value) => Number(value.toPrecision(8))).join(' ')})`;
}

export function placeOf({ minX: x, minY: y, width, height }: Extent): MarkupAttributes {
  return { x, y, width, height };
}

export const opacityOf = (alpha: number): number | undefined =>
  alpha < 1 ? Math.round(alpha * 1000) / 1000 : undefined;
