import type { Extent } from '../../../geometry/extent.js';
import type { MatrixLike } from '../../../geometry/matrix.js';

/** Where and how something is drawn on the canvas. */
export interface DrawKey {
  readonly matrix: MatrixLike;
  readonly visible: Extent;
  /** All that decides what unchanged quads look like. A mask is drawn anew each time, so is never the same. */
  readonly numbers: readonly number[];
}

/** A chunk or a layer, as one frame drew it on the canvas. */
export interface LastDraw {
  /** The pixels that it may have touched. */
  readonly box: Extent;
  readonly key: DrawKey;
  /** Its number among all draws so far. */
  readonly order: number;
  /** Whether the next frame draws it in the same way. */
  isRepeated: boolean;
}
