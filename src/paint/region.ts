import { Extent } from '../geometry/extent.js';
import { pathExtent } from '../path/extent.js';
import { flatten } from '../path/flatten.js';
import type { FillRule, PathData } from '../path/path-data.js';
import type { Polygons, Polylines } from '../path/polygons.js';
import { strokeOutline, type StrokeStyle } from '../path/stroke.js';
import type { Paint } from './paint.js';
import type { PathEffect } from './path-effect.js';

/** How far a flattened curve may stray from the true one, in device pixels. */
export const TOLERANCE = 0.04;

/** How many ways of painting one path are remembered. */
const REGIONS_PER_PATH = 6;

const regionsByPath = new WeakMap<PathData, Region[]>();

/**
 * The points that one fill or stroke of a path covers. Drawing, bounds and hit tests all read the
 * same region, and nodes that paint one path in one way share it.
 */
export class Region {
  #extent: Extent | null = null;
  #polygons: Polygons | null = null;
  #tolerance = 0;

  private constructor(
    readonly path: PathData,
    readonly rule: FillRule,
    /** Null for a fill. A width of 0 stands for the centre line, which painters give a width in pixels. */
    readonly stroke: StrokeStyle | null,
    readonly effect: PathEffect | null,
  ) {}

  static fill(path: PathData, rule: FillRule): Region {
    const known = regionsByPath.get(path)?.find((region) => !region.stroke && region.rule === rule);
    return known ?? remember(new Region(path, rule, null, null));
  }

  static stroke(path: PathData, paint: Paint, width = paint.strokeWidth): Region {
    const { strokeCap: cap, strokeJoin: join, strokeMiter: miter, pathEffect } = paint;
    const known = regionsByPath
      .get(path)
      ?.find(
        ({ stroke, effect }) =>
          stroke?.width === width &&
          stroke.cap === cap &&
          stroke.join === join &&
          stroke.miter === miter &&
          (effect === pathEffect || effect?.equals(pathEffect)),
      );
    return known ?? remember(new Region(path, 'nonZero', { width, cap, join, miter }, pathEffect));
  }

  /** A box that surely holds the region, found without flattening where that is possible. */
  get extent(): Extent {
    if (this.#extent) return this.#extent;
    const { stroke, effect } = this;
    const extent = new Extent();
    if (this.path.verbs.length) extent.set(...pathExtent(this.path));
    if (effect)
      extent.add(...pathExtent(effect.apply(this.path, (extent.width + extent.height) / 1e3 || 1).path));
    if (stroke) {
      const corner = Math.max(stroke.join === 'miter' ? stroke.miter : 1, Math.SQRT2);
      extent.grow((stroke.width / 2) * corner);
    }
    return (this.#extent = extent);
  }

  /** The outline, to be filled under `rule`, or else (see `isCentreLine`) the centre line. */
  polygons(scale: number): Polygons {
    const tolerance = TOLERANCE / 2 ** Math.round(Math.log2(scale));
    if (!this.#polygons || tolerance !== this.#tolerance) {
      const { path, filled } = this.effect?.apply(this.path, tolerance) ?? { path: this.path, filled: false };
      if (this.stroke?.width && !filled) this.#polygons = strokeOutline(path, this.stroke, tolerance);
      else {
        const { coords, ends, closed } = flatten(path, tolerance);
        this.#polygons = this.stroke && !filled ? ({ coords, ends, closed } as Polylines) : { coords, ends };
      }
      this.#tolerance = tolerance;
    }
    return this.#polygons;
  }
}

/** Whether `Region.polygons` gave a hairline's centre line instead of an outline. */
export function isCentreLine(polygons: Polygons): polygons is Polylines {
  return 'closed' in polygons;
}

function remember(region: Region): Region {
  const known = regionsByPath.get(region.path);
  if (!known) regionsByPath.set(region.path, [region]);
  else if (known.unshift(region) > REGIONS_PER_PATH) known.pop();
  return region;
}
