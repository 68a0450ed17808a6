import { Mirror } from '../../accessibility/mirror.js';
import { canvasOf } from '../../accessibility/page.js';
import { setBarrier, topOf } from '../../accessibility/reach.js';
import type { Point } from '../../geometry/point.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene, Service } from '../../scene/scene.js';
import { controlOf, type LiveControl } from '../control/live-control.js';
import { readEvent } from '../dispatch/reading.js';
import { Input } from '../input.js';
import { isComposing, keyOf } from '../keyboard/editing-keys.js';
import { tabAfter, trapTab } from './tab-order.js';
import { activeElementNear, focusElement, tabStopsIn } from './tab-stops.js';

/** What a popup does about the scene behind it: leaves it alone, takes presses meant for it, or puts it out of reach. */
export type Modality = 'none' | 'shield' | 'modal';

/** What the stack needs to know of a popup. */
export interface PopupRules {
  readonly modality: Modality;
  /** The node that it is placed by, if any. */
  anchor(): SceneNode | null;
  /** Whether a press at this point of the stage is no reason to close it. */
  keeps(point: Point): boolean;
  dismiss(reason: 'escape' | 'outside' | 'tab'): void;
}

interface StackedPopup {
  readonly root: SceneNode;
  readonly element: HTMLElement;
  readonly rules: PopupRules;
  /** Where the focus goes when it closes: the first of these that takes it. */
  readonly returnTo: readonly (LiveControl | HTMLElement)[];
}

const elementOf = (place?: LiveControl | HTMLElement | null): HTMLElement | undefined =>
  place && 'semantics' in place ? place.semantics?.element : (place ?? undefined);

/** A scene's open popups, bottom first: which of them a key or press closes, and where the focus goes. */
export class PopupStack implements Service {
  #entries: StackedPopup[] = [];
  /** Closed ones too, since a menu's item may open a dialog as the menu goes. */
  readonly #byRoot = new WeakMap<SceneNode, StackedPopup>();
  readonly #input: Input;
  readonly #mirror: Mirror;
  readonly #listening = new AbortController();

  constructor(private readonly scene: Scene) {
    this.#input = scene.service(Input);
    this.#mirror = scene.service(Mirror);
    const { signal } = this.#listening;
    const page = canvasOf(scene).ownerDocument;
    const routed =
      <E>(task: (event: E) => void) =>
      (event: E) =>
        this.#entries.length && this.#input.route(() => task(event));
    // Presses are seen before the controls see them, and keys after.
    page.addEventListener('pointerdown', routed(this.#onPress), { capture: true, signal });
    page.addEventListener('keydown', routed(this.#onKey), { signal });
  }

  /** `root` is the overlay that has just been shown, and `place` the scope that the popup is written in. */
  add(root: SceneNode, place: SceneNode, rules: PopupRules): void {
    const { responder } = this.#input.focus;
    const outer = responder && this.#byRoot.get(topOf(responder.node));
    const before = responder ?? this.#pageFocus;
    const returnTo = [
      ...(before ? [before] : []),
      ...(responder?.chain ?? []),
      ...(outer?.returnTo ?? []),
      ...(controlOf(rules.anchor() ?? place)?.chain ?? []),
    ];
    const entry = { root, rules, returnTo, element: this.#mirror.add(root).element };
    this.#byRoot.set(root, entry);
    this.#setEntries([...this.#entries, entry]);
    // Waits a second turn, so that a control with `autoFocus` has had its own.
    if (rules.modality === 'modal')
      this.scene.afterUpdate(() => this.scene.afterUpdate(() => this.#enter(entry)));
  }

  /** Call it before the overlay is hidden. */
  remove(root: SceneNode): void {
    const entry = this.#byRoot.get(root)!;
    const { responder } = this.#input.focus;
    const owesFocus =
      entry.rules.modality === 'modal' ||
      (responder ? topOf(responder.node) === root : entry.element.contains(activeElementNear(entry.element)));
    this.#setEntries(this.#entries.filter((each) => each !== entry));
    this.scene.afterUpdate(() => {
      this.#mirror.sync();
      if (owesFocus) this.#giveBack(entry);
    });
  }

  dispose(): void {
    this.#listening.abort();
  }

  /** The page's focused element, looking into shadow roots. */
  get #pageFocus(): HTMLElement | null {
    const page = canvasOf(this.scene).ownerDocument;
    let active = activeElementNear(canvasOf(this.scene)) ?? page.activeElement;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active === page.body ? null : (active as HTMLElement | null);
  }

  get #modal(): StackedPopup | undefined {
    return this.#entries.findLast(({ rules }) => rules.modality === 'modal');
  }

  /** Those that are not behind a dialog, top first. */
  get #reachable(): StackedPopup[] {
    const modal = this.#modal;
    return this.#entries.slice(modal ? this.#entries.indexOf(modal) : 0).reverse();
  }

  #setEntries(entries: StackedPopup[]): void {
    this.#entries = entries;
    setBarrier(this.scene, this.#modal?.root ?? null);
  }

  #enter(entry: StackedPopup): void {
    if (entry !== this.#modal) return;
    this.#mirror.sync();
    const active = activeElementNear(entry.element);
    if (this.#reachable.some(({ element }) => element.contains(active))) return;
    if (!tabStopsIn(entry.element).some(focusElement))
      focusElement(entry.element.querySelector<HTMLElement>('[aria-modal]') ?? undefined);
  }

  #giveBack({ returnTo }: StackedPopup): void {
    const { focus } = this.#input;
    if (!focus.isFree || focus.responder?.isAvailable) return;
    const modal = this.#modal;
    // A dialog that is still open lets the focus out to the page no more than to the scene.
    const isAllowed = (place: LiveControl | HTMLElement): boolean =>
      !modal || 'semantics' in place || this.#mirror.layer.element.contains(place);
    const isBack = returnTo.some((place) => isAllowed(place) && focusElement(elementOf(place)));
    if (!isBack && modal) this.#enter(modal);
  }

  readonly #onPress = (event: PointerEvent): void => {
    const path = event.composedPath();
    const target = path[0] as Node;
    const isOnStage = this.#input.surfaces.some((surface) => path.includes(surface));
    const point = isOnStage && readEvent(this.scene, event);
    for (const { element, rules } of this.#reachable) {
      if (rules.modality === 'modal' || path.includes(element) || (point && rules.keeps(point))) return;
      // Its shield is about to get the press, and keep it from the scene.
      if (rules.modality === 'shield' && isOnStage && !this.#mirror.isGuest(target)) return;
      rules.dismiss('outside');
    }
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const layer = this.#mirror.layer.element;
    const isOurs = layer.contains(activeElementNear(layer)) || !this.#pageFocus;
    if (event.defaultPrevented || isComposing(event)) return;
    if (keyOf(event) === 'Tab') return this.#onTab(event, isOurs);
    const { rules } = this.#entries.at(-1)!;
    if (event.key !== 'Escape' || (rules.modality === 'modal' && !isOurs)) return;
    event.preventDefault();
    rules.dismiss('escape');
  };

  #onTab(event: KeyboardEvent, isOurs: boolean): void {
    for (const { element, rules, returnTo } of this.#reachable) {
      const holdsFocus = (entry: StackedPopup): boolean => entry.element.contains(activeElementNear(element));
      if (rules.modality === 'modal') {
        const isAbove = this.#reachable.slice(0, -1).some(holdsFocus);
        if (isOurs && !isAbove && !event.defaultPrevented) trapTab(element, event);
        return;
      }
      const anchor = controlOf(rules.anchor());
      const opener = elementOf(anchor?.canFocus ? anchor : returnTo[0]);
      if (opener && !event.defaultPrevented) tabAfter(opener, element, event, () => rules.dismiss('tab'));
    }
  }
}
