// Turns the tree into descriptions of ordinary nodes, leaving out any that an item can do without.
import { Extent } from '../../geometry/extent.js';
import { IDENTITY } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { Group } from '../../nodes/group.js';
import { Image } from '../../nodes/image.js';
import { Layer } from '../../nodes/layer.js';
import type { Child } from '../../scene/description.js';
import type { SvgPart } from '../parts.js';
import type { SvgItem } from '../tree.js';
import { clipped, masked } from './clips.js';
import { NO_OVERRIDES, orElse, partOf, type ShowContext } from './context.js';
import { filtered } from './filters.js';
import { lend } from './painting.js';
import { contextInside, placePart } from './parts.js';
import { cropped, together, transformed } from './regions.js';
import { describeShape } from './shapes.js';
import { describeText } from './text.js';

const blending = new WeakMap<readonly SvgItem[], boolean>();

/** Whether any of the items blends with what lies beneath them all. */
export function blends(items: readonly SvgItem[]): boolean {
  let result = blending.get(items);
  result ??= items.some((item) => (item.effects ? item.effects.blendMode !== 'srcOver' : blendsInside(item)));
  blending.set(items, result);
  return result;
}

function blendsInside(item: SvgItem): boolean {
  if (item.kind === 'shape') return item.markers.length > 0 && blends(item.markers);
  return item.kind === 'group' && blends(item.children);
}

/** Whether an item paints each point at most once, so that it can fade without a layer. */
function isOneCoat(item: SvgItem, context: ShowContext): boolean {
  if (item.effects?.filters.length || item.effects?.mask) return false;
  if (item.kind === 'image') return true;
  if (item.kind === 'group') {
    const [only, more] = item.children;
    return !more && only !== undefined && !only.effects && isOneCoat(only, contextInside(only, context));
  }
  if (item.kind === 'text' || !item.painting || item.markers.length) return false;
  const coats = (['fill', 'stroke'] as const).filter(
    (side) => item.painting![side] !== null || context.overrides[side] !== undefined,
  );
  const paint = coats.length === 1 ? item.painting[coats[0]] : 'context-fill';
  if (typeof paint === 'object') return paint?.server.kind !== 'pattern';
  return paint !== 'context-fill' && paint !== 'context-stroke';
}

function contentOf(item: SvgItem, context: ShowContext): Child {
  if (item.kind === 'shape') return together(describeShape(item, context));
  if (item.kind === 'text') return together(describeText(item, context));
  if (item.kind === 'image') {
    const { source, x, y, width, height, alignment, filterQuality } = item;
    const fit = width && height ? item.fit : null;
    return Image({ id: context.id, src: source, x, y, width, height, fit, alignment, filterQuality });
  }
  let inner = context;
  if (item.context) inner = { ...lend(item.context, context), keepsId: context.keepsId || !!item.id };
  if (item.embedded)
    inner = {
      ...context,
      parts: new Map(),
      color: item.embedded.color,
      keepsId: true,
      overrides: NO_OVERRIDES,
      lent: null,
    };
  const content = cropped(item.crop, item.children, inner);
  return (item.effects || item.embedded) && blends(item.children) ? Layer({ children: content }) : content;
}

/** An item's content under the first `count` of its filters. */
function filteredContent(item: SvgItem, count: number, context: ShowContext): Child {
  if (!count) return contentOf(item, context);
  const source = {
    main: filteredContent(item, count - 1, context),
    copy: () => filteredContent(item, count - 1, { ...context, isBackstage: true }),
  };
  return filtered(item.effects!.filters[count - 1], () => context.showing.boxes.of(item), source, context);
}

function composited(item: SvgItem, part: SvgPart | undefined, children: Child, context: ShowContext): Child {
  const { opacity = 1, blendMode: ownMode = 'srcOver' } = item.effects ?? {};
  const alpha = orElse(part?.alpha, opacity);
  const blendMode = orElse(part?.blendMode, ownMode);
  if (blendMode !== 'srcOver') return Layer({ alpha, blendMode, children });
  if (alpha === 1) return children;
  return isOneCoat(item, context) ? Group({ alpha, children }) : Layer({ alpha, children });
}

function middleOf(item: SvgItem, { showing }: ShowContext): Point {
  const { minX, minY, maxX, maxY } = new Extent()
    .copy(showing.boxes.of(item))
    .transform(item.transform ?? IDENTITY);
  return minX <= maxX ? { x: (minX + maxX) / 2, y: (minY + maxY) / 2 } : { x: 0, y: 0 };
}

function describeItem(item: SvgItem, outer: ShowContext): Child {
  const { effects, transform } = item;
  const context = contextInside(item, outer);
  const part = partOf(item, context);
  context.showing.count++;
  let content = filteredContent(item, effects?.filters.length ?? 0, context);
  if (effects?.clip) content = clipped(effects.clip, item, content, context);
  if (effects?.mask) content = masked(effects.mask, item, content, context);
  if (effects || part) content = composited(item, part, content, context);
  if (part)
    return placePart(item.id!, part, () => middleOf(item, context), transformed(transform, content), context);

  // A group with an id is a node, so that `parent` leads from a shape through the ids around it.
  const id = item.kind === 'group' && !outer.keepsId ? item.id : undefined;
  return id && !transform ? Group({ id, children: content }) : transformed(transform, content, id);
}

export function describeItems(items: readonly SvgItem[], context: ShowContext): Child[] {
  const all: Child[] = [];
  for (const item of items) {
    const child = describeItem(item, context);
    if (Array.isArray(child)) for (const each of child as Child[]) all.push(each);
    else if (child) all.push(child);
  }
  return all;
}
