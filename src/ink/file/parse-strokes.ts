import { reject, show, type Fields } from '../../base/check.js';
import { AffineTransform } from '../../geometry/affine-transform.js';
import type { ImageSource } from '../../paint/image-source.js';
import { InkBrush, type InkBrushOptions } from '../brush/ink-brush.js';
import { checkFields, checkInvertible, checkList, checkNumberList } from '../check.js';
import { InkStroke } from '../ink-stroke.js';
import { StrokeInputBatch, type StrokeInputBatchOptions } from '../inputs/stroke-input-batch.js';
import { checkInput, checkToolType } from '../inputs/stroke-input.js';
import { countPoints } from '../model/limits.js';
import { COLUMNS, FORMAT, VERSION } from './format.js';
import { isLocalUrl } from './image-url.js';
import { InkFileError, readJson } from './read-json.js';
import { bytesOf, fileTextOf } from './read-text.js';

/** The options of `parseStrokes`. */
export interface ParseStrokesOptions {
  /** The most characters to accept. Default 64 × 2²⁰. */
  maxLength?: number;
  /** The most points to accept, counting those that smoothing and particles will add. Default 4,000,000. */
  maxPoints?: number;
  /** Gives the image for a texture's URL. Without it, only `data:` URLs and those of the page's site are taken. */
  resolveImage?: (url: string) => ImageSource;
}

const BRUSH_FIELDS = ['color', 'size', 'epsilon', 'tip', 'behaviors', 'smoothing', 'selfOverlap'];

/**
 * Reads what `serializeStrokes` wrote, as text or as a file's bytes in UTF-8 or UTF-16. Throws an `InkFileError`
 * for a truncated, invalid, oversized or newer file.
 */
export function parseStrokes(
  source: string | ArrayBuffer | ArrayBufferView,
  options: ParseStrokesOptions = {},
): InkStroke[] {
  const where = 'parseStrokes';
  const content =
    typeof source === 'string'
      ? source
      : (bytesOf(source) ?? reject(where, 'source', 'a string or bytes', source));
  checkFields(where, 'options', options, ['maxLength', 'maxPoints', 'resolveImage']);
  const { maxLength = 64 * 2 ** 20, maxPoints = 4_000_000, resolveImage = localImage } = options;
  for (const [name, limit] of Object.entries({ maxLength, maxPoints }))
    if (typeof limit !== 'number' || !(limit >= 0)) reject(where, name, 'at least 0', limit);
  if (typeof resolveImage !== 'function') reject(where, 'resolveImage', 'a function', resolveImage);

  const file = readJson(fileTextOf(content, maxLength)) as Fields;
  const checkRoom = (points: number): void => {
    if (points > maxPoints)
      throw new InkFileError('oversized', `its points exceed the size limit, maxPoints, of ${maxPoints}`);
  };
  try {
    checkHeader(file);
    const brushes = checkList('top level', 'brushes', file.brushes, 0, Infinity).map((saved, i) =>
      readBrush(`brushes[${i}]`, saved as InkBrushOptions, resolveImage),
    );
    let points = 0;
    return checkList('top level', 'strokes', file.strokes, 0, Infinity).map((saved, i) => {
      const { x } = (saved ?? {}) as Fields;
      checkRoom(points + (Array.isArray(x) ? x.length : 0));
      const stroke = readStroke(`strokes[${i}]`, saved as Fields, brushes);
      checkRoom((points += countPoints(stroke.brush, stroke.inputs.items)));
      return stroke;
    });
  } catch (cause) {
    throw cause instanceof InkFileError
      ? cause
      : new InkFileError('invalid', (cause as Error).message, cause);
  }
}

function checkHeader(file: Fields): void {
  const { format, version } = file ?? {};
  if (format !== FORMAT)
    throw new Error(`it is not an ink file, as its format is ${show(format)}, not "${FORMAT}"`);
  if (typeof version === 'number' && version > VERSION)
    throw new InkFileError(
      'newer',
      `it is version ${version}, and this drawscope reads up to version ${VERSION}`,
    );
  if (version !== VERSION) reject('top level', 'version', `the number ${VERSION}`, version);
}

function localImage(url: string): string {
  if (isLocalUrl(url)) return url;
  throw new Error(`texture.image is on another site, ${show(url)}; pass resolveImage to allow that`);
}

function readBrush(
  where: string,
  saved: InkBrushOptions,
  resolveImage: (url: string) => ImageSource,
): InkBrush {
  // Were these to fall back on the constructor's defaults, old files would depend on those never changing.
  const missing = BRUSH_FIELDS.find((name) => (saved as Fields | null)?.[name] === undefined);
  if (missing) reject(where, missing, 'given', undefined);
  const { texture } = saved;
  if (texture && typeof texture.image !== 'string') reject(where, 'texture.image', 'a URL', texture.image);
  try {
    return new InkBrush({
      ...saved,
      texture: texture && { ...texture, image: resolveImage(texture.image as string) },
    });
  } catch (cause) {
    throw renamed(cause, where);
  }
}

function readStroke(where: string, saved: Fields, brushes: readonly InkBrush[]): InkStroke {
  if (typeof saved !== 'object' || saved === null) reject(where, 'a stroke', 'an object', saved);
  const { brush, toolType = 'unknown', unitLength, noiseSeed, transform = [1, 0, 0, 1, 0, 0] } = saved;
  if (typeof brush !== 'number' || !brushes[brush])
    reject(where, 'brush', `the index of one of the ${brushes.length} brushes`, brush);
  const matrix = AffineTransform.from(checkNumberList(where, 'transform', transform, 6));
  const { length } = checkList(where, 'x', saved.x, 0, Infinity);
  const names = COLUMNS.filter((name, k) => k < 3 || saved[name] !== undefined);
  const columns = names.map((name) => checkList(where, name, saved[name], length));

  let inputs: StrokeInputBatch;
  try {
    inputs = new StrokeInputBatch({ unitLength, noiseSeed } as StrokeInputBatchOptions);
  } catch (cause) {
    throw renamed(cause, where);
  }
  const input: Fields = { toolType: checkToolType(where, 'toolType', toolType) };
  for (let i = 0; i < length; i++) {
    names.forEach((name, k) => (input[name] = columns[k][i]));
    inputs.items.push(checkInput(`${where}, input ${i}`, input, inputs.at(-1)));
  }
  return InkStroke.from(brushes[brush], inputs, checkInvertible(where, 'transform', matrix));
}

/** A constructor's error, naming the place in the file instead. */
function renamed(cause: unknown, where: string): Error {
  const message = cause instanceof Error ? cause.message : String(cause);
  return new Error(`${where}: ${message.replace(/^(InkBrush|StrokeInputBatch): /, '')}`, { cause });
}
