import type { Extent } from '../geometry/extent.js';
import type { Bitmap, Resource } from '../paint/bitmap.js';
import type { FilterQuality } from '../paint/image-source.js';
import type { Mesh } from '../paint/mesh.js';
import { BLACK, type Finish, type Paint, type PaintSource } from '../paint/paint.js';
import { Region } from '../paint/region.js';
import { linePath, ovalPath, rectPath, roundRectPath } from '../path/figures.js';
import type { FillRule, PathData } from '../path/path-data.js';
import type { SceneNode } from './node.js';

/** A rectangle with four equal, elliptical corners, perhaps turned: all that is drawn without a path. */
export class Box {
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

/** Part of a bitmap, in its own pixels, stretched over a rectangle. */
export interface Sprite {
  readonly bitmap: Bitmap;
  readonly sourceX: number;
  readonly sourceY: number;
  readonly sourceWidth: number;
  readonly sourceHeight: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly quality: FilterQuality;
  /** Whether edges fall on whole pixels, so that neighbouring sprites meet without a seam. */
  readonly hasHardEdges?: boolean;
  /** Whether to move it to the nearest device pixel when its pixels are the size of the device's. */
  readonly snaps?: boolean;
}

/**
 * What a shape describes itself to. This class decides what fills and strokes mean; a subclass draws
 * them, measures them or tests a point against them, so the three cannot disagree.
 */
export abstract class Painter {
  node!: SceneNode;
  protected readonly box = new Box();

  /** Device pixels per unit, the most in any direction. Anything made for it is painted anew when it changes much. */
  abstract get scale(): number;

  /** With `mask`, the bitmap's alpha is painted with that source; otherwise its colours are drawn. */
  abstract sprite(sprite: Sprite, mask: PaintSource | null, finish: Finish): void;

  /** With a null source, only the vertex colours are drawn. */
  abstract mesh(mesh: Mesh, source: PaintSource | null, finish: Finish): void;

  protected abstract paintBox(box: Box, source: PaintSource, finish: Finish): void;

  protected abstract paintRegion(region: Region, source: PaintSource, finish: Finish): void;

  /**
   * For content that is costly to prepare, such as text: says that it fills `extent` and asks whether
   * to go on and paint it. Only drawing, and only near the view, answers yes.
   */
  reserve(extent: Extent): boolean {
    const { minX, minY, width, height } = extent;
    this.paintBox(this.#setBox(minX, minY, width, height, 0, 0), BLACK, OPAQUE);
    return false;
  }

  /** Has the node painted anew once `scale` leaves this range, given as multiples of what it is now. */
  keepWhileScale(_least: number, _most: number): void {}

  /** Keeps a resource alive for as long as what is being painted is on the stage. */
  hold(_resource: Resource): void {}

  /** Overrides the box that `relativeTo: 'shape'` means, for the rest of this node. */
  setShapeBounds(_extent: Extent): void {}

  /** A rectangle, round rectangle or oval. The radii must fit. */
  roundRect(x: number, y: number, width: number, height: number, rx: number, ry: number, paint: Paint): void {
    this.#setBox(x, y, width, height, rx, ry);
    this.#paintRoundRect(paint);
  }

  /** With neither a fill nor a stroke, fills black. */
  path(path: PathData, rule: FillRule, paint: Paint): void {
    if (paint.fill !== null || paint.stroke === null)
      this.paintRegion(Region.fill(path, rule), paint.fill ?? BLACK, paint);
    if (paint.stroke !== null) this.strokePath(path, paint.stroke, paint);
  }

  strokePath(path: PathData, source: PaintSource, paint: Paint): void {
    if (paint.strokeWidth >= 0) this.paintRegion(Region.stroke(path, paint), source, paint);
  }

  /** A line has no inside, so it is stroked with `lineSource`. */
  line(x1: number, y1: number, x2: number, y2: number, paint: Paint): void {
    if (paint.pathEffect)
      return this.strokePath(this.figure(linePath, x1, y1, x2, y2), lineSource(paint), paint);
    const length = Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2);
    if (length === 0 && paint.strokeCap === 'butt') return;
    const box = this.#setBox((x1 + x2 - length) / 2, (y1 + y2) / 2, length, 0, 0, 0);
    if (length > 0) {
      box.cos = (x2 - x1) / length;
      box.sin = (y2 - y1) / length;
    }
    this.#paintSegment(paint, paint.strokeCap === 'butt');
  }

  /** A dot as wide as the stroke: round if the cap is, and otherwise square. */
  dot(x: number, y: number, paint: Paint): void {
    this.#setBox(x, y, 0, 0, 0, 0);
    this.#paintSegment(paint, false);
  }

  /** Calls `make`, unless the node's last figure was made in the same way. Paths are cached by identity. */
  figure<A extends unknown[]>(make: (...args: A) => PathData, ...args: A): PathData {
    const last = this.node.memo as { make: unknown; args: unknown[]; path: PathData } | null;
    if (last?.make === make && args.every((value, i) => value === last.args[i])) return last.path;
    const path = make(...args);
    this.node.memo = { make, args, path };
    return path;
  }

  #setBox(x: number, y: number, width: number, height: number, rx: number, ry: number): Box {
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

  /** Gives the flat box its stroke's width and caps. */
  #paintSegment(paint: Paint, isButt: boolean): void {
    const { box } = this;
    const reach = paint.strokeWidth / 2;
    if (reach < 0) return;
    if (reach === 0) {
      // A hairline around the flat box also reaches half a pixel past its ends.
      box.strokeWidth = 0;
      if (isButt) box.halfWidth = Math.max(box.halfWidth - 0.5 / this.scale, 0);
    } else {
      box.halfHeight = reach;
      if (!isButt) box.halfWidth += reach;
      if (paint.strokeCap === 'round') box.rx = box.ry = reach;
    }
    this.paintBox(box, lineSource(paint), paint);
  }

  #paintRoundRect(paint: Paint): void {
    const { box } = this;
    const { fill, stroke } = paint;
    if (!(box.halfWidth > 0 && box.halfHeight > 0)) return;
    if (fill !== null || stroke === null) this.paintBox(box, fill ?? BLACK, paint);
    if (stroke === null || paint.strokeWidth < 0) return;

    // The outline of a stroked ellipse is not an ellipse, and a bevel is not a box's corner.
    const isBevelled =
      paint.strokeJoin === 'bevel' || (paint.strokeJoin === 'miter' && paint.strokeMiter < Math.SQRT2);
    if (paint.pathEffect || box.rx !== box.ry || (box.rx === 0 && isBevelled)) {
      const path = this.figure(boxPath, box.cx, box.cy, box.halfWidth, box.halfHeight, box.rx, box.ry);
      return this.strokePath(path, stroke, paint);
    }
    box.strokeWidth = paint.strokeWidth;
    box.hasRoundJoin = paint.strokeJoin === 'round';
    this.paintBox(box, stroke, paint);
  }
}

/** What shapes without an inside are painted with: the stroke, or else the fill, or else black. */
export function lineSource(paint: Paint): PaintSource {
  return paint.stroke ?? paint.fill ?? BLACK;
}

export const OPAQUE: Finish = { alpha: 1, colorFilter: null, blendMode: 'srcOver' };

function boxPath(
  cx: number,
  cy: number,
  halfWidth: number,
  halfHeight: number,
  rx: number,
  ry: number,
): PathData {
  const rect = [cx - halfWidth, cy - halfHeight, halfWidth * 2, halfHeight * 2] as const;
  if (rx === 0) return rectPath(...rect);
  if (rx >= halfWidth && ry >= halfHeight) return ovalPath(...rect);
  return roundRectPath(...rect, [rx, ry, rx, ry, rx, ry, rx, ry]);
}
