import type { Bitmap, Resource } from '../../../paint/bitmap.js';

const unused = new Set<BitmapTexture>();

/** The texture of a bitmap. All stages share it, and it is on the GPU only while some quad samples it. */
export class BitmapTexture implements Resource {
  /** The renderer's own. */
  gpu: { destroy(andSource: true): void } | null = null;
  isMipmapped = false;
  #users = 0;

  private constructor(readonly bitmap: Bitmap) {}

  static of(bitmap: Bitmap): BitmapTexture {
    return (bitmap.texture ??= new BitmapTexture(bitmap)) as BitmapTexture;
  }

  /** Frees the textures that nothing samples any more. Call after each frame. */
  static sweep(): void {
    for (const texture of unused) texture.#unload();
    unused.clear();
  }

  get isUsed(): boolean {
    return this.#users > 0;
  }

  retain(): void {
    if (!this.#users++) unused.delete(this);
  }

  release(): void {
    if (!--this.#users) unused.add(this);
  }

  useMipmaps(): void {
    if (!this.isMipmapped) this.#unload();
    this.isMipmapped = true;
  }

  #unload(): void {
    this.gpu?.destroy(true);
    this.gpu = null;
  }
}
