import type { SvgTree } from './tree.js';

/** An SVG file, read. It never changes, and any number of `Svg` nodes can show it. */
export class SvgDocument {
  // Makes the type nominal, so that an object that merely has a size does not compile.
  declare private readonly brand: never;

  /** Its own width in CSS pixels: from its `width`, else its `viewBox`, else what it draws. */
  readonly width: number;
  /** Its own height, found in the same way. */
  readonly height: number;

  /** @internal */
  constructor(
    /** @internal */
    readonly tree: SvgTree,
    /** What the file asks for that is not drawn. Empty for most files. */
    readonly warnings: readonly string[],
    /** The ids of the elements that it draws, back to front. These are what `parts` can name. */
    readonly ids: readonly string[],
  ) {
    this.width = tree.width;
    this.height = tree.height;
    Object.freeze(warnings);
    Object.freeze(ids);
    Object.freeze(this);
  }
}
