import { InkFileError } from './read-json.js';

/** No code unit takes more bytes than this in UTF-8 or UTF-16. */
const MOST_BYTES = 3;

/** Null for anything but a buffer or a view of one. */
export function bytesOf(source: unknown): Uint8Array | null {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // Not `instanceof`, since the buffer may come from another window.
  const isBuffer = Object.prototype.toString.call(source) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(source as ArrayBuffer) : null;
}

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff ? second === 0xfe : first > 0 && second === 0) return 'utf-16le';
  return (first === 0xfe ? second === 0xff : first === 0 && second > 0) ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    // As a stream, a character that is cut in two is left out, and the file is then found to be truncated.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch (cause) {
    throw new InkFileError('invalid', `it is not ${encoding.toUpperCase()} text`, cause);
  }
}

export function fileTextOf(content: string | Uint8Array, maxLength: number): string {
  const refuse = (size: string): never => {
    throw new InkFileError('oversized', `its ${size} exceed the size limit, maxLength, of ${maxLength}`);
  };
  if (typeof content !== 'string' && content.length > (maxLength + 1) * MOST_BYTES)
    refuse(`${content.length} bytes`);
  const text = typeof content === 'string' ? content : decode(content);
  return text.length > maxLength ? refuse(`${text.length} characters`) : text;
}
