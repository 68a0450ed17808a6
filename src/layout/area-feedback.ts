import type { Axis, LayoutItem } from './item.js';

/** Content is taken to run away after this many steps in a row. One is not enough: a function may pick a layout. */
const RUNAWAY_STEPS = 2;
/** Content that gets a tenth nearer to some size in each step has reached it, in doubles, before this many. */
const MOST_STEPS = 400;
/** Content that is shrinking may have a floor of its own, so it counts as vanishing only once it is smaller than this. */
const NOTHING = 0.01;
/** Rounding must not make an overhang, or make one seem to lessen. */
const SLACK = 1e-6;

/** What a scope's children measured at one length of its area. */
interface Trial {
  readonly length: number;
  readonly reach: number;
  /** The size of each child, and of all that give it that. Null in an update's first trial, which is usually its only one. */
  readonly sizes: ReadonlyMap<LayoutItem, number> | null;
  /** How many trials in a row have changed the reach, left it no less far past the area, or shrunk every child. */
  readonly steps: number;
  readonly growing: number;
  readonly shrinking: number;
}

/**
 * A scope is as large as its children, which may in turn be worked out from its area, by any function, computed or
 * effect. Often that settles, as for a label in the middle of a shape. This watches one axis for the children with
 * which it never would, such as a label beyond the edge, or a curve across nine tenths of the area.
 */
export class AreaFeedback {
  /** The children that must not count towards the scope's size. */
  readonly chasers = new Set<LayoutItem>();
  /** What they would do: grow for ever, shrink to nothing, or creep down to the size of another child. */
  #course: 'grow' | 'vanish' | 'creep' = 'creep';
  #room = NaN;
  #last: Trial | null = null;
  /** The latest trial at another length. */
  #before: Trial | null = null;

  constructor(
    private readonly axis: Axis,
    /** Whether the layout places the scope. An inner one cannot see all that would stop its area from shrinking. */
    private readonly isOutermost: boolean,
  ) {}

  /** Whether the content can give the scope no size, so that it must take its room instead. */
  get isRunaway(): boolean {
    return this.chasers.size > 0 && this.#course !== 'creep';
  }

  /** Call whenever the children have been measured, in an area of `length`. Returns whether there is news. */
  observe(children: readonly LayoutItem[], length: number, room: number): boolean {
    const { chasers } = this;
    const hasEnded = !this.#last && chasers.size > 0 && !this.#keepChasers(children, length);
    // Other room is reason enough for other sizes.
    if (room !== this.#room) this.#before = null;
    else if (length !== this.#last?.length) this.#before = this.#last;
    this.#room = room;
    const counted = chasers.size ? children.filter((child) => !chasers.has(child)) : children;
    const { steps, growing, shrinking } = (this.#last = this.#trial(counted, length));
    const isStuck =
      this.isOutermost && ((shrinking >= RUNAWAY_STEPS && this.#hasVanished(counted)) || steps >= MOST_STEPS);
    if (growing < RUNAWAY_STEPS && !isStuck) return hasEnded;

    if (growing) this.#course = 'grow';
    else if (!chasers.size) this.#course = this.#hasFloor(counted) ? 'creep' : 'vanish';
    for (const child of counted) if (this.#hasChanged(child)) chasers.add(child);
    this.#room = NaN;
    return true;
  }

  /** Call when the scene has settled. What changes after that is no answer to the area's last size. */
  endUpdate(): void {
    this.#last = this.#before = null;
    if (!this.isRunaway) this.chasers.clear();
  }

  #sizeOf(child: LayoutItem): number {
    return child.sides[this.axis].size;
  }

  #hasChanged(child: LayoutItem): boolean {
    return this.#before!.sizes?.get(child) !== this.#sizeOf(child);
  }

  /** Some items, and all that give them their size. */
  #withParts(items: readonly LayoutItem[]): LayoutItem[] {
    return items.flatMap((item) => [item, ...this.#withParts(item.sizingParts(this.axis))]);
  }

  /** Whether anything has kept its size, and so would stop the area from shrinking past that. */
  #hasFloor(children: readonly LayoutItem[]): boolean {
    return this.#withParts(children).some((item) => !this.#hasChanged(item));
  }

  /** Whether nothing is left but the padding of inner scopes. */
  #hasVanished(items: readonly LayoutItem[]): boolean {
    return items.every((item) => {
      const parts = item.sizingParts(this.axis);
      return parts.length ? this.#hasVanished(parts) : this.#sizeOf(item) < NOTHING;
    });
  }

  #trial(children: readonly LayoutItem[], length: number): Trial {
    const before = this.#before;
    const reach = children.reduce((most, child) => Math.max(most, this.#sizeOf(child)), 0);
    const sizes = before && new Map(this.#withParts(children).map((child) => [child, this.#sizeOf(child)]));
    if (!before || reach === before.reach)
      return { length, reach, sizes, steps: 0, growing: 0, shrinking: 0 };
    const overhang = reach - length;
    const lastOverhang = before.reach - before.length;
    const isGrowing = length > before.length && overhang > SLACK && overhang > lastOverhang * (1 - SLACK);
    // What has a position has a size besides, which stops it short of nothing.
    const isShrinking =
      length < before.length &&
      reach < before.reach &&
      children.some((child) => !child.isPositioned) &&
      !this.#hasFloor(children);
    const [growing, shrinking] = [isGrowing ? before.growing + 1 : 0, isShrinking ? before.shrinking + 1 : 0];
    return { length, reach, sizes, steps: before.steps + 1, growing, shrinking };
  }

  /** Forgets the chasers that have gone, and all of them once the growing has ended. Returns whether any is left. */
  #keepChasers(children: readonly LayoutItem[], length: number): boolean {
    const { chasers } = this;
    const kept = children.filter((child) => chasers.has(child));
    chasers.clear();
    if (this.#course !== 'grow' || kept.some((child) => this.#sizeOf(child) > length))
      for (const child of kept) chasers.add(child);
    return chasers.size > 0;
  }
}
