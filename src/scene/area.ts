import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Point } from '../geometry/point.js';

/** Whether rows and text run left to right or right to left. */
export type LayoutDirection = 'ltr' | 'rtl';

/** The size of a drawing area, in CSS pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
  /** The smaller of the two. */
  readonly minDimension: number;
  /** The larger of the two. */
  readonly maxDimension: number;
}

/** What a tracked prop or child function is given. Reading any of it makes the function follow it. */
export interface Scope {
  /** The size of the drawing area. */
  readonly size: Size;
  /** The middle of the drawing area. */
  readonly center: Point;
  /** Device pixels per CSS pixel. */
  readonly density: number;
  /** The reading direction here. */
  readonly layoutDirection: LayoutDirection;
}

/** What an area takes from the one around it. */
export interface Ambience {
  readonly pixelRatio: ReadonlySignal<number>;
  readonly direction: ReadonlySignal<LayoutDirection>;
}

/** An endless area leaves nothing to fill, and has its middle at the origin. */
export const fillable = (length: number): number => (length < Infinity ? length : 0);

export function sizeOf(width: number, height: number): Size {
  const [w, h] = [Math.abs(width), Math.abs(height)];
  return { width, height, minDimension: Math.min(w, h), maxDimension: Math.max(w, h) };
}

/** A drawing area. Built-in nodes read the plain fields; users' functions read the reactive `Scope`. */
export class Area implements Scope {
  width = 0;
  height = 0;
  /** Made on first use, since most areas never meet a tracked function. */
  #size: Signal<Size> | null = null;

  constructor(
    public ambience: Ambience,
    /** For the area that a layout gives one child: the layout's own, whose size it has until it is placed. */
    readonly outer?: Area,
  ) {
    if (outer) this.resize(outer.width, outer.height);
  }

  /** Whether any function has read its size. */
  get isFollowed(): boolean {
    return this.#size !== null;
  }

  /** The signal that functions follow its size by, once any has read that. */
  get sizeSignal(): ReadonlySignal<Size> | null {
    return this.#size;
  }

  get size(): Size {
    return (this.#size ??= signal(sizeOf(this.width, this.height))).value;
  }

  get center(): Point {
    const { width, height } = this.size;
    return { x: fillable(width) / 2, y: fillable(height) / 2 };
  }

  get density(): number {
    return this.ambience.pixelRatio.value;
  }

  get layoutDirection(): LayoutDirection {
    return this.ambience.direction.value;
  }

  /** Returns whether that was a change. Use `resizeInner` or `placeNode`, which also tell the nodes inside. */
  resize(width: number, height: number): boolean {
    if (width === this.width && height === this.height) return false;
    this.width = width;
    this.height = height;
    if (this.#size) this.#size.value = sizeOf(width, height);
    return true;
  }
}
