// Fills and strokes any figure: a shape, or a run of text.
import type { Extent } from '../../geometry/extent.js';
import { Backstage } from '../../nodes/backstage.js';
import { Layer } from '../../nodes/layer.js';
import { Mask } from '../../nodes/mask.js';
import type { PaintProps } from '../../nodes/paint-props.js';
import type { Child, Prop } from '../../scene/description.js';
import { readProp } from '../../scene/read-prop.js';
import type { Painting, SvgPattern } from '../tree.js';
import { brushOf, colorOf, withColor } from './colors.js';
import { isReactive, orElse, type PaintOrigin, type ShowContext } from './context.js';
import { tilesOf } from './patterns.js';

export interface PaintTarget {
  /** Its node. */
  draw(props: PaintProps): Child;
  /** Cuts children to its inside, if a clip can. */
  clip?(children: Child): Child;
  /** The box that gradients and patterns are measured in. */
  box(): Extent;
  /** A box around all that it paints. */
  reach(): Extent;
}

type PaintSide = 'fill' | 'stroke';

interface Coat {
  readonly prop: PaintProps['fill'];
  /** Shows while `override` is undefined. The prop is then transparent, and serves hit tests. */
  readonly pattern?: SvgPattern;
  readonly override?: PaintOrigin['override'];
}

const BARE: Coat = { prop: null };

export function paintOriginOf(
  painting: Painting,
  side: PaintSide,
  { overrides, lent }: ShowContext,
): PaintOrigin {
  const paint = painting[side];
  const override = overrides[side];
  if (paint !== 'context-fill' && paint !== 'context-stroke') return { paint, override };
  const lender = lent?.[paint === 'context-fill' ? 'fill' : 'stroke'];
  return { paint: lender?.paint ?? null, override: orElse(override, lender?.override) };
}

/** The context in which `context-fill` and `context-stroke` stand for a painting's. */
export function lend(painting: Painting, context: ShowContext): ShowContext {
  return {
    ...context,
    lent: {
      fill: paintOriginOf(painting, 'fill', context),
      stroke: paintOriginOf(painting, 'stroke', context),
    },
  };
}

function coatOf({ paint, override }: PaintOrigin, figure: PaintTarget, context: ShowContext): Coat {
  if (paint === null && override === undefined) return BARE;
  if (typeof paint === 'object' && paint) {
    const { server, fallback } = paint;
    const needsBox = server.kind === 'gradient' ? server.isRelative : server.tile.isRelative;
    const box = needsBox ? figure.box() : null;
    if (box?.isEmpty) return coatOf({ paint: fallback, override }, figure, context);
    if (server.kind === 'pattern')
      return { prop: orElse(override, 'transparent'), pattern: server, override };
    return { prop: orElse(override, brushOf(server, box, context)) };
  }
  return { prop: orElse(override, paint === null ? null : withColor(paint, context, colorOf)) };
}

function strokeStyle(painting: Painting, { overrides }: ShowContext): PaintProps {
  return {
    // To SVG a width of 0 is no stroke, and to a node it is a hairline.
    strokeWidth: orElse(overrides.strokeWidth, painting.strokeWidth || -1),
    strokeCap: orElse(overrides.strokeCap, painting.strokeCap),
    strokeJoin: orElse(overrides.strokeJoin, painting.strokeJoin),
    strokeMiter: orElse(overrides.strokeMiter, painting.strokeMiter),
    pathEffect: orElse(overrides.pathEffect, painting.pathEffect),
    strokeSpace: orElse(overrides.strokeSpace, painting.isStrokeUnscaled ? 'stage' : 'local'),
  };
}

/** A node with neither a fill nor a stroke is black, so must be hidden instead. */
function unlessBare(props: PaintProps): PaintProps {
  const { fill = null, stroke = null } = props;
  const mayBeBare = (prop: Prop<unknown>): boolean => prop === null || isReactive(prop);
  if (!mayBeBare(fill) || !mayBeBare(stroke)) return props;
  return { ...props, visible: (scope) => readProp(fill, scope) !== null || readProp(stroke, scope) !== null };
}

function patterned(
  coat: Coat,
  cut: (tiles: Child) => Child,
  alpha: number,
  figure: PaintTarget,
  context: ShowContext,
): Child {
  const { pattern, override } = coat;
  const tiles = tilesOf(pattern!, figure.box(), figure.reach(), context);
  // Cut one by one, the lower of two shapes would show along the figure's edge.
  const isOnePicture = alpha < 1 || pattern!.content.length > 1;
  return Backstage({
    visible: isReactive(override)
      ? (scope) => readProp(override, scope) === undefined
      : override === undefined,
    children: cut(isOnePicture ? Layer({ alpha, children: tiles }) : tiles),
  });
}

/** The nodes for a figure's fill, stroke and `markers`, back to front. */
export function paint(
  figure: PaintTarget,
  painting: Painting,
  context: ShowContext,
  markers: readonly Child[] = [],
): Child[] {
  const { id, overrides } = context;
  const { order, fillOpacity, strokeOpacity } = painting;
  const fill = coatOf(paintOriginOf(painting, 'fill', context), figure, context);
  const hasWidth = painting.strokeWidth > 0 || overrides.strokeWidth !== undefined;
  const stroke = hasWidth ? coatOf(paintOriginOf(painting, 'stroke', context), figure, context) : BARE;
  const style = stroke.prop === null ? null : strokeStyle(painting, context);
  const isOneNode =
    fill.prop !== null &&
    style &&
    fillOpacity === strokeOpacity &&
    !(fill.pattern || stroke.pattern) &&
    order.indexOf('stroke') === order.indexOf('fill') + 1;

  const nodes: Child[] = [];
  for (const pass of order) {
    if (pass === 'markers') for (const marker of markers) nodes.push(marker);
    else if (pass === 'fill' && fill.prop !== null) {
      const props = { id, fill: fill.prop, alpha: fillOpacity };
      nodes.push(figure.draw(unlessBare(isOneNode ? { ...props, ...style, stroke: stroke.prop } : props)));
      if (!fill.pattern) continue;
      const cut = figure.clip ?? ((children) => Mask({ mask: figure.draw({ fill: 0 }), children }));
      nodes.push(patterned(fill, cut, fillOpacity, figure, context));
    } else if (pass === 'stroke' && style && !isOneNode) {
      nodes.push(figure.draw(unlessBare({ id, ...style, stroke: stroke.prop, alpha: strokeOpacity })));
      if (!stroke.pattern) continue;
      const cut = (children: Child): Child => Mask({ mask: figure.draw({ ...style, stroke: 0 }), children });
      nodes.push(patterned(stroke, cut, strokeOpacity, figure, context));
    }
  }
  return nodes;
}
