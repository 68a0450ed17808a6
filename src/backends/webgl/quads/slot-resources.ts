// What a node's quads refer to, which it holds for as long as they are in the store.
import type { Bitmap, Resource } from '../../../paint/bitmap.js';
import type { Store } from '../memory/store.js';
import { BitmapTexture } from '../memory/textures.js';
import type { QuadPainter } from './quad-painter.js';

/** Room in the store for a paint, coverage or a list of points. */
export class Texels implements Resource {
  readonly address: number;
  users = 0;

  constructor(
    private readonly store: Store,
    readonly count: number,
  ) {
    this.address = store.allocate(count);
  }

  retain(): void {
    this.users++;
  }

  release(): void {
    if (!--this.users) this.store.free(this.address, this.count);
  }
}

/** The address of some texels that the node now holds, and must fill. Repainting reuses those that it had. */
export function holdTexels({ writer, store }: QuadPainter, count: number): number {
  const previous = writer.nextHeld as Texels | undefined;
  const texels =
    previous?.constructor === Texels && previous.count === count ? previous : new Texels(store, count);
  writer.hold(texels);
  store.markChanged(texels.address, count);
  return texels.address;
}

/** The texture of a bitmap, which the node now holds. */
export function holdTexture(
  { writer, maxTextureSize }: QuadPainter,
  bitmap: Bitmap,
  isMipmapped: boolean,
): BitmapTexture {
  const { width, height } = bitmap;
  if (width > maxTextureSize || height > maxTextureSize) {
    throw new RangeError(
      `the image is ${width} × ${height} pixels, and the GPU allows ${maxTextureSize} each way`,
    );
  }
  const texture = BitmapTexture.of(bitmap);
  if (isMipmapped) texture.useMipmaps();
  writer.hold(texture);
  return texture;
}
