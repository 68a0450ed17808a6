import type { BlendMode } from './blend-mode.js';

/** Triangles with hard edges, as Skia's `drawVertices` takes them. */
export interface Mesh {
  /** x, y pairs. */
  readonly positions: ArrayLike<number>;
  /** Three vertex numbers a triangle. */
  readonly indices: ArrayLike<number>;
  /** One packed colour a vertex. */
  readonly colors: ArrayLike<number> | null;
  /** x, y pairs that say where each vertex samples the brush; the positions if null. */
  readonly textureCoordinates: ArrayLike<number> | null;
  /** How a brush (the source) is combined with the colours (the destination) when there are both. */
  readonly colorBlendMode: BlendMode;
}
