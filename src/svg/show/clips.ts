// Clip paths and masks.
import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import { keepsAxes, type MatrixLike } from '../../geometry/matrix.js';
import { ClipPath } from '../../nodes/clip-path.js';
import { Mask } from '../../nodes/mask.js';
import { combinePaths } from '../../path/boolean/combine.js';
import type { FillRule, PathData } from '../../path/path-data.js';
import { transformPath } from '../../path/transform.js';
import type { Child } from '../../scene/description.js';
import { pathOf } from '../outline.js';
import type { SvgClip, SvgItem, SvgMask, SvgShape } from '../tree.js';
import { isInvertible, product } from '../values/transform.js';
import { extentOfBox } from '../values/view-box.js';
import { fromFractions } from './colors.js';
import { apart, type ShowContext } from './context.js';
import { cutTo, regionIn, staysInside, together, transformed } from './regions.js';
import { asPath } from './shapes.js';

/** Beyond these, joining a clip's shapes into one path would take longer than drawing them as a mask. */
const MOST_JOINED_SHAPES = 32;
const MOST_JOINED_VERBS = 1024;

interface ClipOutline extends PathData {
  readonly fillRule: FillRule;
  /** The same, if it is an upright rectangle. */
  readonly box?: BoundsLike;
}

const outlines = new WeakMap<SvgClip, ClipOutline | null>();

function boxUnder(box: BoundsLike, matrix: MatrixLike): BoundsLike {
  const { minX: x, minY: y, width, height } = extentOfBox(box).transform(matrix);
  return { x, y, width, height };
}

function outlineOfShape({ outline, fillRule }: SvgShape, matrix: MatrixLike): ClipOutline {
  const isBox = !('verbs' in outline) && !outline.rx && keepsAxes(matrix);
  return {
    ...transformPath(pathOf(outline), matrix),
    fillRule,
    box: isBox ? boxUnder(outline, matrix) : undefined,
  };
}

/** Adds the outlines of items to `found`. False if any is more than a path: text, or something clipped. */
function gather(items: readonly SvgItem[], outer: MatrixLike | null, found: ClipOutline[]): boolean {
  return items.every((item) => {
    const matrix = product(outer, item.transform);
    if (item.effects) return false;
    if (item.kind === 'shape' && item.painting) found.push(outlineOfShape(item, matrix));
    return item.kind === 'group' ? gather(item.children, matrix, found) : item.kind === 'shape';
  });
}

/** A clip as one path, which unlike a mask also clips hit tests. Null if it cannot be. */
function join({ content }: SvgClip): ClipOutline | null {
  const found: ClipOutline[] = [];
  if (!gather(content, null, found)) return null;
  if (found.length < 2) return found[0] ?? { verbs: [], coords: [], fillRule: 'nonZero' };
  const verbs = found.reduce((sum, { verbs }) => sum + verbs.length, 0);
  if (found.length > MOST_JOINED_SHAPES || verbs > MOST_JOINED_VERBS) return null;
  try {
    return found.reduce((sum, next) => ({ ...combinePaths('union', sum, next), fillRule: 'nonZero' }));
  } catch {
    // It has passed a limit of booleans.
    return null;
  }
}

/** Cuts `children`, which describe `item`, to a clip. */
export function clipped(clip: SvgClip, item: SvgItem, children: Child, context: ShowContext): Child {
  const { showing } = context;
  const matrix = product(clip.transform, clip.isRelative ? fromFractions(showing.boxes.of(item)) : null);
  if (!isInvertible(matrix)) return null;
  if (clip.clip) children = clipped(clip.clip, item, children, context);
  if (!outlines.has(clip)) outlines.set(clip, join(clip));
  const outline = outlines.get(clip);

  if (!outline) {
    const mask = transformed(matrix, together(showing.describe(clip.content, apart(context))));
    const masked = Mask({ mask, children });
    const {
      minX: x,
      minY: y,
      width,
      height,
    } = new Extent().copy(showing.boxes.reachOf(clip.content)).transform(matrix);
    return Number.isFinite(width + height) ? cutTo({ x, y, width, height }, masked) : masked;
  }
  if (outline.box && keepsAxes(matrix)) {
    const box = boxUnder(outline.box, matrix);
    return staysInside(box, [{ ...item, transform: null }], context) ? children : cutTo(box, children);
  }
  // Elements that share a clip then share its path, and what the renderer makes of it.
  const isMoved =
    clip.isRelative || matrix.a !== 1 || matrix.d !== 1 || matrix.b || matrix.c || matrix.e || matrix.f;
  const path = asPath(isMoved ? transformPath(outline, matrix) : outline);
  return ClipPath({ path, fillRule: outline.fillRule, children });
}

export function masked(mask: SvgMask, item: SvgItem, children: Child, context: ShowContext): Child {
  const { showing } = context;
  const box = (): Extent => showing.boxes.of(item);
  const region = regionIn(mask.region, box);
  if (!region) return null;
  const content = together(showing.describe(mask.content, apart(context)));
  const picture = transformed(mask.isContentRelative ? fromFractions(box()) : null, content);
  return cutTo(region, Mask({ mode: mask.mode, mask: picture, children }));
}
