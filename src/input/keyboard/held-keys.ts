import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { canvasOf, isInPage } from '../../accessibility/page.js';
import { reject } from '../../base/check.js';
import { requireOwner } from '../../reactive/owner.js';
import { useContext } from '../../scene/context.js';
import type { Scene, Service } from '../../scene/scene.js';
import { NearestControl } from '../stated.js';

/** Keys pressed in these are for typing or choosing, and are no one else's to follow. */
const TAKES_KEYS =
  'input,textarea,select,[contenteditable]:not([contenteditable=false]),[role=combobox],[role=menu],[aria-modal]';
const SCROLLING_KEY = /^( |Arrow.+|Page.+|Home|End)$/;

interface HeldKey {
  readonly code: string;
  readonly key: string;
  /** The element that it was pressed in, and those around that. */
  readonly path: readonly EventTarget[];
}

/** The keys that are down in a scene's page. */
class HeldKeys implements Service {
  readonly keys = signal<readonly HeldKey[]>([]);
  /** Each says whether a key is followed by a control that has the focus, and so must not scroll the page. */
  readonly claims = new Set<(key: HeldKey) => boolean>();
  readonly #listening = new AbortController();

  constructor(scene: Scene) {
    const page = canvasOf(scene).ownerDocument;
    const options = { capture: true, signal: this.#listening.signal };
    const keep = (isKept: (key: HeldKey) => boolean): void => {
      const kept = this.keys.peek().filter(isKept);
      if (kept.length < this.keys.peek().length) scene.guard(() => (this.keys.value = kept));
    };
    const press = (event: KeyboardEvent): void => {
      const pressed = { code: event.code || event.key, key: event.key ?? '', path: event.composedPath() };
      const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
      if (!isShortcut && SCROLLING_KEY.test(pressed.key) && [...this.claims].some((claim) => claim(pressed)))
        event.preventDefault();
      const held = this.keys.peek();
      if (!held.some(({ code }) => code === pressed.code))
        scene.guard(() => (this.keys.value = [...held, pressed]));
    };
    // After the controls, since a key that is already prevented would not reach their handlers.
    page.addEventListener('keydown', press, { signal: options.signal });
    // macOS reports no release of the keys that came up while Command was down.
    page.addEventListener(
      'keyup',
      (up) => keep(({ code }) => code !== (up.code || up.key) && up.key !== 'Meta'),
      options,
    );
    // After each of these the release may go elsewhere. Captured on the window, `blur` is any element's too.
    for (const type of ['blur', 'focusin', 'contextmenu', 'visibilitychange'])
      page.defaultView!.addEventListener(type, () => keep(() => false), options);
  }

  dispose(): void {
    this.#listening.abort();
    this.keys.value = [];
  }
}

/**
 * A signal of whether any of these keys is held down. A key is named by its `code`, such as `'KeyW'` or
 * `'Space'`, which is the same on every layout, or by its `key`, such as `'Shift'`. Inside a focusable control it
 * follows the keys pressed there, and elsewhere those of the whole page. It turns false when the focus moves.
 *
 * @example
 * const left = useKeyHeld('ArrowLeft', 'KeyA');
 * onFrame((dt) => left.value && (x.value -= dt * 0.2));
 */
export function useKeyHeld(...names: string[]): ReadonlySignal<boolean> {
  const owner = requireOwner('useKeyHeld');
  if (!names.length || names.some((name) => typeof name !== 'string' || !name))
    reject('useKeyHeld', 'keys', "one or more names of keys, such as 'ArrowLeft' or 'KeyA'", names);
  const scene = owner.environment as Scene;
  if (!isInPage(scene)) return signal(false);
  const held = scene.service(HeldKeys);
  const chain = useContext(NearestControl)?.chain ?? [];
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const home = (): HTMLElement | undefined => chain.find((each) => each.isFocusable)?.semantics?.element;

  function isFollowed({ code, key, path }: HeldKey): boolean {
    if (!wanted.has(code.toLowerCase()) && !wanted.has(key.toLowerCase())) return false;
    const element = home();
    const end = element ? path.indexOf(element) : path.length;
    return end >= 0 && !path.slice(0, end).some((each) => (each as Element).matches?.(TAKES_KEYS));
  }

  const claim = (key: HeldKey): boolean => home() !== undefined && isFollowed(key);
  held.claims.add(claim);
  owner.addCleanup(() => held.claims.delete(claim));
  return computed(() => held.keys.value.some(isFollowed));
}
