// Paints the plain shapes that fine patterns are made of on a 2D canvas: hatching, dots, grids and checks.
import type { Context2D } from '../../base/platform.js';
import { IDENTITY } from '../../geometry/matrix.js';
import { CLOSE, CUBIC, LINE, MOVE, QUAD, type PathData } from '../../path/path-data.js';
import { pathOf } from '../outline.js';
import type { SvgColor, SvgItem, SvgPaint, SvgShape } from '../tree.js';
import { cssWithOpacity } from './colors.js';

const isColor = (paint: SvgPaint | null): paint is SvgColor =>
  typeof paint === 'number' || paint === 'currentColor';

/** Whether `paintTile` can paint the items: shapes in plain colours, in groups that at most fade. */
export function arePlain(items: readonly SvgItem[]): boolean {
  return items.every((item) => {
    const { filters = [], clip, mask, blendMode = 'srcOver' } = item.effects ?? {};
    if (filters.length || clip || mask || blendMode !== 'srcOver') return false;
    if (item.kind === 'group') return !item.embedded && arePlain(item.children);
    if (item.kind !== 'shape' || item.markers.length || item.painting?.isStrokeUnscaled) return false;
    const { fill = null, stroke = null } = item.painting ?? {};
    return (fill === null || isColor(fill)) && (stroke === null || isColor(stroke));
  });
}

function trace(context: Context2D, { verbs, coords: c }: PathData): void {
  context.beginPath();
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === MOVE) context.moveTo(c[at++], c[at++]);
    else if (verb === LINE) context.lineTo(c[at++], c[at++]);
    else if (verb === QUAD) context.quadraticCurveTo(c[at++], c[at++], c[at++], c[at++]);
    else if (verb === CUBIC) context.bezierCurveTo(c[at++], c[at++], c[at++], c[at++], c[at++], c[at++]);
    else if (verb === CLOSE) context.closePath();
  }
}

function paintShape(context: Context2D, { outline, fillRule, painting }: SvgShape, current: number): void {
  if (!painting) return;
  const path = pathOf(outline);
  const styleOf = (color: SvgColor, opacity: number): string => {
    return cssWithOpacity(color === 'currentColor' ? current : color, opacity);
  };
  for (const pass of painting.order) {
    if (pass === 'fill' && isColor(painting.fill)) {
      trace(context, path);
      context.fillStyle = styleOf(painting.fill, painting.fillOpacity);
      context.fill(fillRule === 'evenOdd' ? 'evenodd' : 'nonzero');
    } else if (pass === 'stroke' && isColor(painting.stroke) && painting.strokeWidth) {
      trace(context, painting.pathEffect?.apply(path).path ?? path);
      context.strokeStyle = styleOf(painting.stroke, painting.strokeOpacity);
      context.lineWidth = painting.strokeWidth;
      context.lineCap = painting.strokeCap;
      context.lineJoin = painting.strokeJoin;
      context.miterLimit = Math.max(painting.strokeMiter, 1);
      context.stroke();
    }
  }
}

/** `current` is what `currentColor` stands for. */
export function paintTile(context: Context2D, items: readonly SvgItem[], current: number): void {
  for (const item of items) {
    context.save();
    const { a, b, c, d, e, f } = item.transform ?? IDENTITY;
    context.transform(a, b, c, d, e, f);
    context.globalAlpha *= item.effects?.opacity ?? 1;
    if (item.kind === 'shape') paintShape(context, item, current);
    else if (item.kind === 'group') {
      if (item.crop) {
        trace(context, pathOf({ ...item.crop, rx: 0, ry: 0 }));
        context.clip();
      }
      paintTile(context, item.children, current);
    }
    context.restore();
  }
}
