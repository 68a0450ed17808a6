import type { StageOptions } from './options.js';

/** Stages this close to the viewport count as in view, so that they are drawn before they scroll in. */
const VIEW_MARGIN = '100px';

/** What a stage is shown in. */
export interface Host {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly isInView: boolean;
  readonly window: Window;
  /** The size to give the canvas at a pixel ratio, if that is not just the host's size rounded. */
  pixelSize?(pixelRatio: number): readonly [width: number, height: number];
  dispose(): void;
}

/** Follows a host's size, its window's pixel ratio, and whether the stage can be seen, and sizes the canvas. */
export class HostWatcher implements Host {
  width = 0;
  height = 0;
  pixelRatio = 1;
  isInView = true;
  readonly window: Window & typeof globalThis;
  readonly #resizes: ResizeObserver;
  readonly #intersections: IntersectionObserver;
  #density: MediaQueryList | null = null;
  /** The device pixels that the canvas covers, where the browser says. */
  #covered: ResizeObserverSize | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
    private readonly options: StageOptions,
    private readonly onResize: () => void,
    onView: () => void,
  ) {
    this.window = host.ownerDocument.defaultView ?? window;
    canvas.style.cssText =
      'display:block;flex:none;contain:size;min-height:0;max-width:none;max-height:none;box-sizing:content-box;' +
      'writing-mode:horizontal-tb';
    host.append(canvas);
    this.#resizes = new this.window.ResizeObserver((entries) => {
      const before = this.#sizes();
      for (const entry of entries) {
        if (entry.target === host) this.#take(entry.contentRect);
        else this.#covered = entry.devicePixelContentBoxSize[0];
      }
      if (this.#sizes() !== before) onResize();
    });
    this.#intersections = new this.window.IntersectionObserver(
      (entries) => {
        this.isInView = entries.at(-1)!.isIntersecting;
        onView();
      },
      { rootMargin: VIEW_MARGIN },
    );
    this.#take({ width: 0, height: 0 });
    this.measure();
    if (options.width === undefined || options.height === undefined) this.#resizes.observe(host);
    if ('devicePixelContentBoxSize' in this.window.ResizeObserverEntry.prototype)
      this.#resizes.observe(canvas, { box: 'device-pixel-content-box' });
    this.#intersections.observe(canvas);
    this.#watchDensity();
  }

  /** Reads the host's size now, without waiting to be told. */
  measure(): void {
    const { host, options } = this;
    if (options.width !== undefined && options.height !== undefined) return;
    const style = this.window.getComputedStyle(host);
    const inner = (size: number, ...sides: string[]): number =>
      Math.max(
        sides.reduce(
          (rest, side) => rest - (parseFloat(style.getPropertyValue(`padding-${side}`)) || 0),
          size,
        ),
        0,
      );
    this.#take({
      width: inner(host.clientWidth, 'left', 'right'),
      height: inner(host.clientHeight, 'top', 'bottom'),
    });
  }

  /** The browser rounds each edge of the canvas, so how many pixels it covers also depends on where it is. */
  pixelSize(pixelRatio: number): readonly [number, number] {
    const pixels = (length: number, covered = NaN): number => {
      const exact = length * pixelRatio;
      // Any further off, and the stage is not being drawn at the device's ratio.
      return Math.max(Math.abs(covered - exact) < 1 ? covered : Math.round(exact), 1);
    };
    return [pixels(this.width, this.#covered?.inlineSize), pixels(this.height, this.#covered?.blockSize)];
  }

  dispose(): void {
    this.#resizes.disconnect();
    this.#intersections.disconnect();
    this.#density?.removeEventListener('change', this.#onDensity);
    this.canvas.remove();
  }

  #sizes(): string {
    return `${this.width} ${this.height} ${this.pixelSize(this.pixelRatio)}`;
  }

  #take(measured: { width: number; height: number }): void {
    const { width = measured.width, height = measured.height } = this.options;
    this.width = width;
    this.height = height;
    // A side that follows the host takes up no room in it, so the canvas can never prop the host open.
    // A float's negative margin stays inside the host, where a block's would collapse through it.
    // A flex column would place a canvas of no height by its justify-content, so there it grows from none.
    const { display, flexDirection } = this.window.getComputedStyle(this.host);
    const isInColumn = /flex column/.test(`${display} ${flexDirection}`);
    Object.assign(
      this.canvas.style,
      { width: this.options.width === undefined ? '100%' : `${width}px`, height: `${height}px` },
      this.options.height === undefined && {
        marginBottom: `${isInColumn ? 0 : -height}px`,
        flex: isInColumn ? '1 1 0px' : 'none',
        float: 'inline-start',
        alignSelf: 'start',
      },
    );
  }

  #watchDensity(): void {
    this.pixelRatio = this.options.pixelRatio ?? this.window.devicePixelRatio;
    if (this.options.pixelRatio !== undefined) return;
    this.#density = this.window.matchMedia(`(resolution: ${this.pixelRatio}dppx)`);
    this.#density.addEventListener('change', this.#onDensity, { once: true });
  }

  readonly #onDensity = (): void => {
    this.#watchDensity();
    this.onResize();
  };
}
