import type { Extent } from '../geometry/extent.js';
import type { Matrix, MatrixLike } from '../geometry/matrix.js';
import type { Resource } from '../paint/bitmap.js';
import { BLACK, type Finish, type PaintSource } from '../paint/paint.js';
import type { PathData } from '../path/path-data.js';

/** A rectangle with four equal, elliptical corners, perhaps turned: all that is drawn without a path. */
export class PaintedBox {
  cx = 0.5;
  cy = 0.5;
  halfWidth = 0.5;
  halfHeight = 0.5;
  rx = 0.5;
  ry = 0.5;
  /** The direction of its width. */
  cos = 0.5;
  sin = 0.5;
  /** `FILLED`, or the width of a stroke along its edge; 0 is a hairline. */
  strokeWidth = 0.5;
  /** Whether a stroke is rounded even at a sharp corner. */
  hasRoundJoin = false;
}

export const FILLED = -1;

export type FigureKind = 'path' | 'sprite' | 'mesh' | 'points' | 'text' | 'pen' | 'foreign';

/**
 * A shape that is more than a box, as data: a `PathFigure`, `SpriteFigure`, `MeshFigure`, `PointsFigure` or
 * `TextFigure`, or a foreign one that only its own back end can draw. Figures may be reused, so keep none.
 */
export interface PaintedFigure {
  readonly kind: FigureKind;
  /** The same without strokes and shadows, which is what a brush that is relative to the shape spans. */
  readonly unstroked?: PaintedFigure;
  /** Adds a box around it, under `matrix`, to `extent`. One that is not tight may be quicker to find. */
  measure(extent: Extent, matrix: MatrixLike, isTight: boolean): void;
  /** Whether it comes within `slop` of a point, when drawn at `scale` device pixels a unit. */
  contains(x: number, y: number, slop: number, scale: number): boolean;
}

/** What a painter knows of the node that it paints. */
export interface PaintedNode {
  /** Its drawing area. Reading this makes the node follow it. */
  readonly size: { readonly width: number; readonly height: number };
  /** The last path that `memoPath` made for it. */
  pathMemo: { readonly make: unknown; readonly args: readonly unknown[]; readonly path: PathData } | null;
  /** Has it painted again. */
  refresh(): void;
  /** How its coordinates are scaled, turned and sheared on the stage. From now on, its bounds follow that. */
  followStageScale(): Matrix;
}

/** The part of a node that a painter is looking at. */
export interface Sight {
  /** From the node's coordinates to device pixels. */
  readonly toDevice: MatrixLike;
  /** In the node's coordinates; empty if no part matters. */
  readonly window: Extent;
}

/**
 * What a shape describes itself to. This class decides what fills and strokes mean; a subclass draws
 * them, measures them or tests a point against them.
 */
export abstract class Painter {
  node!: PaintedNode;
  protected readonly box = new PaintedBox();

  /** Content that is cheaper to measure than to draw, or that is never hit, goes by this. */
  abstract readonly purpose: 'draw' | 'measure' | 'hit';

  /** Device pixels per unit, the most in any direction. Anything made for it is painted anew when it changes much. */
  abstract get scale(): number;

  /** Paints anything else. See `paintPath`, `paintSprite` and `paintMesh`. */
  abstract figure(figure: PaintedFigure, source: PaintSource, finish: Finish): void;

  abstract paintBox(box: PaintedBox, source: PaintSource, finish: Finish): void;

  /**
   * For content that is costly to prepare, such as an SVG image: says that it fills `extent` and asks whether
   * to go on and paint it. Measuring and hit tests take the box for the content, and answer no.
   */
  isNearView(extent: Extent): boolean {
    if (this.purpose === 'draw') return true;
    const { minX, minY, width, height } = extent;
    this.paintBox(this.setBox(minX, minY, width, height, 0, 0), BLACK, OPAQUE);
    return false;
  }

  /** Has the node painted anew once `scale` leaves this range, given as multiples of what it is now. */
  keepWhileScale(_least: number, _most: number): void {}

  /**
   * The linear map from the node's coordinates to the stage's, for a stroke that may reach `reach` stage pixels from
   * its path. Asking has the node measured and painted anew when that map changes.
   */
  toStage(_reach: number): Matrix {
    this.keepWhileScale(1 - 1e-6, 1 + 1e-6);
    return this.node.followStageScale();
  }

  /**
   * What is being looked at of a shape within `extent`: the pixels being drawn, or those around a point being tested.
   * Null if all of it is wanted. Asking has the node painted anew whenever other pixels are.
   */
  sightOf(_extent: Extent): Sight | null {
    return null;
  }

  /** Whether a rough picture will do, as in motion. Call `markRough` on painting one. */
  get allowsRough(): boolean {
    return false;
  }

  /** Has the node painted again once things are at rest. */
  markRough(): void {}

  /** Keeps a resource alive for as long as what is being painted is on the stage. */
  hold(_resource: Resource): void {}

  /** Overrides the box that `relativeTo: 'shape'` means, for the rest of this node. */
  setShapeBounds(_extent: Extent): void {}

  /** Fills a rectangle, round rectangle or oval, whose radii must fit. `paintRoundRect` also strokes it. */
  fillRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    rx: number,
    ry: number,
    source: PaintSource,
    finish: Finish,
  ): void {
    if (width > 0 && height > 0) this.paintBox(this.setBox(x, y, width, height, rx, ry), source, finish);
  }

  /** Returns its one box, filled and upright. */
  setBox(x: number, y: number, width: number, height: number, rx: number, ry: number): PaintedBox {
    const { box } = this;
    box.cx = x + (box.halfWidth = width / 2);
    box.cy = y + (box.halfHeight = height / 2);
    box.rx = rx;
    box.ry = ry;
    box.cos = 1;
    box.sin = 0;
    box.strokeWidth = FILLED;
    box.hasRoundJoin = false;
    return box;
  }

  /** How far a hairline reaches from its centre, in the node's units. */
  get hairlineReach(): number {
    return 0.5 / this.scale;
  }
}

export const OPAQUE: Finish = { alpha: 1, colorFilter: null, blendMode: 'srcOver' };
