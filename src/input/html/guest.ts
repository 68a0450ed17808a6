import { Mirror } from '../../accessibility/mirror.js';
import { canvasOf, isInPage } from '../../accessibility/page.js';
import { isBehindBarrier } from '../../accessibility/reach.js';
import { PLAIN_STYLE } from '../../accessibility/reflection.js';
import { cssMatrix } from '../../accessibility/visible-box.js';
import type { Prop } from '../../scene/description.js';
import { defineScope } from '../../scene/kind.js';
import type { SceneNode } from '../../scene/node.js';
import { optional, refuse } from '../../scene/readers.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { controlOf } from '../control/live-control.js';
import { visibleRegion } from './visible-region.js';

/** Stretches the element without touching its own style, and undoes what it would inherit from the mirror. */
const HOLDER_STYLE =
  'position:absolute;left:0;top:0;display:grid;grid-template:100%/100%;place-items:stretch;transform-origin:0 0;' +
  'pointer-events:auto;cursor:auto;white-space:normal;user-select:text;-webkit-user-select:text;';
/** About as dark as the default scrim makes the canvas. */
const BEHIND_DIALOG = 'filter:brightness(0.58);';

function alphaOf({ host }: SceneNode): number {
  return host ? host.alpha * (host.layer?.alpha ?? 1) * alphaOf(host) : 1;
}

/** Whether something from `element` up to `holder` scrolls by itself in the way that the wheel turned. */
function scrollsItself(element: Element | null, holder: Element, { deltaX, deltaY }: WheelEvent): boolean {
  if (!element || element === holder) return false;
  const { overflowX, overflowY } = element.ownerDocument.defaultView!.getComputedStyle(element);
  const { scrollTop, scrollHeight, clientHeight, scrollWidth, clientWidth } = element;
  const hasRoom = deltaY < 0 ? scrollTop > 0 : scrollTop + clientHeight < scrollHeight - 1;
  const isAcross = Math.abs(deltaX) > Math.abs(deltaY);
  const scrolls = /auto|scroll/.test(isAcross ? overflowX : overflowY);
  return (
    (scrolls && (isAcross ? scrollWidth > clientWidth : hasRoom)) ||
    scrollsItself(element.parentElement, holder, { deltaX, deltaY } as WheelEvent)
  );
}

/** The two elements around a user's own: one at the stage's origin that clips, and one in it that is transformed. */
class GuestFrame {
  readonly #window: HTMLElement;
  readonly #holder: HTMLElement;
  readonly #styles = new Map<HTMLElement, string>();
  #element: Element | null = null;

  constructor(private readonly node: ScopeNode) {
    const page = canvasOf(node.scene).ownerDocument;
    const mirror = node.scene.service(Mirror);
    const reflection = mirror.add(node);
    this.#window = reflection.element.appendChild(page.createElement('div'));
    this.#holder = this.#window.appendChild(page.createElement('div'));
    reflection.placeGuest = (left, top) => this.#place(left, top);
    mirror.everyFrame.add(reflection);
    this.#holder.addEventListener('focusin', (event) => this.#announce(event.target as Element));
    this.#holder.addEventListener(
      'wheel',
      (event) => scrollsItself(event.target as Element, this.#holder, event) && event.stopPropagation(),
      { passive: true },
    );
    node.owner.addCleanup(() => {
      this.show(null);
      mirror.remove(node);
    });
  }

  show(element: Element | null): void {
    if (element === this.#element) return;
    this.#element = element;
    this.#holder.replaceChildren(...(element ? [element] : []));
  }

  /** Lets a scrolling view around it bring it into sight. */
  #announce(focused: Element): void {
    const target = controlOf(this.node)!;
    const isVisible = focused.matches(':focus-visible');
    for (const outer of target.chain.slice(1)) outer.call('onFocusWithin', { target, isVisible });
  }

  #place(left: number, top: number): void {
    const { node } = this;
    const { width, height } = node.childArea;
    const control = controlOf(node)!;
    this.#holder.inert = !control.isEnabled || !control.isInteractive;
    this.#style(
      this.#window,
      `position:absolute;left:${-left}px;top:${-top}px;clip-path:${visibleRegion(node)};opacity:${alphaOf(node)};` +
        (isBehindBarrier(node) ? BEHIND_DIALOG : ''),
    );
    this.#style(
      this.#holder,
      `${HOLDER_STYLE}width:${width}px;height:${height}px;transform:${cssMatrix(node, 0, 0)}`,
    );
  }

  #style(element: HTMLElement, style: string): void {
    if (this.#styles.get(element) === style) return;
    this.#styles.set(element, style);
    element.style.cssText = PLAIN_STYLE + style;
  }
}

/** Shows a DOM element over its drawing area. */
export const Guest = /* @__PURE__ */ defineScope<
  { element: Prop<Element | null> },
  { element: Element | null },
  GuestFrame | null
>({
  name: 'Html',
  defaults: { element: null },
  readers: {
    element: /* @__PURE__ */ optional((value) =>
      (value as Element).nodeType === 1 ? (value as Element) : refuse('a DOM element or null'),
    ),
  },
  setUp: (node) => (isInPage(node.scene) ? new GuestFrame(node as ScopeNode) : null),
  update({ element }, node) {
    node.state?.show(element);
  },
});
