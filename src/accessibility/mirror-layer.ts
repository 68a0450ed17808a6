import type { StagePlace } from './page.js';
import { PLAIN_STYLE } from './reflection.js';

/** An invisible element that lies exactly over the canvas, and changes no style or layout of the host's. */
export class MirrorLayer {
  readonly element: HTMLElement;
  /** Has no size, and gives `element` something to be positioned against that scrolls with the canvas. */
  readonly #anchor: HTMLElement;
  #size = '';

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.#anchor = canvas.ownerDocument.createElement('span');
    this.element = this.#anchor.appendChild(canvas.ownerDocument.createElement('span'));
    this.element.style.cssText =
      `${PLAIN_STYLE}position:absolute;overflow:clip;contain:strict;opacity:0;pointer-events:none;` +
      'white-space:pre;user-select:none;-webkit-user-select:none;-webkit-tap-highlight-color:transparent';
  }

  /** Reads the page's layout, which is costly, only after a resize or if `isForced`. */
  show(width: number, height: number, isForced: boolean): void {
    const { canvas } = this;
    const anchor = this.#anchor;
    const size = `${width} ${height}`;
    const isBeside = anchor.parentNode === canvas.parentNode;
    if (!canvas.parentElement || (isBeside && size === this.#size && !isForced)) return;
    this.#size = size;
    if (!isBeside) canvas.after(anchor);
    const view = canvas.ownerDocument.defaultView!;
    // In a flex or grid container even an empty item would take a gap or a cell.
    const { display } = view.getComputedStyle(canvas.parentElement);
    anchor.style.cssText = `${PLAIN_STYLE}width:0;height:0;position:${/flex|grid/.test(display) ? 'absolute' : 'relative'}`;
    Object.assign(this.element.style, {
      // Touches that land on the mirror must scroll the page no more than those on the canvas.
      touchAction: view.getComputedStyle(canvas).touchAction,
      left: `${canvas.offsetLeft + canvas.clientLeft - anchor.offsetLeft}px`,
      top: `${canvas.offsetTop + canvas.clientTop - anchor.offsetTop}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  /** For a stage that has its own place on a shared canvas. */
  follow({ width, height, matrix, isHidden }: StagePlace): void {
    const { a, b, c, d, e, f } = matrix;
    const { clientWidth, clientHeight } = this.canvas;
    this.element.style.display = isHidden ? 'none' : 'block';
    this.element.style.transformOrigin = '0 0';
    this.element.style.transform = `scale(${clientWidth / width}, ${clientHeight / height}) matrix(${[a, b, c, d, e, f]})`;
  }

  hide(): void {
    this.#anchor.remove();
  }
}
