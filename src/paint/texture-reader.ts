// Reads a PixiJS texture. Frames of one sheet share a bitmap, and so a draw call.
import type { BoundsLike } from '../geometry/bounds.js';
import { Bitmap } from './bitmap.js';
import { drawBitmap, frameOf, type DecodedImage, type ImageFrame } from './decoded-image.js';
import type { ImageListener, ImageReader } from './image-readers.js';

interface Emitter {
  readonly destroyed: boolean;
  on(event: string, listener: () => void): unknown;
}

interface SheetSource extends Emitter {
  readonly resource: CanvasImageSource;
  readonly resolution: number;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly alphaMode: string;
  readonly uploadMethodId: string;
}

/** What is used of PixiJS's `Texture`, which this floor may not import. */
export interface SheetTexture extends Emitter {
  readonly source: SheetSource;
  readonly frame: BoundsLike;
  readonly orig: BoundsLike;
  readonly trim: BoundsLike | undefined;
  readonly rotate: number;
}

/** PixiJS's code for a frame that is stored a quarter turn clockwise. */
const TURNED = 2;

type Form = 'own' | 'premultiplied' | 'turnedBack';
const bitmapsBySheet = new WeakMap<SheetSource, Map<Form, Bitmap>>();

const isDrawable = (sheet: SheetSource): boolean => /^(image|video)$/.test(sheet.uploadMethodId);

function drawable(sheet: SheetSource): CanvasImageSource {
  if (isDrawable(sheet)) return sheet.resource;
  throw new Error('a rotated or trimmed frame needs a PixiJS texture made from an image, canvas or video');
}

function makeBitmap(sheet: SheetSource, form: Form): Bitmap {
  const { pixelWidth: width, pixelHeight: height } = sheet;
  if (form === 'own') return new Bitmap(sheet, width, height);
  if (form === 'premultiplied')
    return drawBitmap(width, height, (context) => context.drawImage(sheet.resource, 0, 0));
  return drawBitmap(height, width, (context) => {
    context.setTransform(0, -1, 1, 0, 0, width);
    context.drawImage(drawable(sheet), 0, 0);
  });
}

function bitmapOf(sheet: SheetSource, form: Form): Bitmap {
  const bitmaps = bitmapsBySheet.get(sheet)!;
  if (!bitmaps.has(form)) bitmaps.set(form, makeBitmap(sheet, form));
  return bitmaps.get(form)!;
}

function decode(texture: SheetTexture): DecodedImage {
  const { source: sheet, orig, rotate } = texture;
  if (rotate && rotate !== TURNED) throw new Error(`a PixiJS texture's rotate must be 0 or 2, got ${rotate}`);
  const { resolution } = sheet;
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map(
    (key) => texture.frame[key] * resolution,
  );
  const isStraight = sheet.alphaMode === 'no-premultiply-alpha' && isDrawable(sheet);
  const frame: ImageFrame = rotate
    ? {
        bitmap: bitmapOf(sheet, 'turnedBack'),
        x: y,
        y: sheet.pixelWidth - x - width,
        width: height,
        height: width,
      }
    : { bitmap: bitmapOf(sheet, isStraight ? 'premultiplied' : 'own'), x, y, width, height };
  const content = texture.trim ?? { x: 0, y: 0, width: orig.width, height: orig.height };

  let whole = content.width < orig.width || content.height < orig.height ? null : frame;
  const untrim = (context: OffscreenCanvasRenderingContext2D): void => {
    const pixels = frame.bitmap.pixels === sheet ? drawable(sheet) : (frame.bitmap.pixels as OffscreenCanvas);
    const size = [frame.width, frame.height] as const;
    context.drawImage(
      pixels,
      frame.x,
      frame.y,
      ...size,
      content.x * resolution,
      content.y * resolution,
      ...size,
    );
  };
  return {
    width: orig.width,
    height: orig.height,
    content,
    isScalable: false,
    frame: () => frame,
    wholeFrame: () =>
      (whole ??= frameOf(
        drawBitmap(Math.round(orig.width * resolution), Math.round(orig.height * resolution), untrim),
      )),
  };
}

export function textureReader(texture: SheetTexture, { onChanged }: ImageListener): ImageReader {
  const watched = new WeakSet<Emitter>();
  const watch = (emitter: Emitter): void => {
    if (!watched.has(emitter))
      for (const event of ['update', 'resize', 'destroy']) emitter.on(event, onChanged);
    watched.add(emitter);
  };
  return {
    read() {
      const sheet = texture.source;
      if (texture.destroyed || sheet.destroyed) throw new Error('the PixiJS texture has been destroyed');
      if (!bitmapsBySheet.has(sheet)) {
        const bitmaps = new Map<Form, Bitmap>();
        bitmapsBySheet.set(sheet, bitmaps);
        sheet.on('resize', () => bitmaps.clear());
        // PixiJS uploads its own texture again, but our copies must be made anew.
        sheet.on('update', () => bitmaps.forEach((_, form) => form === 'own' || bitmaps.delete(form)));
      }
      watch(texture);
      watch(sheet);
      return decode(texture);
    },
  };
}
