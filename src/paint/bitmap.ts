import { Extent } from '../geometry/extent.js';

/** Something that must live for as long as a node's quads refer to it. */
export interface Resource {
  retain(): void;
  release(): void;
}

/** Pixels that the renderer can turn into a texture. */
export class Bitmap {
  /** The part that has changed since it was last uploaded, in whole pixels. */
  readonly changed = new Extent();
  /** Told if WebGL refuses the pixels, as it does a tainted canvas. They are then drawn as transparent. */
  onRefused: ((cause: unknown) => void) | null = null;
  /** Rises with each `invalidate`, for those who keep a copy of the pixels. */
  version = 0;
  /** The renderer's own. */
  texture: unknown = null;

  constructor(
    /** Anything WebGL can upload, or the `source` of a PixiJS texture. */
    readonly pixels: TexImageSource | object,
    readonly width: number,
    readonly height: number,
  ) {}

  /** Has part of the pixels uploaded again before the next frame of any stage that shows them. */
  invalidate(x = 0, y = 0, width = this.width, height = this.height): void {
    this.version++;
    this.changed.add(x, y, x + width, y + height);
  }
}
