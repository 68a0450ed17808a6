import { Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { Scene } from '../../scene/scene.js';
import type { CanvasSurface, SurfacePool } from './surface.js';

/** A shape in pixels, without its colour. */
export interface Silhouette {
  /** Holds all that it paints. */
  readonly bounds: Extent;
  /** From the coordinates that `draw` uses, and gradients are therefore read in, to pixels. Null if they vary. */
  readonly space: MatrixLike | null;
  /** Paints it with the surface's style. */
  draw(surface: CanvasSurface): void;
  /** Adds it to the canvas's own clip. */
  clip?(surface: CanvasSurface): void;
}

/** In simple shapes; see `SceneNode.weight`. */
const LIGHT_WEIGHT = 1000;

export const isLight = ({ root }: Scene): boolean => root.weight <= LIGHT_WEIGHT;

/** The state of one drawing of a scene. */
export class CanvasFrame {
  /** How often exactness has been traded for speed. */
  shortCuts = 0;
  drawCalls = 0;

  constructor(
    /** Where drawing goes now. */
    public target: CanvasSurface,
    /** Holds the part of the target that its clips leave, in whole pixels. */
    public visible: Extent,
    readonly pool: SurfacePool,
    /** Whether a close likeness will do. */
    public isQuick: boolean,
    /** Whether the scene has so little in it that there is time to spare. */
    readonly isLight: boolean,
  ) {}

  /** Says whether a short cut may be taken, and notes that it has been. */
  takesShortCut(): boolean {
    if (this.isQuick) this.shortCuts++;
    return this.isQuick;
  }

  /** The whole pixels of `bounds` that can be seen. */
  seenPart(bounds: Extent): Extent {
    return new Extent().copy(bounds).roundOut().intersect(this.visible);
  }

  /** A surface with what `draw` has put on it. Release it to the pool. */
  offscreen(extent: Extent, draw: (surface: CanvasSurface) => void): CanvasSurface {
    const { target, visible } = this;
    const surface = (this.target = this.pool.take(extent));
    this.visible = extent;
    try {
      draw(surface);
      return surface;
    } finally {
      this.target = target;
      this.visible = visible;
    }
  }

  /** Draws a surface on another, and releases it. */
  spend(surface: CanvasSurface, target: CanvasSurface, placement?: MatrixLike): void {
    target.draw(surface, placement);
    this.pool.release(surface);
  }
}
