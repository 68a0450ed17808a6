import type { PathFigure } from '../../figures/path-figure.js';
import { Extent } from '../../geometry/extent.js';
import { areaScale, isConformal, keepsAxes, Matrix } from '../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../paint/paint.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import * as L from '../shaders/layout.js';
import { HAS_LINE_TILE, HAS_TILE } from '../shaders/tile.js';
import { TiledPaths } from './tiled-paths.js';
import { TILE_STRIDE } from './tiling.js';

const LONG_PATH_VERBS = 32;

const toBatch = /* @__PURE__ */ new Matrix();

/** A long path's stroke of at most a pixel is drawn from its centre line, as Skia draws all such strokes. */
export function isThin({ stroke, path }: PathFigure, painter: QuadPainter): boolean {
  if (!stroke?.width || path.verbs.length < LONG_PATH_VERBS) return false;
  return stroke.width * painter.scale < 1.001 && isConformal(painter.toDevice());
}

/** Writes a quad for each tile of a region. A centre line is drawn `lineWidth` wide; 0 is a hairline. */
export function writeTiles(
  painter: QuadPainter,
  region: PathFigure,
  source: PaintSource,
  finish: Finish,
  lineWidth: number,
): void {
  const toDevice = painter.toDevice();
  if (!(areaScale(toDevice) > 1e-60)) return;
  const joinsTiles = keepsAxes(toDevice);
  const raster = ((painter.rasters ??= new TiledPaths(painter.store)) as TiledPaths).get(region, toDevice);
  const { tiling, isLine, toPath } = raster;
  painter.hold(raster);
  if (!tiling || !painter.begin(isLine ? HAS_LINE_TILE : HAS_TILE, source, finish)) return;

  const { writer, color } = painter;
  const { tiles, tileWidth } = tiling;
  const { a, b, c, d, e, f } = toBatch.multiply(painter.matrix, toPath);
  const info =
    (painter.paintAddress << 8) |
    (isLine ? L.LINE_TILE : L.TILE) |
    (region.rule === 'evenOdd' ? L.EVEN_ODD : 0);
  for (let i = 0; i < tiles.length; i += TILE_STRIDE) {
    // Corners that land in the middle of a slanted side would leave cracks, so joined tiles are cut up again.
    const step = joinsTiles ? tiles[i + 2] - tiles[i] : tileWidth;
    if (step > tileWidth) writer.buffer.needsAxes = true;
    for (let left = tiles[i]; left < tiles[i + 2]; left += step) {
      const at = writer.add(1);
      const { floats, ints } = writer.words;
      floats[at] = a;
      floats[at + 1] = b;
      floats[at + 2] = c;
      floats[at + 3] = d;
      floats[at + 4] = e;
      floats[at + 5] = f;
      floats[at + 6] = left;
      floats[at + 7] = tiles[i + 1];
      floats[at + 8] = left + step;
      floats[at + 9] = tiles[i + 3];
      floats[at + 10] = isLine ? lineWidth / toPath.a : tiles[i + 4];
      floats[at + 11] = tiles[i + 5];
      ints[at + 12] = color;
      ints[at + 13] = tiles[i + 6];
      ints[at + 15] = info;
    }
  }
  writer.range.backdrop?.union(new Extent().copy(region.extent).grow(lineWidth).transform(painter.matrix));
}
