import { Color } from '../../color/color.js';
import { paintMesh } from '../../figures/paint-mesh.js';
import type { Painter } from '../../figures/painter.js';
import { PathFigure } from '../../figures/path-figure.js';
import { AffineTransform } from '../../geometry/affine-transform.js';
import type { Extent } from '../../geometry/extent.js';
import { largestScale, type MatrixLike } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { Brush } from '../../paint/brush.js';
import type { DecodedImage } from '../../paint/decoded-image.js';
import type { Mesh } from '../../paint/mesh.js';
import { BLACK, type Finish, type PaintSource } from '../../paint/paint.js';
import { imageFor } from '../../paint/shared-image.js';
import { transformPath } from '../../path/transform.js';
import type { InkBrush } from '../brush/ink-brush.js';
import { isEven } from '../brush/traits.js';
import { meshOf } from './mesh.js';
import { inkOutlineOf, type StrokePart } from './outline.js';

/** Where a stroke lies: what maps it to the world, and its first input, which textures may start from. */
export interface StrokePlace {
  readonly matrix: AffineTransform;
  readonly origin: Point;
}

/** A mesh's soft rim is made for scales in steps of this factor, so it is always about a pixel wide. */
const SCALE_STEP = Math.SQRT2;

/** Part of a stroke in its own colours. It is always measured and hit by its outline, even if drawn as a mesh. */
export class InkFigure {
  readonly isEven: boolean;
  #region: PathFigure | null = null;
  #mesh: Mesh | null = null;
  #meshScale = 0;

  constructor(
    readonly part: StrokePart,
    private readonly placement: StrokePlace,
  ) {
    this.isEven = isEven(part.brush);
  }

  get region(): PathFigure {
    this.#region ??= PathFigure.fill(
      transformPath(inkOutlineOf(this.part), this.placement.matrix),
      'nonZero',
    );
    this.#region.addsOverlaps = true;
    return this.#region;
  }

  /** Roughly how many simple shapes it costs to draw. */
  get weight(): number {
    return 4 + this.part.tips.length * (this.isEven ? 0.5 : 2);
  }

  measure(extent: Extent, matrix: MatrixLike, isTight: boolean): void {
    this.region.measure(extent, matrix, isTight);
  }

  paint(painter: Painter, finish: Finish): void {
    const { brush, tips } = this.part;
    if (painter.purpose !== 'draw') return painter.figure(this.region, BLACK, finish);
    if (!painter.isNearView(this.region.extent)) return;
    if (this.isEven) {
      const source = this.evenSource(painter);
      if (source !== null) painter.figure(this.region, source, finish);
      return;
    }
    const { texture } = brush;
    const image = texture && imageFor(texture, painter.node);
    if (texture && !image) return;
    const mesh = this.#meshFor(painter, texture?.mapping === 'stamped' ? image : null);
    paintMesh(painter, mesh, image && imageBrush(brush, image, this.placement), finish, {
      figure: this.region,
      rgba: tips[tips.length >> 1].rgba,
    });
  }

  /** What fills the outline of an even stroke; null while its texture loads. */
  evenSource(painter: Painter): PaintSource | null {
    const { brush, tips } = this.part;
    const { texture } = brush;
    if (texture?.mapping !== 'tiled') return tips[0].rgba;
    const image = imageFor(texture, painter.node);
    const color = Color.fromPacked(tips[0].rgba);
    return image && Brush.composite(color, imageBrush(brush, image, this.placement), texture.blendMode);
  }

  #meshFor(painter: Painter, stamp: DecodedImage | null): Mesh {
    const { matrix } = this.placement;
    const exact = painter.scale * largestScale(matrix) || 1;
    const scale = SCALE_STEP ** Math.round(Math.log(exact) / Math.log(SCALE_STEP));
    const slack = Math.sqrt(SCALE_STEP) * 1.001;
    painter.keepWhileScale(scale / slack / exact, (scale * slack) / exact);
    if (scale !== this.#meshScale) this.#mesh = meshOf(this.part, matrix, 1 / scale, stamp);
    this.#meshScale = scale;
    return this.#mesh!;
  }
}

function imageBrush({ texture, size: brushSize }: InkBrush, image: DecodedImage, at: StrokePlace): Brush {
  const { image: source, mapping, size = 1, unit, origin, offset = [0, 0], rotation = 0 } = texture!;
  if (mapping === 'stamped') return Brush.image(source, { filterQuality: 'medium' });
  const { x, y } = origin === 'firstInput' ? at.origin : { x: 0, y: 0 };
  const transform = at.matrix
    .multiply(AffineTransform.translate(x, y))
    .rotate(rotation)
    .scale((size * (unit === 'size' ? brushSize : 1)) / image.width)
    .translate(offset[0] * image.width, offset[1] * image.height);
  return Brush.image(source, { tileMode: 'repeated', filterQuality: 'medium', transform });
}
