import type { PathFigure } from '../../../figures/path-figure.js';
import type { Extent } from '../../../geometry/extent.js';
import type { MatrixLike } from '../../../geometry/matrix.js';
import { STRIP_NUMBERS, type Coverage } from '../../../path/coverage/coverage-grid.js';
import type { Store } from '../memory/store.js';
import { StoredCoverage } from '../quads/coverage-quads.js';
import type { Quality } from '../quads/quad-painter.js';

/** Offsets that differ by less than this many pixels give the same coverage. */
const PHASE_SLACK = 1e-6;
/** How many places within a pixel, or sizes, one figure is remembered at. */
const MASKS_PER_FIGURE = 4;

/** The coverage of a figure under one transform. It serves wherever that is moved by whole pixels. */
export class CoverageMask extends StoredCoverage {
  /** The frame in which it was made, and the one in which it was last let go. */
  madeIn = 0;
  idleSince = 0;

  constructor(
    private readonly cache: CoverageMasks,
    coverage: Coverage,
    /** The transform, and the pixels that were covered, both less the whole pixels of its offset. */
    readonly key: readonly number[],
    /** Whether overlaps were left unresolved, for speed. */
    readonly isRough: boolean,
    readonly siblings: CoverageMask[],
  ) {
    super(cache.store, coverage);
  }

  override release(): void {
    if (!--this.users) this.cache.setIdle(this);
  }
}

function keyOf({ a, b, c, d, e, f }: MatrixLike, { minX, minY, maxX, maxY }: Extent): number[] {
  const x = Math.floor(e + PHASE_SLACK);
  const y = Math.floor(f + PHASE_SLACK);
  return [e - x, f - y, a, b, c, d, minX - x, minY - y, maxX - x, maxY - y];
}

/** A stage's rasterised paths. One that nothing shows any more is kept for a frame, in case it is painted again. */
export class CoverageMasks {
  readonly #byFigure = new WeakMap<PathFigure, CoverageMask[]>();
  #idle: CoverageMask[] = [];
  #frame = 0;

  constructor(readonly store: Store) {}

  find(figure: PathFigure, toDevice: MatrixLike, window: Extent, quality: Quality): CoverageMask | undefined {
    const masks = this.#byFigure.get(figure);
    if (!masks) return;
    const key = keyOf(toDevice, window);
    const isSame = (value: number, i: number): boolean =>
      i < 2 ? Math.abs(value - key[i]) < PHASE_SLACK : value === key[i];
    return masks.find(
      (mask) =>
        mask.key.every(isSame) &&
        (!mask.isRough || quality === 'draft' || (quality === 'moving' && mask.madeIn === this.#frame)),
    );
  }

  knows(figure: PathFigure): boolean {
    return this.#byFigure.has(figure);
  }

  /** The caller must hold the result. */
  add(
    figure: PathFigure,
    toDevice: MatrixLike,
    window: Extent,
    coverage: Coverage,
    isRough: boolean,
  ): CoverageMask {
    let masks = this.#byFigure.get(figure);
    if (!masks) this.#byFigure.set(figure, (masks = []));
    const key = keyOf(toDevice, window);
    const { strips } = coverage;
    for (let i = 0; i < strips.length; i += STRIP_NUMBERS) {
      strips[i] -= window.minX;
      strips[i + 1] -= window.minY;
    }
    const mask = new CoverageMask(this, coverage, key, isRough, masks);
    mask.madeIn = this.#frame;
    if (masks.unshift(mask) > MASKS_PER_FIGURE) masks.pop();
    return mask;
  }

  setIdle(mask: CoverageMask): void {
    if (!mask.idleSince) this.#idle.push(mask);
    mask.idleSince = this.#frame + 1;
  }

  /** Call after each frame. */
  sweep(): void {
    this.#frame++;
    this.#idle = this.#idle.filter((mask) => {
      if (!mask.users && mask.idleSince === this.#frame) return true;
      mask.idleSince = 0;
      if (mask.users) return false;
      const place = mask.siblings.indexOf(mask);
      if (place >= 0) mask.siblings.splice(place, 1);
      this.store.free(mask.address, mask.count);
      return false;
    });
  }
}
