import { createContext2D } from '../../base/context-2d.js';
import type { Context2D } from '../../base/platform.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';
import { hexOf } from '../shared/colors.js';

/** A packed colour, or something that the canvas has made. */
export type CanvasStyle = number | CanvasGradient | CanvasPattern;

/** The longest side that every browser allows a canvas. */
export const LARGEST_CANVAS = 16384;
const MOST_COLOR_NAMES = 4096;
/** Spare canvases are kept up to this many pixels in all. */
const MOST_SPARE_PIXELS = 1 << 23;

const colorNames = new Map<number, string>();

export function cssOf(rgba: number): string {
  let name = colorNames.get(rgba);
  if (name) return name;
  if (colorNames.size === MOST_COLOR_NAMES) colorNames.clear();
  // A string that has been a property's name is interned, and a browser finds its parsed colour sooner.
  [name] = Object.keys({ [hexOf(rgba) + (rgba >>> 24).toString(16).padStart(2, '0')]: 0 });
  colorNames.set(rgba, name);
  return name;
}

/** A canvas that holds one box of a picture's pixels. It remembers its context's settings, as setting them is slow. */
export class CanvasSurface {
  /** What the next fill or stroke is painted with. */
  style: CanvasStyle = 0;
  readonly extent = new Extent();
  #fillStyle: CanvasStyle | null = null;
  #strokeStyle: CanvasStyle | null = null;
  #alpha = NaN;
  #operation = '';
  #isInPixels = false;

  constructor(
    readonly context: Context2D,
    readonly isOnScreen = false,
  ) {}

  /** Empties it, to stand for the pixels of `extent`. */
  start(extent: Extent): this {
    const { context } = this;
    this.extent.copy(extent);
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    this.#forget();
    return this.blend(1, 'source-over');
  }

  blend(alpha: number, operation: GlobalCompositeOperation): this {
    if (alpha !== this.#alpha) this.context.globalAlpha = this.#alpha = alpha;
    if (operation !== this.#operation) this.context.globalCompositeOperation = this.#operation = operation;
    return this;
  }

  /** `space` maps the coordinates that follow to pixels. */
  place(space: MatrixLike): this {
    if (space === IDENTITY && this.#isInPixels) return this;
    const { a, b, c, d, e, f } = space;
    this.context.setTransform(a, b, c, d, e - this.extent.minX, f - this.extent.minY);
    this.#isInPixels = space === IDENTITY;
    return this;
  }

  /** The context, ready to fill with `style`. */
  get filler(): Context2D {
    const { context, style } = this;
    if (style !== this.#fillStyle) context.fillStyle = typeof style === 'number' ? cssOf(style) : style;
    this.#fillStyle = style;
    return context;
  }

  /** The context, ready to stroke with `style`. */
  stroker(width: number, join: CanvasLineJoin, miter: number, cap: CanvasLineCap = 'butt'): Context2D {
    const { context, style } = this;
    if (style !== this.#strokeStyle) context.strokeStyle = typeof style === 'number' ? cssOf(style) : style;
    this.#strokeStyle = style;
    context.lineWidth = width;
    context.lineJoin = join;
    context.miterLimit = Math.max(miter, 1);
    context.lineCap = cap;
    return context;
  }

  fillAll(style: CanvasStyle): void {
    const { minX, minY, width, height } = this.extent;
    this.style = style;
    this.place(IDENTITY).filler.fillRect(minX, minY, width, height);
  }

  /** Draws another surface, whose pixels `placement` maps to this one's. */
  draw({ context: from, extent }: CanvasSurface, placement = IDENTITY): void {
    const { context } = this.place(placement);
    const { minX, minY, width, height } = extent;
    context.imageSmoothingEnabled = true;
    context.imageSmoothingQuality = 'low';
    context.drawImage(from.canvas, 0, 0, width, height, minX, minY, width, height);
  }

  /** Undoes the clips that `draw` adds. */
  withState(draw: () => void): void {
    this.context.save();
    try {
      draw();
    } finally {
      this.context.restore();
      this.#forget();
    }
  }

  read(): ImageData {
    return this.context.getImageData(0, 0, this.extent.width, this.extent.height);
  }

  #forget(): void {
    this.#fillStyle = this.#strokeStyle = null;
    this.#alpha = NaN;
    this.#operation = '';
    this.#isInPixels = false;
  }
}

/** Rounds a side up by at most a quarter, so that canvases can be used again. */
function roomFor(length: number): number {
  const step = Math.max(2 ** (Math.floor(Math.log2(length)) - 2), 16);
  return Math.ceil(length / step) * step;
}

const pixelsIn = ({ context: { canvas } }: CanvasSurface): number => canvas.width * canvas.height;

/** Offscreen surfaces. */
export class SurfacePool {
  /** Oldest first. */
  readonly #spare: CanvasSurface[] = [];
  #sparePixels = 0;

  /** An empty surface for whole pixels. */
  take(extent: Extent): CanvasSurface {
    const [width, height] = [roomFor(extent.width), roomFor(extent.height)];
    const at = this.#spare.findLastIndex(
      ({ context: { canvas } }) => canvas.width === width && canvas.height === height,
    );
    if (at < 0) return new CanvasSurface(createContext2D(width, height)).start(extent);
    this.#sparePixels -= width * height;
    return this.#spare.splice(at, 1)[0].start(extent);
  }

  release(surface: CanvasSurface): void {
    this.#spare.push(surface);
    this.#sparePixels += pixelsIn(surface);
    this.#trim(MOST_SPARE_PIXELS);
  }

  dispose(): void {
    this.#trim(0);
  }

  #trim(mostPixels: number): void {
    while (this.#sparePixels > mostPixels || this.#spare.length > 256) {
      const oldest = this.#spare.shift()!;
      this.#sparePixels -= pixelsIn(oldest);
      // Safari counts a canvas against its limit until it is collected, unless it is made small.
      oldest.context.canvas.width = oldest.context.canvas.height = 1;
    }
  }
}
