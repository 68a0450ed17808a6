// From a file's bytes to its text.
import { show } from '../../base/check.js';
import type { Warnings } from '../warnings.js';

const DECLARED_ENCODING = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/;
const DECLARATION_LENGTH = 256;

export function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** What the first bytes prove: by a byte-order mark, or by the zeros beside an ASCII character. */
function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch (cause) {
    throw new RangeError(`SVG: the encoding ${show(encoding)} is not supported; save the file as UTF-8`, {
      cause,
    });
  }
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A byte-order mark wins over `encoding`, and that over the file's own declaration. */
export function decode(bytes: Uint8Array, encoding: string | undefined, warnings: Warnings): string {
  if (isGzipped(bytes)) throw new TypeError('SVG: the file is compressed (.svgz); read it with loadSvg');
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH));
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  const known = markedEncoding(bytes) ?? encoding ?? (/^utf/i.test(declared ?? '') ? undefined : declared);
  if (known) return decodeAs(known, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeDamaged(bytes, warnings);
  }
}

/** For bytes that are not valid UTF-8: either they are that with a stray byte, or they are in a code page. */
function decodeDamaged(bytes: Uint8Array, warnings: Warnings): string {
  const text = decodeAs('utf-8', bytes);
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  let soundness = 0;
  for (const character of text) if (character > '\x7f') soundness += character === '\ufffd' ? -1 : 1;
  if (soundness > 0) {
    warnings.add('Bytes that are not UTF-8 are replaced with \ufffd', { line });
    return text;
  }
  warnings.add('The file is not UTF-8, and is read as windows-1252; if it is not that, give `encoding`', {
    line,
  });
  return decodeAs('windows-1252', bytes);
}
