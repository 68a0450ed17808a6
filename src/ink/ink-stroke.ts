import { reject } from '../base/check.js';
import type { AffineTransform } from '../geometry/affine-transform.js';
import { Bounds } from '../geometry/bounds.js';
import { Extent } from '../geometry/extent.js';
import { hullOf, type Figure } from '../geometry/intersects.js';
import { IDENTITY, largestScale, type MatrixLike } from '../geometry/matrix.js';
import { Path, type PathLike } from '../path/path.js';
import { toPathData } from '../path/to-path-data.js';
import { InkBrush } from './brush/ink-brush.js';
import { checkInvertible, checkTransform } from './check.js';
import { StrokeInputBatch } from './inputs/stroke-input-batch.js';
import type { StrokeInput } from './inputs/stroke-input.js';
import { StrokeModel } from './model/stroke-model.js';
import type { TipState } from './model/tip-state.js';
import { cellsOf, type Cell } from './shape/cells.js';
import { InkFigure } from './shape/ink-figure.js';
import { hullsQuery, pathQuery, type Query } from './shape/query.js';

/** What a stroke can be tested against: a point or other figure, the area that a path fills, or another stroke. */
export type StrokeQuery = Figure | PathLike | InkStroke;

/**
 * A finished stroke: a brush, the inputs that it followed, and where it lies. Immutable, and usable without a DOM.
 * Its shape is worked out when first needed.
 *
 * @example
 * InkStroke.from(StockBrushes.marker(), [{ x: 10, y: 10, time: 0 }, { x: 90, y: 40, time: 120 }]);
 */
export class InkStroke {
  #tips: readonly TipState[] | null = null;
  #figure: InkFigure | null = null;
  #cells: Cell[] | null = null;
  #bounds: Bounds | null = null;

  private constructor(
    /** How it looks. */
    readonly brush: InkBrush,
    /** Its inputs, in its own units. They cannot be changed. */
    readonly inputs: StrokeInputBatch,
    /** From its own units to the world, in which it is drawn, measured and queried. */
    readonly strokeToWorld: AffineTransform,
  ) {}

  /** Copies the inputs, so that the batch can be used again. With no inputs, the stroke draws nothing. */
  static from(
    brush: InkBrush,
    inputs: Iterable<StrokeInput>,
    strokeToWorld: MatrixLike | readonly number[] = IDENTITY,
  ): InkStroke {
    const where = 'InkStroke.from';
    if (!(brush instanceof InkBrush)) reject(where, 'brush', 'an InkBrush', brush);
    if (typeof inputs !== 'object' || !inputs?.[Symbol.iterator])
      reject(where, 'inputs', 'a StrokeInputBatch or a list of inputs', inputs);
    const batch = inputs instanceof StrokeInputBatch ? inputs : new StrokeInputBatch().add(inputs);
    const matrix = checkInvertible(where, 'strokeToWorld', strokeToWorld);
    return new InkStroke(brush, batch.sealed(), matrix);
  }

  /** The box around its ink. All zeros if it has none. */
  get bounds(): Bounds {
    if (this.#bounds) return this.#bounds;
    const extent = new Extent();
    this.figure?.measure(extent, IDENTITY, true);
    const { minX, minY, maxX, maxY } = extent;
    return (this.#bounds = minX <= maxX ? Bounds.fromEdges(minX, minY, maxX, maxY) : Bounds.zero);
  }

  /** The edge of its ink, to be filled under the non-zero rule. */
  get outline(): Path {
    return Path.build((builder) => this.figure && builder.addPath(this.figure.region.path as Path));
  }

  /** The same inputs drawn with another brush. */
  withBrush(brush: InkBrush): InkStroke {
    if (!(brush instanceof InkBrush)) reject('InkStroke.withBrush', 'brush', 'an InkBrush', brush);
    return new InkStroke(brush, this.inputs, this.strokeToWorld);
  }

  /** The stroke moved, turned or scaled within the world. */
  transform(matrix: MatrixLike | readonly number[]): InkStroke {
    const toWorld = this.strokeToWorld.preMultiply(checkInvertible('InkStroke.transform', 'matrix', matrix));
    const stroke = InkStroke.from(this.brush, this.inputs, toWorld);
    stroke.#tips = this.#tips;
    return stroke;
  }

  /** Whether its ink shares any point with `query`, once that is mapped by `queryToWorld`. */
  intersects(query: StrokeQuery, queryToWorld: MatrixLike | readonly number[] = IDENTITY): boolean {
    const near = this.#queryOf('InkStroke.intersects', query, queryToWorld);
    return near !== null && this.#allCells.some((cell) => near.touches(cell));
  }

  /**
   * The share of its ink, from 0 to 1, that `query` touches. The stroke is counted in pieces about a brush
   * size long, each wholly or not at all.
   */
  coverage(query: StrokeQuery, queryToWorld: MatrixLike | readonly number[] = IDENTITY): number {
    const near = this.#queryOf('InkStroke.coverage', query, queryToWorld);
    let [touched, total] = [0, 0];
    for (const cell of near ? this.#allCells : []) {
      total += cell.area;
      if (near!.touches(cell)) touched += cell.area;
    }
    return total && touched / total;
  }

  /** @internal Null if it has no ink. */
  get figure(): InkFigure | null {
    const { brush, inputs } = this;
    if (!this.#tips && inputs.size) {
      const model = new StrokeModel(brush, inputs);
      model.update([], Infinity, Infinity);
      this.#tips = model.tips;
    }
    const tips = this.#tips;
    if (!tips?.length) return null;
    return (this.#figure ??= new InkFigure(
      { brush, tips, start: 0, end: tips.length },
      { matrix: this.strokeToWorld, origin: inputs.at(0)! },
    ));
  }

  get #allCells(): Cell[] {
    return (this.#cells ??= cellsOf(this.brush, this.figure?.part.tips ?? [], this.strokeToWorld));
  }

  /** Null if the query is nowhere near. */
  #queryOf(where: string, query: StrokeQuery, queryToWorld: MatrixLike | readonly number[]): Query | null {
    const matrix = checkTransform(where, 'matrix', queryToWorld);
    const extent = this.figure?.region.extent ?? new Extent();
    let result: Query;
    if (query instanceof InkStroke) {
      const other = query.figure?.region.extent;
      if (!other || !new Extent().copy(other).transform(matrix).overlaps(extent)) return null;
      result = hullsQuery(query.#allCells, matrix);
    } else if (typeof query === 'string' || query instanceof Path) {
      const tolerance = this.brush.epsilon * largestScale(this.strokeToWorld);
      result = pathQuery(toPathData(query, where, 'query'), matrix, tolerance);
    } else {
      const hull = hullOf(where, 'query', query);
      result = hullsQuery(hull ? [hull] : [], matrix);
    }
    return result.extent.overlaps(extent) ? result : null;
  }
}
