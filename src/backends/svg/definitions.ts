import type { Context2D } from '../../base/platform.js';
import { element, type MarkupAttributes } from './markup.js';

// Stand-ins for what is known only at the end. No user's text can hold them; see `legal`.
const PREFIX = '\ufffe';
const PICTURE = '\uffff';

/** The gradients, clips, filters and bitmaps that a file refers to, each written once. */
export class Definitions {
  readonly #ids = new Map<string, string>();
  readonly #markup: string[] = [];
  readonly #pictures: Promise<string>[] = [];

  /** Returns the element's id. */
  add(name: string, attributes: MarkupAttributes, content = ''): string {
    const key = element(name, attributes, content);
    let id = this.#ids.get(key);
    if (id) return id;
    this.#ids.set(key, (id = `${PREFIX}${this.#ids.size}`));
    this.#markup.push(element(name, { id, ...attributes }, content));
    return id;
  }

  url(name: string, attributes: MarkupAttributes, content = ''): string {
    return `url(#${this.add(name, attributes, content)})`;
  }

  /** The attributes that make an `image` show a canvas, which must not change afterwards. */
  picture({ canvas }: Context2D): MarkupAttributes {
    const number = this.#pictures.push(canvas.convertToBlob().then(dataUrlOf)) - 1;
    return { preserveAspectRatio: 'none', 'xlink:href': `${PICTURE}${number}` };
  }

  /** The whole file. Its ids start with a hash of it, so that several files can be put in one page. */
  async finish(attributes: MarkupAttributes, body: string): Promise<string> {
    const pictures = await Promise.all(this.#pictures);
    const definitions = this.#markup.length ? `<defs>\n${this.#markup.join('\n')}\n</defs>\n` : '';
    const names = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
    const file = element('svg', { ...names, ...attributes }, `\n${definitions}${body}\n`).replace(
      new RegExp(`${PICTURE}(\\d+)`, 'g'),
      (_, number: string) => pictures[Number(number)],
    );
    let hash = 0x811c9dc5;
    for (let i = 0; i < file.length; i++) hash = Math.imul(hash ^ file.charCodeAt(i), 0x01000193);
    return `${file.replaceAll(PREFIX, `d${(hash >>> 0).toString(36)}-`)}\n`;
  }
}

async function dataUrlOf(blob: Blob): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  let text = '';
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return `data:image/png;base64,${btoa(text)}`;
}
