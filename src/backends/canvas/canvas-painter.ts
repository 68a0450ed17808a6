import type { MeshFigure } from '../../figures/mesh-figure.js';
import { FILLED, type PaintedBox, type PaintedFigure } from '../../figures/painter.js';
import type { PathFigure } from '../../figures/path-figure.js';
import type { PointsFigure } from '../../figures/points-figure.js';
import type { SpriteFigure } from '../../figures/sprite-figure.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, inverseOf, isConformal, type MatrixLike } from '../../geometry/matrix.js';
import { BLACK, type Finish, type PaintSource } from '../../paint/paint.js';
import type { SceneNode } from '../../scene/node.js';
import type { TextFigure } from '../../text/text-figure.js';
import { paintsTransparency } from '../shared/blends.js';
import { finished } from '../shared/colors.js';
import type { Shading } from '../shared/shading.js';
import { NEEDS_WEBGL, WalkingPainter } from '../shared/walking-painter.js';
import { BoxSilhouette } from './box-silhouette.js';
import { blendWithin, BOUNDED, maskOf, recolor } from './compositing.js';
import type { CanvasFrame, Silhouette } from './frame.js';
import { pathSilhouette } from './paths.js';
import type { PictureCache } from './picture-cache.js';
import { shade } from './software/shaders.js';
import { drawTriangles } from './software/triangles.js';
import { drawSprite } from './sprites.js';
import { ownSpaceOf, styleOf } from './styles.js';
import type { CanvasStyle, CanvasSurface } from './surface.js';
import { paintText } from './text.js';

/** In pixels. */
const LARGEST_DISC = 4096;

/** Fills an empty surface with a shading, under `matrix`. */
export function fillWithShading(
  frame: CanvasFrame,
  surface: CanvasSurface,
  shading: Shading,
  matrix: MatrixLike,
): void {
  const { extent } = surface;
  const space = ownSpaceOf(shading, matrix);
  for (const tried of [IDENTITY, space]) {
    const style = tried && styleOf(frame, shading, matrix, tried, extent);
    if (style === null) continue;
    const { minX, minY, width, height } = new Extent().copy(extent).transform(inverseOf(tried!));
    surface.style = style;
    return surface.place(tried!).filler.fillRect(minX, minY, width, height);
  }
  shade(surface, shading, matrix);
}

/** Draws what nodes paint: straight onto the canvas where that is right, and otherwise by way of a picture. */
export class CanvasPainter extends WalkingPainter {
  readonly #boxSilhouette: BoxSilhouette;
  /** How many pictures the node has had so far. */
  #slot = 0;
  /** Tells the figure being painted from the node's others, some of which may have been left out. */
  #figureKey: unknown = null;

  constructor(
    readonly frame: CanvasFrame,
    private readonly cache: PictureCache,
  ) {
    super();
    this.#boxSilhouette = new BoxSilhouette(frame);
  }

  get visible(): Extent {
    return this.frame.visible;
  }

  override begin(matrix: MatrixLike, alpha: number): void {
    super.begin(matrix, alpha);
    this.#slot = 0;
    this.#figureKey = null;
  }

  paintBox(box: PaintedBox, source: PaintSource, finish: Finish): void {
    const { rx } = box;
    const isPlain =
      typeof source === 'number' && finish.colorFilter === null && finish.blendMode === 'srcOver';
    const isDisc =
      box.strokeWidth === FILLED && rx === box.ry && rx === box.halfWidth && rx === box.halfHeight;
    if (isPlain && isDisc && this.#paintDisc(box.cx, box.cy, rx, source, finish.alpha)) return;
    const silhouette = this.#boxSilhouette.set(box, this.matrix);
    if (silhouette.bounds.overlaps(this.frame.visible))
      this.paint(silhouette, this.shadingOf(source, box), finish);
    else this.#slot++;
  }

  figure(figure: PaintedFigure, source: PaintSource, finish: Finish): void {
    const { kind } = figure;
    this.#figureKey = kind === 'mesh' ? (figure as MeshFigure).mesh.positions : figure;
    if (kind === 'points') return (figure as PointsFigure).paintEach(this, this.sightOf().window);
    if (kind === 'text') return paintText(this, figure as TextFigure, finish);
    if (kind === 'foreign') throw new Error(`a PixiJS object ${NEEDS_WEBGL}`);
    const bounds = this.boundsOf(figure);
    if (!bounds.overlaps(this.frame.visible)) this.#slot++;
    else if (kind === 'sprite') this.#paintSprite(figure as SpriteFigure, bounds, source, finish);
    else if (kind === 'mesh') this.#paintMesh(figure as MeshFigure, bounds, source, finish);
    else {
      const silhouette = pathSilhouette(this.frame, figure as PathFigure, this.matrix, bounds);
      this.paint(silhouette, this.shadingOf(source, figure), finish);
    }
  }

  paint(silhouette: Silhouette, shading: Shading | null, finish: Finish): void {
    const { frame, matrix } = this;
    const { colorFilter, blendMode } = finish;
    const operation = BOUNDED[blendMode];
    let alpha = this.alpha * finish.alpha;
    let style = null;
    if (shading === null || (shading === 0 && operation && !colorFilter)) return;
    if (typeof shading === 'number') {
      style = colorFilter ? finished(shading, alpha, colorFilter) : shading;
      if (colorFilter) alpha = 1;
    } else if (operation && !colorFilter && silhouette.space)
      style = styleOf(frame, shading, matrix, silhouette.space, frame.seenPart(silhouette.bounds));

    if (blendMode === 'clear') this.#paintStraight(silhouette, BLACK, 1, 'destination-out');
    else if (operation && style !== null) this.#paintStraight(silhouette, style, alpha, operation);
    else
      this.paintCostly(
        silhouette,
        finish,
        (surface) => fillWithShading(frame, surface, shading, matrix),
        true,
      );
  }

  /** For what has colours of its own, which `colored` paints. */
  paintColors(colored: Silhouette, finish: Finish, silhouette = colored): void {
    const operation = BOUNDED[finish.blendMode];
    if (operation && !finish.colorFilter)
      this.#paintStraight(colored, BLACK, this.alpha * finish.alpha, operation);
    else
      this.paintCostly(
        silhouette,
        finish,
        (surface) => ((surface.style = BLACK), colored.draw(surface)),
        false,
      );
  }

  /** `drawColors` is given an empty surface. With `needsMask`, it may paint beyond the shape. */
  paintCostly(
    silhouette: Silhouette,
    finish: Finish,
    drawColors: (surface: CanvasSurface) => void,
    needsMask: boolean,
  ): void {
    const { frame } = this;
    const { colorFilter, blendMode } = finish;
    const alpha = this.alpha * finish.alpha;
    const operation = BOUNDED[blendMode];
    const wanted = frame.seenPart(silhouette.bounds);
    const slot = this.#slot++;
    if (wanted.isEmpty || blendMode === 'dst') return;
    frame.drawCalls++;
    const colorsOf = (extent: Extent, fade: number): CanvasSurface => {
      const colors = frame.offscreen(extent, drawColors);
      if (fade < 1) colors.blend(fade, 'destination-in').fillAll(BLACK);
      if (colorFilter) recolor(colors, colorFilter.spec);
      return colors;
    };
    if (!operation) return blendWithin(frame, colorsOf(wanted, alpha), blendMode, silhouette);
    this.cache.show(frame, {
      node: this.node as SceneNode,
      slot,
      key: [colorFilter && alpha, this.#figureKey],
      matrix: this.matrix,
      whole: new Extent().copy(silhouette.bounds).roundOut(),
      wanted,
      draw(extent) {
        const colors = colorsOf(extent, colorFilter ? alpha : 1);
        if (needsMask || paintsTransparency(finish))
          frame.spend(maskOf(frame, silhouette, extent), colors.blend(1, 'destination-in'));
        return colors;
      },
      show: (surface, placement) =>
        frame.target.blend(colorFilter ? 1 : alpha, operation).draw(surface, placement),
    });
  }

  /** Most shapes in a large scene are discs, which a canvas draws quickly but not quite round. False if that will not do. */
  #paintDisc(cx: number, cy: number, rx: number, rgba: number, alpha: number): boolean {
    const { frame, matrix } = this;
    const { a, b, c, d, e, f } = matrix;
    const radius = rx * Math.sqrt(a * a + b * b);
    if (!(radius < LARGEST_DISC && isConformal(matrix) && frame.takesShortCut())) return false;
    const x = a * cx + c * cy + e;
    const y = b * cx + d * cy + f;
    const { minX, minY, maxX, maxY } = frame.visible;
    this.#slot++;
    if (x + radius < minX || x - radius > maxX || y + radius < minY || y - radius > maxY) return true;
    const target = frame.target.blend(this.alpha * alpha, 'source-over').place(IDENTITY);
    target.style = rgba;
    const context = target.filler;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    frame.drawCalls++;
    return true;
  }

  #paintStraight(
    silhouette: Silhouette,
    style: CanvasStyle,
    alpha: number,
    operation: GlobalCompositeOperation,
  ): void {
    const target = this.frame.target.blend(alpha, operation);
    target.style = style;
    silhouette.draw(target);
    this.frame.drawCalls++;
    this.#slot++;
  }

  #paintSprite(figure: SpriteFigure, bounds: Extent, source: PaintSource, finish: Finish): void {
    const { sprite } = figure;
    const { matrix } = this;
    const image: Silhouette = {
      bounds,
      space: null,
      draw: (surface) => drawSprite(surface, sprite, matrix, bounds),
    };
    const box = this.#boxSilhouette.set(
      this.setBox(sprite.x, sprite.y, sprite.width, sprite.height, 0, 0),
      matrix,
    );
    if (!figure.isMask) return this.paintColors(image, finish, box);
    const shading = this.shadingOf(source, figure);
    if (shading !== null)
      this.paintCostly(
        image,
        finish,
        (surface) => fillWithShading(this.frame, surface, shading, matrix),
        true,
      );
  }

  #paintMesh(figure: MeshFigure, bounds: Extent, source: PaintSource, finish: Finish): void {
    const { mesh, hasSource } = figure;
    const { matrix } = this;
    const shading = this.shadingOf(source, figure);
    if (shading === null) return;
    const draw = (surface: CanvasSurface): void =>
      drawTriangles(surface, { ...mesh, colors: null }, BLACK, matrix);
    const drawColors = (surface: CanvasSurface): void =>
      drawTriangles(surface, mesh, hasSource || !mesh.colors ? shading : null, matrix);
    this.paintCostly({ bounds, space: null, draw }, finish, drawColors, false);
  }
}
