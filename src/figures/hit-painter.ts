import { Extent, viewOf } from '../geometry/extent.js';
import { scaledBy, translated } from '../geometry/matrix.js';
import { FILLED, Painter, type PaintedBox, type PaintedFigure, type Sight } from './painter.js';

/** Whether a point, measured from the centre and made positive, is in a round rectangle. */
function inBox(x: number, y: number, halfWidth: number, halfHeight: number, rx: number, ry: number): boolean {
  if (x > halfWidth || y > halfHeight) return false;
  const cornerX = x - halfWidth + rx;
  const cornerY = y - halfHeight + ry;
  return cornerX <= 0 || cornerY <= 0 || (cornerX / rx) ** 2 + (cornerY / ry) ** 2 <= 1;
}

/** Finds out whether what is painted covers a point, or comes within `slop` of it. */
export class HitPainter extends Painter {
  readonly purpose = 'hit';
  x = 0;
  y = 0;
  slop = 0;
  scale = 1;
  /** Device pixels to a unit of the stage. */
  pixelRatio = 1;
  isHit = false;

  override sightOf(): Sight {
    const { x, y, slop, scale, pixelRatio } = this;
    const toDevice = translated(scaledBy(this.node.followStageScale(), pixelRatio), { x: -x, y: -y });
    return { toDevice, window: viewOf(new Extent().set(0, 0, 0, 0).grow(slop * scale), toDevice) };
  }

  figure(figure: PaintedFigure): void {
    this.isHit ||= figure.contains(this.x, this.y, this.slop, this.scale);
  }

  paintBox({ cx, cy, cos, sin, halfWidth, halfHeight, rx, ry, strokeWidth, hasRoundJoin }: PaintedBox): void {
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
}
