import { signal, type Signal } from '@preact/signals-core';
import { Extent } from '../geometry/extent.js';
import { clamp } from '../geometry/scalar.js';
import { runWithOwner } from '../reactive/owner.js';
import { fillable, sizeOf, type LayoutDirection } from '../scene/area.js';
import type { Factory } from '../scene/description.js';
import { DISPOSED } from '../scene/flags.js';
import { defineScope } from '../scene/kind.js';
import type { Readers } from '../scene/readers.js';
import type { ScopeNode } from '../scene/scope-node.js';
import { AXES, type Axis, type LayoutItem } from './item.js';
import { LAYOUT_DEFAULTS, type LayoutValues, type Sizing } from './layout-props.js';
import { ParentItem } from './scope-item.js';

export type LayoutNode = ScopeNode<LayoutValues, Container>;

/** A width and a height. */
export type Pair<T = number> = [T, T];

function refreshInside(scope: ScopeNode): void {
  for (const child of scope.children) {
    child.refresh();
    if (child.kind.isScope) refreshInside(child as ScopeNode);
  }
}

/** A layout node: settles its own size and padding, and leaves its content to a subclass. */
export abstract class Container extends ParentItem {
  protected readonly values: LayoutValues;
  /** The padding at the start and top, and the total each way. */
  protected readonly inset: Pair = [0, 0];
  protected readonly padding: Pair = [0, 0];
  /** Whether neither side depends on its content. */
  protected isSizeKnown = false;
  readonly #direction: Signal<LayoutDirection>;
  #reported: Pair | null = null;
  #willReport = false;

  constructor(node: LayoutNode) {
    super(node as ScopeNode);
    this.values = node.values;
    const { area, childArea } = node;
    this.#direction = signal(area.ambience.direction.peek());
    childArea.ambience = { pixelRatio: area.ambience.pixelRatio, direction: this.#direction };
    // A first guess, so that children's functions never meet an empty area that is not to be.
    childArea.resize(fillable(area.width), fillable(area.height));
  }

  /** Measures the children in `room`, sets `baseline`, and returns what they need. Null is for a loose side. */
  protected abstract measureContent(room: Pair): Pair<number | null>;

  /** Places the children inside the padding. */
  protected abstract placeContent(size: Pair): void;

  /** Whether what the children need along `axis` depends on the room. */
  protected contentUsesRoom(axis: Axis): boolean {
    return this.children.some((child) => child.sides[axis].usesRoom);
  }

  update(): void {
    const direction = this.values.layoutDirection ?? this.node.area.ambience.direction.peek();
    if (direction === this.#direction.peek()) return;
    this.#direction.value = direction;
    refreshInside(this.node);
  }

  override release(): void {
    this.parent = null;
    this.invalidate();
  }

  layOutAlone(): void {
    const { width, height } = this.node.size;
    this.measure(width, height);
    this.arrange(this.sides[0].within(fillable(width), false), this.sides[1].within(fillable(height), false));
  }

  protected override readProps(): void {
    const { width, height, weight, alignSelf, padding } = this.values;
    this.weight = weight;
    this.alignSelf = alignSelf;
    this.sides[0].fraction = width.fraction ?? 0;
    this.sides[1].fraction = height.fraction ?? 0;

    const {
      all = 0,
      horizontal = all,
      vertical = all,
      left,
      right,
      top = vertical,
      bottom = vertical,
    } = padding;
    const start = (this.#isMirrored ? right : left) ?? padding.start ?? horizontal;
    const end = (this.#isMirrored ? left : right) ?? padding.end ?? horizontal;
    this.inset[0] = start;
    this.inset[1] = top;
    this.padding[0] = start + end;
    this.padding[1] = top + bottom;
  }

  protected takeSize(): void {
    const { sides, padding } = this;
    const { aspectRatio } = this.values;
    const known: Pair<number | null> = [this.#knownSize(0), this.#knownSize(1)];
    const room: Pair = [this.#room(0), this.#room(1)];
    if (aspectRatio) {
      const fit = Math.min(room[0], room[1] * aspectRatio);
      if (known[0] === null && (known[1] !== null || fit < Infinity))
        known[0] = this.#limited(0, known[1] === null ? fit : known[1] * aspectRatio);
      if (known[0] !== null) known[1] ??= this.#limited(1, known[0] / aspectRatio);
    }
    this.isSizeKnown = !known.includes(null);
    const inner = (axis: Axis): number => Math.max((known[axis] ?? room[axis]) - padding[axis], 0);
    const content = this.measureContent([inner(0), inner(1)]);

    for (const axis of AXES) {
      const side = sides[axis];
      const { pixels, fraction } = this.#sizing(axis);
      const isFixed = pixels !== undefined && this.tightAxis !== axis;
      side.size = known[axis] ?? this.#limited(axis, (content[axis] ?? 0) + padding[axis]);
      side.limit = known[axis] ?? this.#limited(axis, Infinity);
      side.isLoose = known[axis] === null && content[axis] === null && !side.size;
      side.usesRoom =
        !isFixed && (known[axis] !== null || !!(fraction ?? aspectRatio) || this.contentUsesRoom(axis));
    }
  }

  protected override placeChildren(givenWidth: number, givenHeight: number): void {
    const { node, sides, padding } = this;
    const width = Math.min(givenWidth, sides[0].limit);
    const height = Math.min(givenHeight, sides[1].limit);
    node.resizeInner(width, height);
    for (const child of this.children) if (child.isBackdrop) this.cover(child);
    this.placeContent([Math.max(width - padding[0], 0), Math.max(height - padding[1], 0)]);
    this.isReordered = false;
    this.reportSize();
  }

  protected override ownReach(): Extent {
    const { width, height } = this.node.childArea;
    return new Extent().set(0, 0, this.sides[0].isLoose ? 0 : width, this.sides[1].isLoose ? 0 : height);
  }

  /** Has `onResize` called once the layout has settled, if the size is new by then. */
  protected reportSize(): void {
    if (!this.values.onResize || this.#willReport) return;
    this.#willReport = true;
    this.node.scene.afterUpdate(() => this.#report());
  }

  protected sizeToReport(): Pair {
    const { width, height } = this.node.childArea;
    return [width, height];
  }

  /** Gives a child the whole area, padding and all. */
  protected cover(child: LayoutItem): void {
    child.place(0, 0, this.node.childArea.width, this.node.childArea.height);
  }

  /** Places a child, from the start and top of the content. */
  protected put(child: LayoutItem, x: number, y: number, width: number, height: number): void {
    const start = this.inset[0] + x;
    const left = this.#isMirrored ? this.node.childArea.width - start - width : start;
    child.place(left, this.inset[1] + y, width, height, this.isReordered);
  }

  get #isMirrored(): boolean {
    return this.#direction.peek() === 'rtl';
  }

  #sizing(axis: Axis): Sizing {
    return axis ? this.values.height : this.values.width;
  }

  /** Where they disagree, the minimum wins. */
  #limited(axis: Axis, size: number): number {
    const { minWidth, maxWidth, minHeight, maxHeight } = this.values;
    const least = axis ? minHeight : minWidth;
    return clamp(size, least, Math.max(axis ? maxHeight : maxWidth, least));
  }

  #room(axis: Axis): number {
    return this.#limited(axis, this.#sizing(axis).isUnbounded ? Infinity : this.sides[axis].room);
  }

  /** Its size along an axis, if that does not depend on its content. */
  #knownSize(axis: Axis): number | null {
    const { room } = this.sides[axis];
    const { pixels, fraction = NaN } = this.#sizing(axis);
    const size = this.tightAxis === axis ? room : (pixels ?? fraction * room);
    return Number.isFinite(size) ? this.#limited(axis, size) : null;
  }

  #report(): void {
    const { flags, owner } = this.node;
    this.#willReport = false;
    if (flags & DISPOSED) return;
    const [width, height] = this.sizeToReport();
    if (width === this.#reported?.[0] && height === this.#reported[1]) return;
    this.#reported = [width, height];
    runWithOwner(owner, () => this.values.onResize?.(sizeOf(width, height)));
  }
}

/** Makes a layout node. Props without a reader keep their defaults. */
export function defineLayout<P>(
  name: string,
  readers: Partial<Readers<LayoutValues>>,
  create: (node: LayoutNode) => Container,
): Factory<P> {
  return defineScope<P, LayoutValues, Container>({
    name,
    defaults: LAYOUT_DEFAULTS,
    readers: readers as Readers<LayoutValues>,
    hasArea: true,
    placesChildren: true,
    setUp: create,
    update: (_values, node) => node.state.update(),
    measure: (_values, _maxWidth, { childArea }) => childArea,
  });
}
