import { checkOptions, reject } from '../base/check.js';
import type { ImageSource } from '../paint/image-source.js';
import { SvgDocument } from './document.js';
import { MAX_FILE_SIZE, refuseSvg } from './limits.js';
import { resolveFile } from './resolve/resolve-file.js';
import { SvgReading } from './resolve/resolver.js';
import type { SvgItem, SvgTree, TextSpan } from './tree.js';
import { Warnings } from './warnings.js';
import { decode } from './xml/decode.js';
import { readXml } from './xml/read-xml.js';

/** The options of `parseSvg`. */
export interface ParseSvgOptions {
  /**
   * Allows images that are not inside the file. It is given each `href` as written, and returns what to show,
   * such as that URL, or null to leave the image out. By default, all are left out.
   */
  resolveImage?: (href: string) => ImageSource | null | undefined;
  /** The languages that `systemLanguage` is compared with. Default: the browser's, or else English. */
  languages?: readonly string[];
  /** The encoding of bytes that have no byte-order mark, such as `'shift_jis'`. Default: what the file declares. */
  encoding?: string;
}

function readTree(source: string | Uint8Array, reading: SvgReading, encoding?: string): SvgTree {
  if (source.length > MAX_FILE_SIZE) refuseSvg('the size of the file', MAX_FILE_SIZE);
  const text = typeof source === 'string' ? source : decode(source, encoding, reading.warnings);
  return resolveFile(readXml(text, reading.warnings), reading);
}

function gatherIds(item: SvgItem, ids: Set<string>): void {
  if (item.id) ids.add(item.id);
  if (item.kind === 'group' && !item.embedded) for (const child of item.children) gatherIds(child, ids);
  if (item.kind !== 'text') return;
  for (const { runs } of item.chunks)
    for (const run of runs)
      for (let span: TextSpan | null = run.span; span; span = span.outer) if (span.id) ids.add(span.id);
}

function contentOf(source: unknown): string | Uint8Array {
  if (typeof source === 'string') {
    if (/^[^<\s]{1,2000}$/.test(source) && /[./]/.test(source))
      reject('parseSvg', 'source', 'markup; loadSvg takes a URL', source);
    return source;
  }
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // A tag, unlike instanceof, also holds for a buffer from another frame.
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]')
    return new Uint8Array(source as ArrayBuffer);
  return reject('parseSvg', 'source', 'a string or bytes', source);
}

export function checkSvgOptions(where: string, options: ParseSvgOptions, ...others: string[]): void {
  const { resolveImage, languages, encoding } = checkOptions(where, options, [
    'resolveImage',
    'languages',
    'encoding',
    ...others,
  ]);
  if (resolveImage !== undefined && typeof resolveImage !== 'function')
    reject(where, 'resolveImage', 'a function', resolveImage);
  if (
    languages !== undefined &&
    !(Array.isArray(languages) && languages.every((tag) => typeof tag === 'string'))
  )
    reject(where, 'languages', 'a list of language tags', languages);
  if (encoding !== undefined && typeof encoding !== 'string')
    reject(where, 'encoding', 'the name of an encoding', encoding);
}

/**
 * Reads an SVG file from its text or bytes. It needs no DOM, runs no script and fetches nothing. Broken XML throws
 * an `SvgSyntaxError`, and a file past a limit a `RangeError`. What is not supported is named in `warnings`.
 *
 * @example
 * const dot = parseSvg('<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="8"/></svg>');
 */
export function parseSvg(
  source: string | ArrayBuffer | ArrayBufferView,
  options: ParseSvgOptions = {},
): SvgDocument {
  checkSvgOptions('parseSvg', options);
  const languages = options.languages ?? globalThis.navigator?.languages ?? ['en'];
  const warnings = new Warnings();
  const reading = new SvgReading(warnings, languages, options.resolveImage, readTree);
  const tree = readTree(contentOf(source), reading, options.encoding);
  const ids = new Set<string>();
  if (tree.root) gatherIds(tree.root, ids);
  return new SvgDocument(tree, warnings.list(), [...ids]);
}
