import type { PathFigure } from '../../figures/path-figure.js';
import { areaScale, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { Resource } from '../../paint/bitmap.js';
import { arePolylines } from '../../path/polygons.js';
import type { Store } from '../memory/store.js';
import { tile, type Tiling } from './tiling.js';

/** Tilings that nothing shows are kept in case they come back, up to this many texels and frames. */
const IDLE_TEXELS = 1 << 19;
const IDLE_FRAMES = 90;

/** A region, tiled for a range of scales. Every node that paints it at such a scale shares it. */
export class TiledPath implements Resource {
  users = 0;
  idleSince = 0;

  constructor(
    readonly tiling: Tiling | null,
    /** From the tiles' coordinates to the path's. */
    readonly toPath: MatrixLike,
    readonly isLine: boolean,
    /** The basis's scale, stretch and shear, each rounded to a step. */
    readonly key: number,
    readonly siblings: TiledPath[],
    private readonly cache: TiledPaths,
  ) {}

  retain(): void {
    if (!this.users++) this.cache.setIdle(this, false);
  }

  release(): void {
    if (!--this.users) this.cache.setIdle(this, true);
  }
}

/** A stage's tiled paths. */
export class TiledPaths {
  readonly #byRegion = new WeakMap<PathFigure, TiledPath[]>();
  /** Oldest first. */
  readonly #idle = new Set<TiledPath>();
  #idleTexels = 0;
  #frame = 0;

  constructor(private readonly store: Store) {}

  /**
   * The tiling of a region for drawing under `m`. It is made in a basis that `m` only turns and scales by
   * less than √2 either way, so that a square in its space is nearly a pixel.
   */
  get(region: PathFigure, m: MatrixLike): TiledPath {
    const width = Math.sqrt(m.a * m.a + m.b * m.b);
    const height = areaScale(m) / width;
    const level = Math.round(Math.log2(width * height) / 2);
    const stretch = Math.round(Math.log2(width / height) * 3);
    const shear = Math.round(((m.a * m.c + m.b * m.d) / width / height) * 6);
    const key = (shear * 4096 + stretch) * 4096 + level;

    let siblings = this.#byRegion.get(region);
    if (!siblings) this.#byRegion.set(region, (siblings = []));
    for (const raster of siblings) if (raster.key === key) return raster;

    const [across, down] = [2 ** (level + stretch / 6), 2 ** (level - stretch / 6)];
    const basis = new Matrix().set(across, 0, (shear / 6) * down, down, 0, 0);
    const polygons = region.polygons(Math.max(across, Math.hypot(basis.c, down)));
    const tiling = tile(polygons, region.rule, basis, region.stroke?.cap === 'butt' ? 0.5 : 0, this.store);
    basis.e = -(tiling?.x ?? 0);
    basis.f = -(tiling?.y ?? 0);
    basis.invert(basis);
    const raster = new TiledPath(tiling, basis, arePolylines(polygons), key, siblings, this);
    siblings.push(raster);
    this.setIdle(raster, true);
    return raster;
  }

  setIdle(raster: TiledPath, isIdle: boolean): void {
    const texels = 64 + (raster.tiling?.texels ?? 0);
    this.#idleTexels += isIdle ? texels : -texels;
    raster.idleSince = this.#frame;
    if (isIdle) this.#idle.add(raster);
    else this.#idle.delete(raster);
  }

  /** Call after each frame. */
  sweep(): void {
    this.#frame++;
    for (const raster of this.#idle) {
      if (this.#idleTexels <= IDLE_TEXELS && this.#frame - raster.idleSince < IDLE_FRAMES) break;
      this.setIdle(raster, false);
      raster.siblings.splice(raster.siblings.indexOf(raster), 1);
      if (raster.tiling) this.store.free(raster.tiling.address, raster.tiling.texels);
    }
  }
}
