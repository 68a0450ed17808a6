import { reject, show } from '../base/check.js';
import type { SvgDocument } from './document.js';
import { MAX_FILE_SIZE, refuseSvg } from './limits.js';
import { checkSvgOptions, parseSvg, type ParseSvgOptions } from './parse-svg.js';
import { isGzipped } from './xml/decode.js';

/** The options of `loadSvg`. */
export interface LoadSvgOptions extends ParseSvgOptions {
  /** Cancels the download. */
  signal?: AbortSignal;
}

/** Stops as soon as there are too many bytes, which a small compressed file can hide. */
async function readAll(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream.getReader();
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (let piece; (piece = (await reader.read()).value); pieces.push(piece)) {
    if ((size += piece.length) <= MAX_FILE_SIZE) continue;
    await reader.cancel();
    refuseSvg('the size of the file', MAX_FILE_SIZE);
  }
  const bytes = new Uint8Array(size);
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

async function download(url: string, signal: AbortSignal | undefined): Promise<Response> {
  const response = await fetch(url, { signal }).catch((cause: Error) => {
    if (signal?.aborted) throw cause;
    throw new Error(`loadSvg: ${show(url)} could not be fetched: ${cause.message}`, { cause });
  });
  if (!response.ok) throw new Error(`loadSvg: ${show(url)} could not be fetched: HTTP ${response.status}`);
  return response;
}

async function decompress(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  try {
    return await readAll(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
  } catch (cause) {
    throw cause instanceof RangeError
      ? cause
      : new Error('loadSvg: the compressed file is damaged', { cause });
  }
}

/**
 * Reads an `.svg` or `.svgz` file from a URL, a `File` or a `Blob`, as `parseSvg` does.
 *
 * @example
 * const logo = await loadSvg('/logo.svg');
 */
export async function loadSvg(
  source: string | URL | Blob,
  options: LoadSvgOptions = {},
): Promise<SvgDocument> {
  checkSvgOptions('loadSvg', options, 'signal');
  const { signal, ...parseOptions } = options;
  let response: Response;
  if (typeof source === 'string' && /^\s*</.test(source))
    reject('loadSvg', 'source', 'a URL; parseSvg takes markup', source);
  if (typeof source === 'string' || source instanceof URL) response = await download(String(source), signal);
  else if (typeof source?.stream === 'function') response = new Response(source.stream());
  else reject('loadSvg', 'source', 'a URL, a File or a Blob', source);

  const bytes = response.body ? await readAll(response.body) : new Uint8Array();
  const content = isGzipped(bytes) ? await decompress(bytes) : bytes;
  signal?.throwIfAborted();
  const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  // Servers call everything UTF-8, so that says less than the file's own declaration.
  if (charset && !/^utf-?8$/i.test(charset)) parseOptions.encoding ??= charset;
  return parseSvg(content, parseOptions);
}
