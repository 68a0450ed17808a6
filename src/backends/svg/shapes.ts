// Shapes as elements. Their numbers are in the file's own units, since a reader keeps only 32 bits of each.
import { addBox } from '../../figures/bounds-painter.js';
import { FILLED, type PaintedBox } from '../../figures/painter.js';
import type { PathFigure } from '../../figures/path-figure.js';
import { Extent } from '../../geometry/extent.js';
import {
  IDENTITY,
  inverseOf,
  isConformal,
  largestScale,
  Matrix,
  scaling,
  type MatrixLike,
} from '../../geometry/matrix.js';
import { CLOSE, MOVE, type FillRule, type PathData } from '../../path/path-data.js';
import { arePolylines, type Polygons } from '../../path/polygons.js';
import { transformPath } from '../../path/transform.js';
import { boxPolygons, boxSpace } from '../shared/box-outline.js';
import { cutPolygons, isHuge, visiblePolygons } from '../shared/huge-shapes.js';
import { transformOf, type MarkupAttributes } from './markup.js';

/** An element that lacks only its paint. */
export interface ShapeElement {
  readonly name: string;
  readonly attributes: MarkupAttributes;
  /** Markup. */
  readonly content?: string;
  readonly isStroke: boolean;
  /** From the element's coordinates to the file's. It neither moves nor, on the whole, scales. */
  readonly space: MatrixLike;
}

/** What can be seen, and how wide a hairline is, in the file's units. */
export interface ExportView {
  readonly visible: Extent;
  readonly hairline: number;
}

/** Splits a matrix into the turn and skew that an element must keep, and a scale and shift to put in its numbers. */
export function split(matrix: MatrixLike): { space: MatrixLike; scale: number; x: number; y: number } {
  const { a, b, c, d, e, f } = matrix;
  const scale = largestScale(matrix);
  if (a > 0 && a === d && !b && !c) return { space: IDENTITY, scale: a, x: e, y: f };
  const space = new Matrix().set(a / scale, b / scale, c / scale, d / scale, 0, 0);
  const back = inverseOf(space);
  return { space, scale, x: back.a * e + back.c * f, y: back.b * e + back.d * f };
}

export function penOf(width: number, join: string, miter: number, cap = 'butt'): MarkupAttributes {
  return {
    fill: 'none',
    'stroke-width': width,
    'stroke-linecap': cap === 'butt' ? undefined : cap,
    'stroke-linejoin': join === 'miter' ? undefined : join,
    'stroke-miterlimit': join === 'miter' && miter !== 4 ? Math.max(miter, 1) : undefined,
  };
}

const coordinate = (value: number): number => Math.round(value * 1000) / 1000;

function pathText({ verbs, coords }: PathData): string {
  let text = '';
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    text += 'MLQCZ'[verb];
    for (let k = 0, count = verb === CLOSE ? 0 : verb === MOVE ? 2 : verb * 2; k < count; k++)
      text += `${k ? ' ' : ''}${coordinate(coords[at++])}`;
  }
  return text;
}

function polygonsText(polygons: Polygons): string {
  const { coords, ends } = polygons;
  let text = '';
  for (let contour = 0, i = 0; contour < ends.length; contour++) {
    if (i === ends[contour]) continue;
    for (let lead = 'M'; i < ends[contour]; lead = ' ') text += `${lead}${coordinate(coords[i++])}`;
    if (!arePolylines(polygons) || polygons.closed[contour]) text += 'Z';
  }
  return text;
}

function filledPath(d: string, rule: FillRule): ShapeElement {
  const attributes = { d, 'fill-rule': rule === 'evenOdd' ? 'evenodd' : undefined };
  return { name: 'path', attributes, isStroke: false, space: IDENTITY };
}

export const polygonsShape = (polygons: Polygons, rule: FillRule): ShapeElement =>
  filledPath(polygonsText(polygons), rule);

export function pathShape(
  figure: PathFigure,
  matrix: MatrixLike,
  { visible, hairline }: ExportView,
): ShapeElement {
  const { path } = figure.shaped;
  const stroke = figure.pen;
  const stroked = (d: string, width: number, space: MatrixLike): ShapeElement => {
    const pen = penOf(width || hairline, width ? stroke!.join : 'round', stroke!.miter, stroke!.cap);
    return { name: 'path', attributes: { d, transform: transformOf(space), ...pen }, isStroke: true, space };
  };
  if (isHuge(new Extent().copy(figure.extent).transform(matrix))) {
    const d = polygonsText(visiblePolygons(figure, matrix, visible));
    return stroke?.width === 0 ? stroked(d, 0, IDENTITY) : filledPath(d, figure.rule);
  }
  if (stroke?.width && !isConformal(matrix)) {
    const { space, scale, x, y } = split(matrix);
    const inSpace = transformPath(path, scaling(scale, scale, x, y));
    return stroked(pathText(inSpace), stroke.width * scale, space);
  }
  const d = pathText(transformPath(path, matrix));
  return stroke ? stroked(d, stroke.width * largestScale(matrix), IDENTITY) : filledPath(d, figure.rule);
}

export function boxBounds(box: PaintedBox, matrix: MatrixLike): Extent {
  const bounds = new Extent();
  addBox(bounds, box, matrix);
  return bounds;
}

export function boxShape(
  box: PaintedBox,
  matrix: MatrixLike,
  { visible, hairline }: ExportView,
): ShapeElement {
  const toFile = boxSpace(box, matrix);
  const isStroke = box.strokeWidth !== FILLED;
  const isFlat = !box.halfWidth || !box.halfHeight;
  if (isHuge(boxBounds(box, matrix)) || (box.strokeWidth === 0 && (isFlat || !isConformal(matrix))))
    return polygonsShape(cutPolygons(boxPolygons(box, toFile, visible, hairline), visible), 'nonZero');

  // Only a stroke needs its element to keep a stretch.
  const [across, down] = isStroke ? [1, 1] : [Math.hypot(toFile.a, toFile.b), Math.hypot(toFile.c, toFile.d)];
  const { a, b, c, d, e, f } = toFile;
  const { space, scale, x, y } = split({ a: a / across, b: b / across, c: c / down, d: d / down, e, f });
  const [halfWidth, rx] = [box.halfWidth, box.rx].map((length) => length * across * scale);
  const [halfHeight, ry] = [box.halfHeight, box.ry].map((length) => length * down * scale);
  const pen = isStroke && penOf(box.strokeWidth * scale || hairline, box.hasRoundJoin ? 'round' : 'miter', 4);
  const shape = (name: string, place: MarkupAttributes): ShapeElement => ({
    name,
    attributes: { ...place, transform: transformOf(space), ...pen },
    isStroke,
    space,
  });
  if (rx >= halfWidth && ry >= halfHeight)
    return rx === ry ? shape('circle', { cx: x, cy: y, r: rx }) : shape('ellipse', { cx: x, cy: y, rx, ry });
  const corners = rx > 0 && ry > 0 && { rx, ry: ry === rx ? undefined : ry };
  return shape('rect', {
    x: x - halfWidth,
    y: y - halfHeight,
    width: halfWidth * 2,
    height: halfHeight * 2,
    ...corners,
  });
}
