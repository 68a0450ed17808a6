// Cuts a path into tiles, each with the few edges that reach it. The fragment shader finds exact coverage
// from those, so there is nothing to triangulate, and the time taken is linear in the path's size.
import { addPoints, Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { FillRule } from '../../path/path-data.js';
import { arePolylines, type Polygons } from '../../path/polygons.js';
import { LINE_TILE_MARGIN, TILE_MARGIN } from '../shaders/layout.js';
import { Words, type Store } from '../memory/store.js';

/** Numbers for each tile: left, top, right, bottom, winding at the top left, edge count, first edge's address. */
export const TILE_STRIDE = 7;

/** In raster units, which are about pixels. Smaller tiles mean more quads, and larger ones more edges per pixel. */
const SMALLEST_TILE = 8;
const ROOMY_TILE = 16;
const MOST_CELLS = 32768;
const MOST_CELLS_ACROSS = 2048;

/** A path cut into tiles. Positions are in raster units from (x, y). */
export interface Tiling {
  readonly x: number;
  readonly y: number;
  readonly tiles: readonly number[];
  /** The usual width of a tile. Runs of solid tiles are joined into wider ones. */
  readonly tileWidth: number;
  /** Where its edges are in the store. */
  readonly address: number;
  readonly texels: number;
}

// Scratch space: the pieces of edges as they are found, five words each, and two numbers for each cell.
const pieces = /* @__PURE__ */ new Words(1024);
const cells = /* @__PURE__ */ new Words(1024);
const PIECE = 5;
/** The edge being added, as x0, y0, x1, y1. As arguments, its numbers would be allocated. */
const edge = /* @__PURE__ */ new Float64Array(4);
const MOST_PIECES = 2 ** 23;

class Grid {
  readonly x: number;
  readonly y: number;
  readonly columns: number;
  readonly rows: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  pieceCount = 0;

  constructor(
    extent: Extent,
    edgeCount: number,
    readonly margin: number,
  ) {
    const { minX, minY, width, height } = extent.grow(margin).roundOut();
    const roomy = Math.min(Math.max(((width + height) * 4) / edgeCount, SMALLEST_TILE), ROOMY_TILE);
    const size = Math.max(roomy, Math.sqrt((width * height) / MOST_CELLS));
    const fit = (length: number): number =>
      Math.ceil(length / Math.min(Math.ceil(length / size - 0.25) || 1, MOST_CELLS_ACROSS));
    this.x = minX;
    this.y = minY;
    this.columns = Math.ceil(width / (this.tileWidth = fit(width)));
    this.rows = Math.ceil(height / (this.tileHeight = fit(height)));
    const length = this.columns * (this.rows + 1) * 2;
    cells.reserve(length);
    cells.ints.fill(0, 0, length);
  }

  /**
   * Clips `edge` to each column that it reaches, margins included, and gives the piece to the tiles there.
   * Where the path crosses a column's left side, the winding of the tiles further down changes by one.
   */
  addEdge(): void {
    const x0 = edge[0];
    const y0 = edge[1];
    const x1 = edge[2];
    const y1 = edge[3];
    const { margin, tileWidth, tileHeight, columns } = this;
    const slope = (y1 - y0) / (x1 - x0);
    const right = tileWidth + margin * 2;
    const lastColumn = Math.min(Math.floor((Math.max(x0, x1) + margin) / tileWidth), columns - 1);
    for (
      let column = Math.max(Math.floor((Math.min(x0, x1) - margin) / tileWidth), 0);
      column <= lastColumn;
      column++
    ) {
      const left = column * tileWidth - margin;
      const from = x0 - left;
      const to = x1 - left;
      if (from <= 0 && to <= 0) continue;
      const startX = from < 0 ? 0 : from > right ? right : from;
      const endX = to < 0 ? 0 : to > right ? right : to;
      const startY = startX === from || from === to ? y0 : y0 + (startX - from) * slope;
      const endY = endX === to || from === to ? y1 : y1 + (endX - to) * slope;
      const firstRow = Math.max(Math.floor((Math.min(startY, endY) - margin) / tileHeight), 0);
      const lastRow = Math.min(Math.floor((Math.max(startY, endY) + margin) / tileHeight), this.rows - 1);
      if (this.pieceCount > MOST_PIECES)
        throw new RangeError('the path is too intricate to draw at this size');
      pieces.reserve((this.pieceCount + lastRow - firstRow + 1) * PIECE);
      const { floats, ints } = pieces;
      for (let row = firstRow; row <= lastRow; row++) {
        const at = this.pieceCount++ * PIECE;
        // Zero marks a crossing, so an end that is merely close must not round to it.
        floats[at] = startX && startX + 1e-9;
        floats[at + 1] = startY - row * tileHeight;
        floats[at + 2] = endX && endX + 1e-9;
        floats[at + 3] = endY - row * tileHeight;
        cells.ints[(ints[at + 4] = (row * columns + column) * 2)]++;
      }
      cells.ints[((lastRow + 1) * columns + column) * 2 + 1] += Number(to <= 0) - Number(from <= 0);
    }
  }

  /** Lists the tiles that draw anything, and leaves each cell's count replaced by its first edge's address. */
  listTiles(address: number, rule: FillRule | null): number[] {
    const { columns, rows, tileWidth, tileHeight } = this;
    const { ints } = cells;
    const tiles: number[] = [];
    for (let row = 0, cell = 0; row < rows; row++) {
      let wasSolid = false;
      for (let column = 0; column < columns; column++, cell += 2) {
        const count = ints[cell];
        const winding = ints[cell + 1];
        ints[cell + columns * 2 + 1] += winding;
        ints[cell] = address;
        const isSolid = !count && rule !== null && (rule === 'evenOdd' ? winding & 1 : winding) !== 0;
        const right = (column + 1) * tileWidth;
        if (isSolid && wasSolid) tiles[tiles.length - TILE_STRIDE + 2] = right;
        else if (isSolid || count) {
          tiles.push(
            right - tileWidth,
            row * tileHeight,
            right,
            (row + 1) * tileHeight,
            winding,
            count,
            address,
          );
        }
        wasSolid = isSolid;
        address += count;
      }
    }
    return tiles;
  }
}

function trimEdge(length: number, atStart: boolean, atEnd: boolean): void {
  const [x0, y0, x1, y1] = edge;
  const share = Math.min(length / Math.hypot(x1 - x0, y1 - y0), 0.5);
  const [dx, dy] = [(x1 - x0) * share, (y1 - y0) * share];
  if (atStart) edge.set([x0 + dx, y0 + dy]);
  if (atEnd) edge.set([x1 - dx, y1 - dy], 2);
}

/** Tiles polygons, or a centre line, under `m`. `trim` shortens the open ends of a centre line, in raster units. */
export function tile(
  polygons: Polygons,
  rule: FillRule,
  m: MatrixLike,
  trim: number,
  store: Store,
): Tiling | null {
  const { coords, ends } = polygons;
  const closed = arePolylines(polygons) ? polygons.closed : null;
  const extent = addPoints(new Extent(), coords, m);
  if (!(extent.width + extent.height < 1e15) || !coords.length) return null;
  const grid = new Grid(extent, coords.length / 2, closed ? LINE_TILE_MARGIN : TILE_MARGIN);

  const { a, b, c, d } = m;
  const [e, f] = [m.e - grid.x, m.f - grid.y];
  for (let contour = 0, start = 0; contour < ends.length; start = ends[contour++]) {
    const last = ends[contour] - 2;
    const isOpen = closed !== null && !closed[contour];
    for (
      let from = isOpen ? start : last, to = isOpen ? Math.min(start + 2, last) : start;
      to <= last;
      from = to, to += 2
    ) {
      edge[0] = a * coords[from] + c * coords[from + 1] + e;
      edge[1] = b * coords[from] + d * coords[from + 1] + f;
      edge[2] = a * coords[to] + c * coords[to + 1] + e;
      edge[3] = b * coords[to] + d * coords[to + 1] + f;
      if (isOpen && trim && (from === start || to === last)) trimEdge(trim, from === start, to === last);
      grid.addEdge();
    }
  }

  const texels = grid.pieceCount;
  if (!texels) return null;
  // A zoom makes many more tilings in later frames, and each time the store grows it is uploaded whole.
  const address = store.allocate(texels, 2);
  const tiles = grid.listTiles(address, closed ? null : rule);
  const [source, target] = [pieces.ints, store.words.ints];
  for (let from = 0; from < texels * PIECE; from += PIECE) {
    const to = cells.ints[source[from + 4]]++ * 4;
    target[to] = source[from];
    target[to + 1] = source[from + 1];
    target[to + 2] = source[from + 2];
    target[to + 3] = source[from + 3];
  }
  if (source.length > 2 ** 22) pieces.resize(1024);
  return { x: grid.x, y: grid.y, tiles, tileWidth: grid.tileWidth, address, texels };
}
