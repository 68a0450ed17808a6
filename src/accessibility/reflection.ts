import type { SceneNode } from '../scene/node.js';
import { canvasOf } from './page.js';
import { isInReach } from './reach.js';
import { boxOnStage, cssMatrix, isShown, windowOf } from './visible-box.js';

/** Undoes what a page's own rules are likely to do to any element. */
export const PLAIN_STYLE =
  'display:block;margin:0;padding:0;border:0;outline:0;min-width:0;min-height:0;max-width:none;background:none;box-shadow:none;';

/** Phones zoom in on a field with type under 16 pixels, and Safari lets nothing be typed under `user-select: none`. */
const FIELD_STYLE =
  'position:absolute;left:0;top:0;width:100%;height:100%;box-sizing:border-box;font-size:16px;resize:none;' +
  'cursor:inherit;caret-color:transparent;user-select:text;-webkit-user-select:text;';

/** The element that stands for one node. */
export class Reflection {
  /** The reflection that its element is inside; null at the top. */
  outer: Reflection | null = null;
  /** Whether pointers land on the element, as tools that click by role expect. They are still routed by geometry. */
  takesPointers = false;
  /** A real text field inside its element, which speaks for any text in the node. */
  field: HTMLElement | null = null;
  /** Set if its element holds a DOM element of the user's. It is told where on the stage its own corner is. */
  placeGuest: ((left: number, top: number) => void) | null = null;
  /** Whether its element must hide itself, because the mirror as a whole is visible for a guest's sake. */
  isVeiled = false;
  #x = 0;
  #y = 0;
  #element: HTMLElement | null = null;
  #style = '';
  #text = '';
  #isInert = false;

  constructor(
    readonly node: SceneNode,
    /** Gives the words of a piece of text. Null for anything else. */
    readonly readText: (() => string) | null,
  ) {}

  /** Made on first use, so that text which comes and goes between two syncs costs no DOM. */
  get element(): HTMLElement {
    return (this.#element ??= canvasOf(this.node.scene).ownerDocument.createElement('span'));
  }

  /**
   * The field starts out covering the element, and keeps any style that it has or is given later. To lie
   * exactly over what is drawn, it can take `--control-transform`, which maps the node's coordinates to the element's.
   */
  holdField(field: HTMLElement): void {
    field.style.cssText = PLAIN_STYLE + FIELD_STYLE + field.style.cssText;
    this.field = this.element.appendChild(field);
  }

  /** Brings the element's words and box up to date. That of `outer` must be already. */
  update(): void {
    const text = this.readText?.() ?? '';
    if (text !== this.#text) this.element.textContent = this.#text = text;
    const style = isShown(this.node) ? this.#place() : 'display:none';
    if (style !== this.#style) this.element.style.cssText = this.#style = style;
    const isInert = !isInReach(this.node);
    if (isInert !== this.#isInert) this.element.inert = this.#isInert = isInert;
  }

  updateWithOuter(): void {
    this.outer?.updateWithOuter();
    this.update();
  }

  remove(): void {
    this.#element?.remove();
  }

  #place(): string {
    let box = boxOnStage(this.node);
    // What has been scrolled or clipped out of sight must not lie in the way of what is there instead.
    const seen = this.takesPointers ? windowOf(this.node).intersect(box) : null;
    if (seen && !seen.isEmpty) box = seen;
    this.#x = box.minX;
    this.#y = box.minY;
    this.placeGuest?.(this.#x, this.#y);
    const [left, top] = this.outer ? [this.#x - this.outer.#x, this.#y - this.outer.#y] : [this.#x, this.#y];
    return (
      `${PLAIN_STYLE}position:absolute;left:${left}px;top:${top}px;width:${box.width}px;height:${box.height}px;` +
      (this.isVeiled ? 'opacity:0;' : '') +
      `pointer-events:${seen && !seen.isEmpty ? 'auto' : 'none'};${this.readText ? 'contain:strict' : ''}` +
      (this.field ? `overflow:clip;--control-transform:${cssMatrix(this.node, this.#x, this.#y)}` : '')
    );
  }
}
