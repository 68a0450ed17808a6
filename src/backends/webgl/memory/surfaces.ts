import { Extent } from '../../../geometry/extent.js';
import { Bitmap } from '../../../paint/bitmap.js';
import { BitmapTexture } from './textures.js';

/** Sizes are rounded up to this, so that a layer that grows a little reuses its texture. */
const SIZE_STEP = 64;

/** A texture to draw into. */
export class WebGlSurface {
  /** The pixels that it stands for. The top left one is the texture's first. */
  readonly extent = new Extent();
  readonly texture: BitmapTexture;
  readonly bitmap: Bitmap;
  isFree = false;
  /** Whether it holds a cached layer, and so outlives the frame. */
  isKept = false;
  isUsedThisFrame = true;

  constructor(width: number, height: number) {
    this.bitmap = new Bitmap(this, width, height);
    this.texture = BitmapTexture.of(this.bitmap);
    this.texture.retain();
  }

  /** Lets later commands draw over it. */
  release(): void {
    this.isKept = false;
    this.isFree = true;
  }
}

/** A stage's offscreen textures. A frame reuses them as its layers finish, and frees those it did not need. */
export class Surfaces {
  readonly all = new Set<WebGlSurface>();

  constructor(readonly maxSize: number) {}

  /** `extent` must be whole pixels. */
  take(extent: Extent): WebGlSurface {
    const { width, height } = extent;
    if (width > this.maxSize || height > this.maxSize) {
      throw new RangeError(
        `it needs a ${width} × ${height} pixel buffer, and the GPU allows ${this.maxSize} each way`,
      );
    }
    const rounded = (length: number): number =>
      Math.min(Math.ceil(length / SIZE_STEP) * SIZE_STEP, this.maxSize);
    let best: WebGlSurface | null = null;
    let leastArea = rounded(width) * rounded(height) * 2;
    for (const surface of this.all) {
      const { width: w, height: h } = surface.bitmap;
      if (surface.isFree && w >= width && h >= height && w * h <= leastArea)
        [best, leastArea] = [surface, w * h];
    }
    if (!best) this.all.add((best = new WebGlSurface(rounded(width), rounded(height))));
    best.isFree = false;
    best.isUsedThisFrame = true;
    best.extent.copy(extent);
    return best;
  }

  /** Call after each frame. */
  sweep(): void {
    for (const surface of this.all) {
      surface.isFree = !surface.isKept;
      if (surface.isFree && !surface.isUsedThisFrame) {
        surface.texture.release();
        this.all.delete(surface);
      }
      surface.isUsedThisFrame = false;
    }
  }

  dispose(): void {
    for (const surface of this.all) surface.texture.release();
    this.all.clear();
  }
}
