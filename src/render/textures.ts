import { extensions, ExtensionType, TextureSource, type GLTextureUploader } from 'pixi.js';
import type { Extent } from '../geometry/extent.js';
import type { Bitmap, Resource } from '../paint/bitmap.js';

const UPLOADER = 'drawscope';

/** The part that the upload under way should send; null for all. */
let changedPart: Extent | null = null;

const uploader: GLTextureUploader = {
  id: UPLOADER,
  upload(source, texture, context) {
    const gl = context as WebGL2RenderingContext;
    const { target, format, type } = texture;
    if (!changedPart || texture.width !== source.width || texture.height !== source.height) {
      texture.width = source.width;
      texture.height = source.height;
      return gl.texImage2D(target, 0, texture.internalFormat, format, type, source.resource);
    }
    const { minX, minY, width, height } = changedPart;
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, minX);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, minY);
    gl.texSubImage2D(target, 0, minX, minY, width, height, format, type, source.resource);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 0);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
  },
};

/** Lets PixiJS upload part of a bitmap. Call before making a renderer. */
export function installUploader(): void {
  extensions.add({ type: ExtensionType.TextureUploaderWebGL, name: UPLOADER, ref: uploader });
}

const texturesByPixels = new WeakMap<object, BitmapTexture>();
const unused = new Set<BitmapTexture>();

/** The texture of a bitmap. All stages share it, and it is on the GPU only while some quad samples it. */
export class BitmapTexture implements Resource {
  #source: TextureSource | null = null;
  #users = 0;
  #isMipmapped = false;

  private constructor(private readonly bitmap: Bitmap) {}

  static of(bitmap: Bitmap): BitmapTexture {
    let texture = texturesByPixels.get(bitmap.pixels);
    if (!texture) texturesByPixels.set(bitmap.pixels, (texture = new BitmapTexture(bitmap)));
    return texture;
  }

  /** Frees the textures that nothing samples any more. Call after each frame. */
  static sweep(): void {
    for (const texture of unused) texture.#unload();
    unused.clear();
  }

  retain(): void {
    if (!this.#users++) unused.delete(this);
  }

  release(): void {
    if (!--this.#users) unused.add(this);
  }

  useMipmaps(): void {
    if (!this.#isMipmapped) this.#unload();
    this.#isMipmapped = true;
  }

  /** The PixiJS texture, with any changes to the bitmap sent. */
  upload(): TextureSource {
    const { pixels, width, height, changed } = this.bitmap;
    if (pixels instanceof TextureSource) return pixels;
    if (!this.#source) {
      this.#source = new TextureSource({
        resource: pixels,
        width,
        height,
        autoGenerateMipmaps: this.#isMipmapped,
      });
      this.#source.uploadMethodId = UPLOADER;
    } else if (!changed.isEmpty) {
      changedPart = changed.width < width || changed.height < height ? changed : null;
      this.#source.emit('update', this.#source);
      changedPart = null;
    }
    changed.clear();
    return this.#source;
  }

  #unload(): void {
    this.#source?.destroy();
    this.#source = null;
  }
}
