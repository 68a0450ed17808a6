import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { contentExtent } from '../../scene/bounds.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { reportFailure, reportFilter } from '../canvas/draw-scene.js';
import { affectsAllInSight, paintsTransparency } from '../shared/blends.js';
import { Culler } from '../shared/culler.js';
import { partsOf, planLayer, type LayerPlan } from '../shared/layer-plan.js';
import { walkContent, type SceneVisitor } from '../shared/walk.js';
import { clipShapeOf } from '../shared/walking-painter.js';
import type { Drawing } from './drawing.js';
import { colorFilterOf, defineFilter, layerSteps } from './filters.js';
import { element, group, legal, opacityOf, placeOf } from './markup.js';
import { boxBounds, boxShape, pathShape } from './shapes.js';
import { MarkupSheet } from './sheet.js';
import { SvgPainter } from './svg-painter.js';

export const isolated = (sheet: MarkupSheet, markup: string): string =>
  group({ style: sheet.blends ? 'isolation:isolate' : undefined }, markup);

/** Writes a scene into a drawing. */
export class SvgVisitor implements SceneVisitor {
  readonly painter: SvgPainter;
  readonly fail = reportFailure;
  readonly #culler = new Culler();
  /** The first node with each id, which is the one to be given it. */
  readonly #owners = new Map<string, SceneNode>();

  constructor(private readonly drawing: Drawing) {
    this.painter = new SvgPainter(drawing);
  }

  enter(node: SceneNode, matrix: MatrixLike, alpha: number): boolean {
    const id = idOf(node);
    if (id && !this.#owners.has(id)) {
      this.#owners.set(id, node);
      this.drawing.sheet.enter({ id }, false);
    }
    this.painter.begin(matrix, alpha);
    return true;
  }

  leave(node: SceneNode): void {
    if (this.#owners.get(idOf(node)) === node) this.drawing.sheet.leave();
  }

  children(scope: ScopeNode, matrix: MatrixLike): readonly SceneNode[] {
    return this.#culler.children(scope, matrix, this.drawing.visible);
  }

  clip(scope: ScopeNode, matrix: MatrixLike, content: () => void): void {
    const { drawing } = this;
    const { sheet, visible } = drawing;
    const keepsInside = scope.clip!.op === 'intersect';
    const outline = clipShapeOf(scope);
    const bounds =
      outline &&
      ('kind' in outline ? new Extent().copy(outline.extent).transform(matrix) : boxBounds(outline, matrix));
    const seen = drawing.seenPart(bounds ?? new Extent());
    if (!outline || seen.isEmpty) return keepsInside ? undefined : content();
    const shape =
      'kind' in outline ? pathShape(outline, matrix, drawing) : boxShape(outline, matrix, drawing);
    sheet.enter(
      keepsInside ? drawing.clipTo(shape) : sheet.hiding(element(shape.name, shape.attributes)),
      true,
    );
    if (keepsInside) drawing.visible = seen;
    content();
    drawing.visible = visible;
    sheet.leave();
  }

  layer(
    scope: ScopeNode,
    matrix: MatrixLike,
    outerAlpha: number,
    content: (matrix: MatrixLike) => void,
  ): void {
    const { drawing } = this;
    const { definitions, visible } = drawing;
    const effects = scope.layer!;
    const { colorFilter, blendMode, projection } = effects;
    reportFilter(scope);
    const plan = planLayer(effects, contentExtent(scope, new Extent()), matrix, visible, Infinity);
    const seen = plan.shown;
    const reach = affectsAllInSight(effects) ? visible : seen;
    if (reach.isEmpty) return;

    let markup = '';
    if (!seen.isEmpty)
      markup = projection ? this.#turned(scope, matrix, seen) : this.#flat(scope, plan, content);
    markup = group({ opacity: opacityOf(effects.alpha * outerAlpha) }, markup);
    if (colorFilter) {
      // Some readers skip the filter of a group that is empty.
      const filler = paintsTransparency(effects)
        ? element('rect', { ...placeOf(visible), 'fill-opacity': 0 })
        : '';
      markup = group(
        { filter: colorFilterOf(definitions, filler ? visible : seen, colorFilter.spec) },
        filler + markup,
      );
    }
    drawing.sheet.add(markup, blendMode, reach, true);
  }

  /** SVG has no perspective. */
  #turned(scope: ScopeNode, matrix: MatrixLike, seen: Extent): string {
    return this.drawing.image(seen, (visitor, toPixels) =>
      visitor.plainLayer(scope, new Matrix().multiply(toPixels, matrix)),
    );
  }

  /** A layer's children, with its blur and shadows. */
  #flat(scope: ScopeNode, plan: LayerPlan, content: (matrix: MatrixLike) => void): string {
    const { drawing } = this;
    const { definitions, sheet: outer, visible } = drawing;
    const matrix = plan.flat;
    const parts = partsOf(plan, plan.wanted);
    if (!parts.length) return '';
    const needed = parts.reduce((union, part) => union.union(part.needed), new Extent());
    const sheet = (drawing.sheet = new MarkupSheet(definitions, (drawing.visible = needed)));
    content(matrix);
    [drawing.sheet, drawing.visible] = [outer, visible];
    const markup = sheet.finish((patch) =>
      drawing.image(patch, (visitor, toPixels) =>
        walkContent(scope, visitor, new Matrix().multiply(toPixels, matrix), 1),
      ),
    );
    const steps = layerSteps(parts);
    if (!steps) return isolated(sheet, markup);
    // A reader cuts each step to the region, so that must also hold a shadow before it is moved.
    const region = new Extent().copy(plan.wanted).roundOut().union(needed);
    for (const { wanted } of parts) region.union(wanted);
    return element('g', { filter: defineFilter(definitions, region, steps) }, markup);
  }
}

const idOf = ({ id }: SceneNode): string => (id === undefined ? '' : legal(String(id)));
