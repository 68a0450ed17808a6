import { createContext2D } from '../../base/context-2d.js';
import type { MeshFigure } from '../../figures/mesh-figure.js';
import type { PaintedBox, PaintedFigure } from '../../figures/painter.js';
import type { PathFigure } from '../../figures/path-figure.js';
import type { PointsFigure } from '../../figures/points-figure.js';
import type { Sprite, SpriteFigure } from '../../figures/sprite-figure.js';
import { Extent, FRINGE, viewOf } from '../../geometry/extent.js';
import {
  IDENTITY,
  inverseOf,
  largestScale,
  Matrix,
  scaling,
  type MatrixLike,
} from '../../geometry/matrix.js';
import type { Bitmap } from '../../paint/bitmap.js';
import type { ImageFrame } from '../../paint/decoded-image.js';
import type { FilterQuality } from '../../paint/image-source.js';
import { BLACK, type Finish, type PaintSource } from '../../paint/paint.js';
import { transformPath } from '../../path/transform.js';
import { isFilled, isStroked, STROKE_PASS, type TextFigure } from '../../text/text-figure.js';
import { drawableOf, frameKey, isOnPixels } from '../canvas/bitmaps.js';
import { fillWithShading } from '../canvas/canvas-painter.js';
import { recolor } from '../canvas/compositing.js';
import { paintsTransparency } from '../shared/blends.js';
import { finished, hexOf } from '../shared/colors.js';
import { cutPolygons } from '../shared/huge-shapes.js';
import { castOf } from '../shared/layer-plan.js';
import type { Shading } from '../shared/shading.js';
import { runsOf } from '../shared/text-runs.js';
import { NEEDS_WEBGL, WalkingPainter } from '../shared/walking-painter.js';
import type { Drawing } from './drawing.js';
import { castSteps, colorFilterOf, defineFilter } from './filters.js';
import { gradientOf } from './gradients.js';
import { element, group, opacityOf, placeOf, transformOf } from './markup.js';
import { boxBounds, boxShape, pathShape, polygonsShape, type ShapeElement } from './shapes.js';
import { textShapes } from './text.js';

/** Browsers know only the style, and resvg only the attribute. In capitals, the style does not hide that from it. */
const PIXELATED = { 'image-rendering': 'optimizeSpeed', style: 'IMAGE-RENDERING:pixelated' };

function painted({ name, attributes, content, isStroke }: ShapeElement, paint: string, alpha = 1): string {
  const side = isStroke ? 'stroke' : 'fill';
  return element(name, { ...attributes, [side]: paint, [`${side}-opacity`]: opacityOf(alpha) }, content);
}

/** Writes what nodes paint as elements. */
export class SvgPainter extends WalkingPainter {
  /** The id of each part of a bitmap that has been defined. */
  readonly #imageIds = new Map<Bitmap, Map<string, string>>();

  constructor(private readonly drawing: Drawing) {
    super();
  }

  get visible(): Extent {
    return this.drawing.visible;
  }

  override get scale(): number {
    return largestScale(this.matrix) * this.drawing.density;
  }

  override get hairlineReach(): number {
    return super.hairlineReach * this.drawing.hairline;
  }

  paintBox(box: PaintedBox, source: PaintSource, finish: Finish): void {
    const seen = this.drawing.seenPart(boxBounds(box, this.matrix).grow(FRINGE));
    if (seen.isEmpty || (box.strokeWidth < 0 && !(box.halfWidth && box.halfHeight))) return;
    this.#paint([boxShape(box, this.matrix, this.drawing)], seen, this.shadingOf(source, box), finish);
  }

  figure(figure: PaintedFigure, source: PaintSource, finish: Finish): void {
    const { kind } = figure;
    if (kind === 'points') return (figure as PointsFigure).paintEach(this, this.sightOf().window);
    if (kind === 'foreign') throw new Error(`a PixiJS object ${NEEDS_WEBGL}`);
    const seen = this.drawing.seenPart(this.boundsOf(figure));
    if (seen.isEmpty) return;
    if (kind === 'text') return this.#paintText(figure as TextFigure, seen, finish);
    if (kind === 'sprite' && !(figure as SpriteFigure).isMask && !paintsTransparency(finish))
      return this.#addColors(this.#spriteOf((figure as SpriteFigure).sprite), seen, finish);
    const shape =
      kind === 'path'
        ? pathShape(figure as PathFigure, this.matrix, this.drawing)
        : kind === 'mesh' && this.#plainMesh(figure as MeshFigure);
    if (shape) return this.#paint([shape], seen, this.shadingOf(source, figure), finish);

    const image = this.drawing.image(seen, ({ painter }, toPixels) => {
      painter.node = this.node;
      painter.begin(new Matrix().multiply(toPixels, this.matrix), this.alpha);
      painter.figure(figure, source, { ...finish, blendMode: 'srcOver' });
    });
    this.drawing.sheet.add(image, finish.blendMode, seen, finish.blendMode === 'clear');
  }

  #paint(shapes: readonly ShapeElement[], seen: Extent, shading: Shading | null, finish: Finish): void {
    if (shading === null) return;
    const { definitions, sheet } = this.drawing;
    const { colorFilter, blendMode } = finish;
    const alpha = this.alpha * finish.alpha;
    if (typeof shading === 'number' || blendMode === 'clear') {
      const rgba = blendMode === 'clear' ? BLACK : finished(shading as number, alpha, colorFilter);
      if (!(rgba >>> 24) && blendMode === 'srcOver') return;
      const markup = shapes.map((shape) => painted(shape, hexOf(rgba), (rgba >>> 24) / 255));
      return sheet.add(markup.join('\n'), blendMode, seen);
    }

    const paints = paintsTransparency(finish)
      ? [null]
      : shapes.map(({ space }) => this.#paintOf(shading, space, seen));
    if (!paints.includes(null)) {
      const markup = shapes.map((shape, i) => painted(shape, paints[i]!, alpha)).join('\n');
      const filter = colorFilter ? colorFilterOf(definitions, seen, colorFilter.spec) : undefined;
      return sheet.add(group({ filter }, markup), blendMode, seen);
    }

    // Only the colours are a bitmap: the edges stay sharp.
    const colors = this.drawing.bitmap(seen, (_, toPixels, frame) => {
      const { target } = frame;
      fillWithShading(frame, target, shading, new Matrix().multiply(toPixels, this.matrix));
      if (alpha < 1) target.blend(alpha, 'destination-in').fillAll(BLACK);
      if (colorFilter) recolor(target, colorFilter.spec);
    });
    const size = { width: seen.width, height: seen.height };
    const image = element('use', { 'xlink:href': `#${definitions.add('image', { ...size, ...colors })}` });
    const markup = shapes.map((shape) => {
      const patternTransform = shape.space === IDENTITY ? undefined : transformOf(inverseOf(shape.space));
      return painted(
        shape,
        definitions.url(
          'pattern',
          { patternUnits: 'userSpaceOnUse', ...placeOf(seen), patternTransform },
          image,
        ),
      );
    });
    sheet.add(markup.join('\n'), blendMode, seen);
  }

  /** The URL of a gradient or pattern for an element in `space`; null if SVG has none like it. */
  #paintOf(shading: Exclude<Shading, number>, space: MatrixLike, seen: Extent): string | null {
    if (shading.kind !== 'gradient' && shading.kind !== 'image') return null;
    const { definitions } = this.drawing;
    const fromFile = new Matrix().multiply(shading.toOwn, inverseOf(this.matrix));
    const toOwn = new Matrix().multiply(fromFile, space);
    if (shading.kind === 'gradient')
      return gradientOf(definitions, shading, toOwn, new Extent().copy(seen).transform(fromFile));
    const { frame, tileModeX, tileModeY, filterQuality } = shading;
    if (tileModeX !== 'repeated' || tileModeY !== 'repeated' || !isOnPixels(frame)) return null;
    const { width, height } = frame;
    toOwn.e %= width;
    toOwn.f %= height;
    const tile = element('use', { 'xlink:href': `#${this.#imageOf(frame, filterQuality)}` });
    const patternTransform = transformOf(inverseOf(toOwn));
    return definitions.url(
      'pattern',
      { patternUnits: 'userSpaceOnUse', width, height, patternTransform },
      tile,
    );
  }

  /** For markup that has colours of its own. */
  #addColors(markup: string, seen: Extent, { alpha, colorFilter, blendMode }: Finish): void {
    const { definitions, sheet } = this.drawing;
    const filter = colorFilter ? colorFilterOf(definitions, seen, colorFilter.spec) : undefined;
    const faded = group({ opacity: opacityOf(this.alpha * alpha) }, markup);
    sheet.add(group({ filter }, faded), blendMode, seen, blendMode === 'clear');
  }

  /** Defines a frame on whole pixels as an image whose units are those pixels, and returns its id. */
  #imageOf(frame: ImageFrame, quality: FilterQuality): string {
    const { bitmap, x, y, width, height } = frame;
    const { definitions } = this.drawing;
    const isPixelated = quality === 'none';
    const ids = this.#imageIds.get(bitmap) ?? new Map<string, string>();
    const name = `${frameKey(frame)} ${isPixelated}`;
    if (!ids.has(name)) {
      const context = createContext2D(width, height);
      context.drawImage(drawableOf(bitmap), -x, -y, bitmap.width, bitmap.height);
      ids.set(
        name,
        definitions.add('image', {
          width,
          height,
          ...(isPixelated && PIXELATED),
          ...definitions.picture(context),
        }),
      );
      this.#imageIds.set(bitmap, ids);
    }
    return ids.get(name)!;
  }

  #spriteOf(sprite: Sprite): string {
    const { bitmap, sourceX, sourceY, sourceWidth, sourceHeight, x, y } = sprite;
    const [across, down] = [sprite.width / sourceWidth, sprite.height / sourceHeight];
    const toFile = scaling(across, down, x - sourceX * across, y - sourceY * down);
    toFile.multiply(this.matrix, toFile);
    const source = new Extent().set(sourceX, sourceY, sourceX + sourceWidth, sourceY + sourceHeight);
    const texels = new Extent().copy(source).grow(-1e-6).roundOut();
    const { minX, minY, width, height } = texels;
    const id = this.#imageOf({ bitmap, x: minX, y: minY, width, height }, sprite.quality);
    const transform = transformOf(toFile.multiply(toFile, { ...IDENTITY, e: minX, f: minY }));
    const image = element('use', { 'xlink:href': `#${id}`, transform });
    if (source.grow(1e-3).covers(texels)) return image;
    const box = boxShape(this.setBox(x, y, sprite.width, sprite.height, 0, 0), this.matrix, this.drawing);
    return group(this.drawing.clipTo(box), image);
  }

  /** Triangles with no colours or texture coordinates of their own are just a shape. */
  #plainMesh({ mesh }: MeshFigure): ShapeElement | null {
    if (mesh.colors || mesh.textureCoordinates) return null;
    const points = transformPath({ verbs: [], coords: mesh.positions }, this.matrix).coords;
    const coords: number[] = [];
    const ends: number[] = [];
    for (let at = 0; at + 2 < mesh.indices.length; at += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => [
        points[mesh.indices[at + k] * 2],
        points[mesh.indices[at + k] * 2 + 1],
      ]);
      // All run the same way round, so that none cancels another.
      const isClockwise = (b[0] - a[0]) * (c[1] - a[1]) > (c[0] - a[0]) * (b[1] - a[1]);
      ends.push(coords.push(...a, ...(isClockwise ? [...b, ...c] : [...c, ...b])));
    }
    return polygonsShape(cutPolygons({ coords, ends }, this.visible), 'nonZero');
  }

  #paintText(figure: TextFigure, seen: Extent, finish: Finish): void {
    const { drawing, matrix } = this;
    const view = viewOf(this.visible, matrix);
    if (figure.clip) {
      const { minX, minY, width, height, isEmpty } = view.intersect(figure.clip);
      if (isEmpty) return;
      const box = boxShape(this.setBox(minX, minY, width, height, 0, 0), matrix, drawing);
      drawing.sheet.enter(drawing.clipTo(box), true);
    }
    try {
      for (const marks of runsOf(figure.marks(view))) {
        const { look, pass, source } = marks[0];
        const sides =
          pass < 0
            ? [pass === STROKE_PASS]
            : [false, true].filter((side) => (side ? isStroked : isFilled)(look));
        const shapes = sides.flatMap((isStroke) => textShapes(marks, isStroke, matrix, drawing));
        if (pass < 0 && source !== null) {
          this.#paint(shapes, seen, this.shadingOf(source, figure), finish);
          continue;
        }
        const shadow = pass >= 0 && castSteps(castOf({ ...look.shadow[pass], x: 0, y: 0 }, matrix), 'shadow');
        const region = new Extent().copy(seen).grow(figure.reach * largestScale(matrix));
        // A reader is to hear the text once, and not again for each shadow.
        const cast = shadow && {
          filter: defineFilter(drawing.definitions, region, shadow),
          'aria-hidden': 'true',
        };
        this.#addColors(
          group({ ...cast }, shapes.map((shape) => painted(shape, '#000')).join('\n')),
          seen,
          finish,
        );
      }
    } finally {
      if (figure.clip) drawing.sheet.leave();
    }
  }
}
