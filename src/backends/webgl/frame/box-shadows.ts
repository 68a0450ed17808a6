// A card, which is an opaque box with all its content on it, casts the shadow of that box. That has a closed form, so
// such a layer needs no texture: its shadows are drawn, and then its children as if there were no layer.
import { addBox } from '../../../figures/bounds-painter.js';
import { FILLED, OPAQUE, Painter, type PaintedBox, type PaintedFigure } from '../../../figures/painter.js';
import { Extent, FRINGE } from '../../../geometry/extent.js';
import { IDENTITY, isConformal, keepsAxes, largestScale, type MatrixLike } from '../../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import { BLUR_REACH, contentExtent, spreadOf } from '../../../scene/bounds.js';
import type { SceneNode } from '../../../scene/node.js';
import type { LayerShadow, RoundedBox, ScopeNode } from '../../../scene/scope-node.js';
import { walk, type SceneVisitor } from '../../shared/walk.js';
import { LARGEST_LENGTH } from '../quads/quad-buffer.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import type { RenderGroup } from '../retained/render-group.js';
import { HAS_SHADOW } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';
import { drawKeyOf, type DrawContext } from './draw-context.js';
import type { WebGlFrame } from './frame.js';

/** Looking through more shapes than this on each change would cost more than it saves. */
const HEAVIEST_CARD = 2048;
/** Narrower blurs, in pixels, are hardly more than the box's own soft edge. */
const LEAST_SIGMA = 0.75;
/** The share of its radius by which a rounded corner cuts into a box along the diagonal. */
const CORNER_INSET = 1 - Math.SQRT1_2;

const isOpaque = (source: PaintSource, { alpha, colorFilter }: Finish): boolean =>
  typeof source === 'number' && source >>> 24 === 255 && alpha === 1 && !colorFilter;

function holds(outer: RoundedBox, { extent, radius }: RoundedBox): boolean {
  const [x, y] = [(outer.extent.minX + outer.extent.maxX) / 2, (outer.extent.minY + outer.extent.maxY) / 2];
  const pastX = Math.max(extent.maxX - x, x - extent.minX) - radius - outer.extent.width / 2 + outer.radius;
  const pastY = Math.max(extent.maxY - y, y - extent.minY) - radius - outer.extent.height / 2 + outer.radius;
  const outside = Math.hypot(Math.max(pastX, 0), Math.max(pastY, 0)) + Math.min(Math.max(pastX, pastY), 0);
  return outside + radius - outer.radius < 1e-6;
}

/** Finds out whether all that a layer paints has the outline of one opaque box. */
class CardFinder extends Painter implements SceneVisitor {
  readonly purpose = 'measure';
  readonly painter = this;
  readonly scale = 1;
  /** Null once there can be none. */
  card: RoundedBox | null | undefined;
  #matrix: MatrixLike = IDENTITY;
  #alpha = 1;
  #clip: RoundedBox | null = null;

  enter(_: SceneNode, matrix: MatrixLike, alpha: number): boolean {
    this.#matrix = matrix;
    this.#alpha = alpha;
    return this.card !== null;
  }

  layer(scope: ScopeNode, matrix: MatrixLike): void {
    const effects = scope.layer!;
    const extent = spreadOf(effects, contentExtent(scope, new Extent()));
    if (effects.projection || effects.colorFilter) this.card = null;
    this.#add({ extent: extent.transform(matrix), radius: 0 }, effects);
  }

  clip({ clip }: ScopeNode, matrix: MatrixLike, content: () => void): void {
    const outer = this.#clip;
    const box = clip!.op === 'intersect' && clip!.box && placed(clip!.box, matrix);
    // Only one clip is followed, so nothing inside any other can be the card.
    if ((outer || !box) && !this.card) this.card = null;
    this.#clip = outer ?? (box || null);
    content();
    this.#clip = outer;
  }

  fail(): void {
    this.card = null;
  }

  figure(figure: PaintedFigure, _: PaintSource, finish: Finish): void {
    const extent = new Extent();
    figure.measure(extent, this.#matrix, false);
    this.#add({ extent, radius: 0 }, finish);
  }

  paintBox(box: PaintedBox, source: PaintSource, finish: Finish): void {
    const extent = new Extent();
    addBox(extent, box, IDENTITY);
    const outset = Math.max(box.strokeWidth / 2, 0);
    const isPlain = box.rx === box.ry && !box.sin;
    const radius = isPlain && (box.rx || box.hasRoundJoin) ? box.rx + outset : 0;
    const shape = placed({ extent, radius }, this.#matrix);
    const isSolid =
      shape && isPlain && this.#alpha === 1 && isOpaque(source, finish) && finish.blendMode === 'srcOver';
    const { card } = this;
    const clip = this.#clip;
    if (isSolid && card === undefined && box.strokeWidth === FILLED)
      this.card = !clip || holds(clip, shape) ? shape : holds(shape, clip) ? clip : null;
    // An outline along the card's own edge makes it that much larger.
    else if (
      isSolid &&
      card &&
      !clip &&
      outset &&
      isSameBox(card, placed({ extent: extent.grow(-outset), radius: box.rx }, this.#matrix)!)
    )
      this.card = shape;
    else {
      addBox(extent.clear(), box, this.#matrix);
      this.#add(shape ?? { extent, radius: 0 }, finish);
    }
  }

  /** What depends on the scale has no one outline. */
  override keepWhileScale(): void {
    this.card = null;
  }

  /** A box that stands for costly content says nothing of how that is painted. */
  override isNearView(): boolean {
    this.card = null;
    return false;
  }

  #add(shape: RoundedBox, { blendMode }: Finish): void {
    const { card } = this;
    const isOnCard = card && (holds(card, shape) || (this.#clip && holds(card, this.#clip)));
    if (!isOnCard || blendMode !== 'srcOver') this.card = null;
  }
}

const isSameBox = (a: RoundedBox, b: RoundedBox): boolean => holds(a, b) && holds(b, a);

/** Null if it would no longer be upright with circular corners. */
function placed({ extent, radius }: RoundedBox, matrix: MatrixLike): RoundedBox | null {
  if (!keepsAxes(matrix) || !isConformal(matrix)) return null;
  return { extent: new Extent().copy(extent).transform(matrix), radius: radius * largestScale(matrix) };
}

function cardOf(group: RenderGroup): RoundedBox | null {
  const { scope } = group;
  if (group.card !== undefined) return group.card;
  const finder = new CardFinder();
  if (scope.weight <= HEAVIEST_CARD && !scope.clip)
    for (const child of scope.children) walk(child, finder, IDENTITY);
  return (group.card = finder.card ?? null);
}

/** Draws a layer that has nothing but shadows, if it is a card. Otherwise returns false. */
export function drawCard(
  frame: WebGlFrame,
  group: RenderGroup,
  matrix: MatrixLike,
  context: DrawContext,
): boolean {
  const { shadows } = group.scope.layer!;
  const scale = largestScale(matrix);
  if (!isConformal(matrix) || shadows.some(({ sigma }) => sigma * scale < LEAST_SIGMA)) return false;
  const card = cardOf(group);
  if (!card) return false;
  const box = spreadOf(group.scope.layer!, new Extent().copy(card.extent)).transform(matrix).grow(FRINGE);
  if (Math.max(box.width, box.height) > LARGEST_LENGTH * 8) return false;
  if (box.intersect(context.visible).isEmpty) return true;

  const firstCommand = frame.commands.length;
  frame.paint(context, (painter) => {
    painter.matrix.copy(matrix);
    for (const shadow of shadows) writeShadow(painter, card, shadow, scale);
  });
  if (!context.target.surface) {
    frame.list.damage.see(group, box, drawKeyOf(matrix, 1, context));
    for (const command of frame.commands.slice(firstCommand)) command.box = box;
  }
  frame.drawContent(group, matrix, 1, context);
  return true;
}

function writeShadow(
  painter: QuadPainter,
  { extent, radius }: RoundedBox,
  shadow: LayerShadow,
  scale: number,
): void {
  const [halfWidth, halfHeight] = [extent.width / 2, extent.height / 2];
  const whole = new Extent().set(-halfWidth, -halfHeight, halfWidth, halfHeight);
  // What the card hides is left out. Under a turn, the parts around that would meet with cracks.
  const hidden = new Extent()
    .copy(whole)
    .grow(-radius * CORNER_INSET - 1 / scale)
    .transform({ ...IDENTITY, e: -shadow.x, f: -shadow.y });
  const { minX, minY, maxX, maxY } = whole.grow(shadow.sigma * BLUR_REACH);
  const isRing =
    keepsAxes(painter.matrix) &&
    Math.min(halfWidth, halfHeight) * scale > 16 &&
    !hidden.intersect(whole).isEmpty;
  const parts = isRing
    ? [
        [minX, minY, maxX, hidden.minY],
        [minX, hidden.maxY, maxX, maxY],
        [minX, hidden.minY, hidden.minX, hidden.maxY],
        [hidden.maxX, hidden.minY, maxX, hidden.maxY],
      ]
    : [[minX, minY, maxX, maxY]];
  painter.begin(HAS_SHADOW, shadow.rgba, OPAQUE);
  for (const [left, top, right, bottom] of parts) {
    const at = painter.addQuad(extent.minX + halfWidth + shadow.x, extent.minY + halfHeight + shadow.y);
    const { floats, ints } = painter.writer.words;
    floats[at + Q.HALF_WIDTH] = halfWidth;
    floats[at + Q.HALF_HEIGHT] = halfHeight;
    floats[at + Q.RADIUS_X] = radius;
    // The box's own soft edge is a pixel wide, which adds a variance of a twelfth.
    floats[at + Q.SIGMA] = Math.sqrt(shadow.sigma ** 2 + 1 / 12 / scale ** 2);
    floats.set([left, top], at + Q.PART_START);
    floats.set([right, bottom], at + Q.PART_END);
    ints[at + Q.INFO] |= Q.SHADOW;
    // Its shader is several times as costly as a plain one.
    painter.area += (right - left) * (bottom - top) * scale ** 2 * 4;
  }
}
