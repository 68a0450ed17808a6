import { number, type Readers } from '../scene/readers.js';
import { arrangement, BIAS, spread, type Alignment } from './alignment.js';
import { Container, type LayoutNode, type Pair } from './container.js';
import type { Axis, LayoutItem } from './item.js';
import { boxReaders, type LayoutValues } from './layout-props.js';

export function lineReaders(): Readers<LayoutValues> {
  return { ...boxReaders(), arrangement, gap: number };
}

/** Lays children out one after another along an axis. */
export class LinearLayout extends Container {
  readonly #main: Axis;
  readonly #cross: Axis;
  /** The children that take room, and how much they take together with the gaps. */
  #flow: LayoutItem[] = [];
  #length = 0;
  #hasWeights = false;
  /** From the top of the content to the baseline that children share. */
  #ascent = 0;

  constructor(node: LayoutNode, axis: Axis) {
    super(node);
    this.#main = axis;
    this.#cross = axis ? 0 : 1;
  }

  protected measureContent(room: Pair): Pair {
    const main = this.#main;
    const { gap } = this.values;
    const weighted: LayoutItem[] = [];
    let weights = 0;
    let used = 0;
    this.#hasWeights = false;
    for (const child of this.children) {
      child.prepare();
      const weight = this.#weightOf(child);
      this.#hasWeights ||= weight > 0;
      // Endless room cannot be shared out.
      if (weight && room[main] < Infinity) {
        weighted.push(child);
        weights += weight;
        used += gap;
      } else {
        this.#measureChild(child, child.sides[main].fraction ? room[main] : room[main] - used, room, null);
        if (!child.isBackdrop) used += (child.sides[main].size + gap) * child.presence;
      }
    }
    const spare = room[main] - used + gap;
    for (const child of weighted)
      this.#measureChild(child, (spare * this.#weightOf(child)) / weights, room, main);

    this.#flow = this.children.filter((child) => !child.isBackdrop);
    this.#length = 0;
    let presence = 0;
    for (const child of this.#flow) {
      this.#length += child.sides[main].size * child.presence;
      presence += child.presence;
    }
    this.#length += gap * Math.max(presence - 1, 0);
    const length = weights ? Math.max(room[main], this.#length) : Math.max(this.#length, 0);
    const thickness = this.#measureThickness();
    return main ? [thickness, length] : [length, thickness];
  }

  protected override contentUsesRoom(axis: Axis): boolean {
    return (axis === this.#main && this.#hasWeights) || super.contentUsesRoom(axis);
  }

  protected override takeSize(): void {
    super.takeSize();
    this.baseline = null;
    const size: Pair = [this.sides[0].size - this.padding[0], this.sides[1].size - this.padding[1]];
    if (!this.#flow.some((child) => child.baseline !== null)) return;
    this.#walk(size, (child, _x, y) => {
      if (child.baseline !== null) this.baseline = this.inset[1] + y + child.baseline;
      return this.baseline !== null;
    });
  }

  protected placeContent(size: Pair): void {
    this.#walk(size, (child, x, y, width, height) => this.put(child, x, y, width, height));
  }

  /** Offers each child's place in content of a given size, until `visit` returns true. */
  #walk(
    size: Pair,
    visit: (child: LayoutItem, x: number, y: number, width: number, height: number) => unknown,
  ): void {
    const main = this.#main;
    const cross = this.#cross;
    const flow = this.#flow;
    let spare = size[main] - this.#length;
    let looseCount = 0;
    for (const child of flow) if (child.sides[main].isLoose) looseCount++;
    // Children with no length of their own share what is spare.
    const share = looseCount && Math.max(spare, 0) / looseCount;
    spare -= share * looseCount;
    const [before, between] = spread(this.values.arrangement, spare, flow.length);

    let along = before;
    for (const child of flow) {
      const alignment = this.#alignmentOf(child);
      const length = child.sides[main].within(child.sides[main].size + share, false);
      const thickness = child.sides[cross].within(size[cross], alignment === 'stretch');
      const across = this.#isOnBaseline(child)
        ? this.#ascent - child.baseline!
        : (size[cross] - thickness) * BIAS[alignment][cross];
      if (
        main ? visit(child, across, along, thickness, length) : visit(child, along, across, length, thickness)
      )
        return;
      along += (length + this.values.gap) * child.presence + between;
    }
  }

  #measureChild(child: LayoutItem, length: number, room: Pair, tightAxis: Axis | null): void {
    if (this.#main) child.measure(room[0], Math.max(length, 0), tightAxis);
    else child.measure(Math.max(length, 0), room[1], tightAxis);
  }

  #measureThickness(): number {
    let thickness = 0;
    let descent = 0;
    this.#ascent = 0;
    for (const child of this.#flow) {
      const { size } = child.sides[this.#cross];
      thickness = Math.max(thickness, size);
      if (!this.#isOnBaseline(child)) continue;
      this.#ascent = Math.max(this.#ascent, child.baseline!);
      descent = Math.max(descent, size - child.baseline!);
    }
    return Math.max(thickness, this.#ascent + descent);
  }

  /** Filling along the line means taking what the others leave, wherever among them the child stands. */
  #weightOf(child: LayoutItem): number {
    return child.isHidden ? 0 : child.weight || Number(child.sides[this.#main].fraction === 1);
  }

  #alignmentOf(child: LayoutItem): Alignment {
    return child.alignSelf ?? this.values.alignment ?? 'start';
  }

  #isOnBaseline(child: LayoutItem): boolean {
    return !this.#main && child.baseline !== null && this.#alignmentOf(child) === 'baseline';
  }
}
