import type { Extent } from '../../../geometry/extent.js';
import type { Bitmap } from '../../../paint/bitmap.js';

/** The texture that is bound, in WebGL's terms. */
export type BoundTexture = Readonly<Record<'target' | 'internalFormat' | 'format' | 'type', number>>;

/** Uploads a bitmap, or only `part` of it. Pixels that WebGL refuses become transparent, and the bitmap is told. */
export function sendPixels(
  gl: WebGL2RenderingContext,
  texture: BoundTexture,
  bitmap: Bitmap,
  part: Extent | null,
): void {
  const { target, internalFormat, format, type } = texture;
  const source = bitmap.pixels as TexImageSource;
  const send = (pixels: TexImageSource, skipX = 0, skipY = 0): void => {
    if (!part) return gl.texImage2D(target, 0, internalFormat, format, type, pixels);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, skipX);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, skipY);
    gl.texSubImage2D(target, 0, part.minX, part.minY, part.width, part.height, format, type, pixels);
  };
  const { minX = 0, minY = 0, width = bitmap.width, height = bitmap.height } = part ?? {};
  try {
    try {
      send(source, minX, minY);
    } catch (cause) {
      // Safari 16.4 has OffscreenCanvas, but its WebGL takes none.
      const canvas = source instanceof OffscreenCanvas && source.getContext('2d');
      if (!(canvas && cause instanceof TypeError)) throw cause;
      send(canvas.getImageData(minX, minY, width, height));
    }
  } catch (cause) {
    gl.texImage2D(target, 0, internalFormat, 1, 1, 0, format, type, null);
    bitmap.onRefused?.(cause);
  }
  gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 0);
  gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
}
