import type { SceneNode } from '../scene/node.js';
import type { Scene, Service } from '../scene/scene.js';
import { arrange, type ElementOrder } from './arrange.js';
import { MirrorLayer } from './mirror-layer.js';
import { canvasOf, isInPage } from './page.js';
import { Reflection } from './reflection.js';

/** Up to this many elements, in less than this many milliseconds, follow every frame. */
const FEW = 64;
const CHEAP = 2;
/** Milliseconds without a frame that count as rest. */
const REST = 120;
/** A sync waits this many times as long as the last one took, so the mirror's share of the time stays small. */
const THRIFT = 30;
/** What the browser spends on laying out one changed element, in milliseconds, at a guess on the high side. */
const LAYOUT_COST = 0.05;

/** Keeps invisible elements over the canvas, in step with the nodes that screen readers should find. */
export class Mirror implements Service {
  readonly layer: MirrorLayer;
  /** The few that must never lag, however many others there are: a field that is being typed in, say. */
  readonly everyFrame = new Set<Reflection>();
  readonly #reflections = new Map<SceneNode, Reflection>();
  #arrangement: ElementOrder | null = null;
  /** A control has come, which must be there for Tab at once. */
  #isUrgent = false;
  #timer = 0;
  #lastSync = 0;
  /** What the last two syncs took. The smaller counts, so that one hiccup changes nothing. */
  #costs = [0, 0];

  constructor(private readonly scene: Scene) {
    this.layer = new MirrorLayer(canvasOf(scene));
  }

  /** Mirrors a node until `remove`. `readText` makes it a piece of text. Unless `isUrgent`, it may wait for a rest. */
  add(node: SceneNode, readText: (() => string) | null = null, isUrgent = !readText): Reflection {
    const reflection = new Reflection(node, readText);
    this.#reflections.set(node, reflection);
    this.#arrangement = null;
    this.#isUrgent ||= isUrgent;
    return reflection;
  }

  remove(node: SceneNode): void {
    const reflection = this.#reflections.get(node);
    if (!reflection) return;
    reflection.remove();
    this.everyFrame.delete(reflection);
    this.#reflections.delete(node);
    this.#arrangement = null;
  }

  /** Whether this is in a DOM element of the user's, whose events are not the scene's. */
  isGuest(target: EventTarget | null): boolean {
    for (const { placeGuest, element } of this.everyFrame)
      if (placeGuest && element.contains(target as Node)) return true;
    return false;
  }

  afterFrame(): void {
    const { size } = this.#reflections;
    if (!size) return this.layer.hide();
    const cost = Math.min(...this.#costs);
    const pause = size <= FEW && cost < CHEAP ? 0 : (cost + size * LAYOUT_COST) * THRIFT;
    // A share of the processor's time is at stake, so this goes by the stopwatch and not by the frame's time.
    const now = performance.now();
    this.#lastSync ||= now;
    if (this.#isUrgent || now >= this.#lastSync + pause) this.sync();
    else {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.scene.guard(() => this.sync()), REST);
      for (const reflection of this.everyFrame)
        if (reflection.element.isConnected) reflection.updateWithOuter();
    }
  }

  afterMove(): void {
    const placement = this.#reflections.size && this.scene.host.placement?.();
    if (placement) this.layer.follow(placement);
  }

  /** Syncs now if the scene has changed since the last time. */
  catchUp(): void {
    this.scene.update();
    if (this.#timer || this.scene.changed.length) this.sync();
  }

  /** Brings the elements up to date now. With `realign`, also finds the canvas in the page again. */
  sync(realign = false): void {
    const { root } = this.scene;
    const { size } = this.#reflections;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#isUrgent = false;
    if (!size) return;
    this.layer.show(root.childArea.width, root.childArea.height, realign);
    this.afterMove();
    const start = performance.now();
    for (const [scope, children] of this.#arrangement?.scopes ?? []) {
      if (scope.children !== children) this.#arrangement = null;
    }
    this.#arrangement ??= this.#unveilGuests(arrange(root, this.layer.element, this.#reflections));
    for (const reflection of this.#arrangement.order) reflection.update();
    this.#lastSync = performance.now();
    this.#costs = [this.#lastSync - start, this.#costs[0]];
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#reflections.clear();
    this.layer.hide();
  }

  /** The mirror is invisible as one, unless it has guests. Then each branch without any hides itself. */
  #unveilGuests(arrangement: ElementOrder): ElementOrder {
    const shown = new Set<Reflection | null>();
    for (const reflection of this.everyFrame) {
      for (let at = reflection.placeGuest && reflection; at; at = at.outer) shown.add(at).add(null);
    }
    for (const each of arrangement.order) each.isVeiled = shown.has(each.outer) && !shown.has(each);
    this.layer.element.style.opacity = shown.size ? '1' : '0';
    return arrangement;
  }
}

/** Mirrors a node whose kind has `spokenText`, for as long as it is mounted. Call it in `setUp`. */
export function mirrorText<V, S>(node: SceneNode<V, S>): void {
  if (!isInPage(node.scene)) return;
  const mirror = node.scene.service(Mirror);
  mirror.add(node, () => node.kind.definition.spokenText!(node.values, node));
  node.owner.addCleanup(() => mirror.remove(node));
}
