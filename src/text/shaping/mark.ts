import type { Context2D } from '../../base/platform.js';
import type { Extent } from '../../geometry/extent.js';

/** Something that the browser draws in one go: a word, or a line along some words. */
export interface Mark {
  /** A box around what it paints, from its left end on the baseline. Empty for white space. */
  readonly ink: Extent;
  /** How far the ink may stray from that box once magnified, since browsers round it. */
  readonly slack: number;
  /** Whether it has colours of its own, as emoji do. */
  readonly isColored: boolean;
  /** The atlas's own: where its pictures are. */
  atlasEntries: Map<unknown, unknown> | null;
  /**
   * Fills it, or strokes it with the context's `lineWidth`. `isPartial` says that the clip shows only a part
   * of it. May leave the context changed.
   */
  draw(context: Context2D, isStroke: boolean, isPartial: boolean): void;
}
