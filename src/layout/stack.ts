import { BIAS } from './alignment.js';
import { Container, type Pair } from './container.js';
import { AXES, type Axis, type LayoutItem } from './item.js';

/** Lays children out on top of one another. */
export class Stack extends Container {
  override get ignoresReach(): boolean {
    return this.isSizeKnown;
  }

  protected measureContent(room: Pair): Pair<number | null> {
    const content: Pair<number | null> = [null, null];
    let isEmpty = true;
    for (const child of this.children) {
      child.measure(room[0], room[1]);
      if (child.isHidden) continue;
      isEmpty = false;
      for (const axis of AXES) {
        const { size, isLoose } = child.sides[axis];
        if (!isLoose)
          content[axis] = Math.max(content[axis] ?? 0, size - (child.isPositioned ? this.padding[axis] : 0));
      }
    }
    // With only a background it has no size of its own either, but with nothing at all it is empty.
    return isEmpty ? [0, 0] : content;
  }

  protected override takeSize(): void {
    super.takeSize();
    const first = this.children.find(
      (child) => child.baseline !== null && !child.isBackdrop && !child.isPositioned,
    );
    const height = this.sides[1].size - this.padding[1];
    this.baseline = first ? this.inset[1] + this.#offset(first, 1, height) + first.baseline! : null;
  }

  protected placeContent([width, height]: Pair): void {
    for (const child of this.children) {
      if (child.isBackdrop) continue;
      if (child.isPositioned) this.cover(child);
      else
        this.put(
          child,
          this.#offset(child, 0, width),
          this.#offset(child, 1, height),
          this.#size(child, 0, width),
          this.#size(child, 1, height),
        );
    }
  }

  #size(child: LayoutItem, axis: Axis, extent: number): number {
    return child.sides[axis].within(extent, (child.alignSelf ?? this.values.alignment) === 'stretch');
  }

  #offset(child: LayoutItem, axis: Axis, extent: number): number {
    const alignment = child.alignSelf ?? this.values.alignment ?? (child.isCentered ? 'center' : 'topStart');
    return (extent - this.#size(child, axis, extent)) * BIAS[alignment][axis];
  }
}
