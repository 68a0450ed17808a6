import type { Mesh } from '../paint/mesh.js';
import { isCentreLine, type Region } from '../paint/region.js';
import { distanceToPolylines, polygonsContain, type Polygons } from '../path/polygons.js';
import { FILLED, Painter, type Box, type Sprite } from './painter.js';

/** Whether a point, measured from the centre and made positive, is in a round rectangle. */
function inBox(x: number, y: number, halfWidth: number, halfHeight: number, rx: number, ry: number): boolean {
  if (x > halfWidth || y > halfHeight) return false;
  const cornerX = x - halfWidth + rx;
  const cornerY = y - halfHeight + ry;
  return cornerX <= 0 || cornerY <= 0 || (cornerX / rx) ** 2 + (cornerY / ry) ** 2 <= 1;
}

/** Finds out whether what is painted covers a point, or comes within `slop` of it. */
export class HitPainter extends Painter {
  x = 0;
  y = 0;
  slop = 0;
  scale = 1;
  isHit = false;

  sprite({ x, y, width, height }: Sprite): void {
    const { slop } = this;
    this.isHit ||=
      this.x >= x - slop && this.x <= x + width + slop && this.y >= y - slop && this.y <= y + height + slop;
  }

  mesh({ positions, indices }: Mesh): void {
    const triangle = { coords: [0, 0, 0, 0, 0, 0], ends: [6] };
    for (let i = 0; i + 2 < indices.length && !this.isHit; i += 3) {
      for (let k = 0; k < 6; k++) triangle.coords[k] = positions[indices[i + (k >> 1)] * 2 + (k & 1)];
      this.isHit = polygonsContain(triangle, this.x, this.y, 'nonZero') || this.#isNearEdge(triangle);
    }
  }

  protected paintBox({
    cx,
    cy,
    cos,
    sin,
    halfWidth,
    halfHeight,
    rx,
    ry,
    strokeWidth,
    hasRoundJoin,
  }: Box): void {
    const x = Math.abs((this.x - cx) * cos + (this.y - cy) * sin);
    const y = Math.abs((this.y - cy) * cos - (this.x - cx) * sin);
    const isFilled = strokeWidth === FILLED;
    const reach = this.slop + (isFilled ? 0 : (strokeWidth || 1 / this.scale) / 2);
    const rounding = rx > 0 || hasRoundJoin || isFilled ? reach : this.slop;
    this.isHit ||=
      inBox(x, y, halfWidth + reach, halfHeight + reach, rx + rounding, ry + rounding) &&
      (isFilled ||
        !inBox(
          x,
          y,
          halfWidth - reach,
          halfHeight - reach,
          Math.max(rx - reach, 0),
          Math.max(ry - reach, 0),
        ));
  }

  protected paintRegion(region: Region): void {
    if (this.isHit) return;
    const polygons = region.polygons(this.scale);
    this.isHit = isCentreLine(polygons)
      ? distanceToPolylines(polygons, this.x, this.y) <= this.slop + 0.5 / this.scale
      : polygonsContain(polygons, this.x, this.y, region.rule) || this.#isNearEdge(polygons);
  }

  #isNearEdge({ coords, ends }: Polygons): boolean {
    // Every end is above zero, so the list serves to say that all contours are closed.
    return this.slop > 0 && distanceToPolylines({ coords, ends, closed: ends }, this.x, this.y) <= this.slop;
  }
}
