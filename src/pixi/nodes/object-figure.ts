import type { Container, Filter, ViewContainer } from 'pixi.js';
import type { ForeignFigure } from '../../backends/webgl/writers/node-painter.js';
import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { placedObjects } from './children.js';

/** What an object that shows something has, and a bare container lacks. */
type ViewMembers = Partial<Pick<ViewContainer, 'bounds' | 'containsPoint'>>;

const box = /* @__PURE__ */ new Extent();

/** From an object's coordinates to its parent's. */
export function localMatrix(object: Container, out = new Matrix()): Matrix {
  object.updateLocalTransform();
  const { a, b, c, d, tx, ty } = object.localTransform;
  return out.set(a, b, c, d, tx, ty);
}

/** How far filters reach beyond what they are given, in the stage's pixels. */
export function paddingOf(filters: readonly Filter[] | null | undefined): number {
  return filters?.reduce((sum, { enabled, padding }) => sum + (enabled ? padding | 0 : 0), 0) ?? 0;
}

/** A mask is in the tree, but is not drawn. */
const isDrawn = (object: Container): boolean =>
  !object.destroyed && object.visible && object.renderable && object.includeInBuild;

const isOwnPart = (child: Container): boolean => !placedObjects.has(child);

/** A display object, without the children that are nodes themselves. */
export class ObjectFigure implements ForeignFigure {
  readonly kind = 'foreign';

  constructor(
    private readonly object: Container,
    /** Whether it is in its parent's coordinates, rather than its own. */
    private readonly isInParent: boolean,
    readonly write: ForeignFigure['write'],
  ) {}

  measure(extent: Extent, matrix: MatrixLike, isTight: boolean): void {
    const { object } = this;
    if (!isDrawn(object)) return;
    const own = this.isInParent ? localMatrix(object) : new Matrix();
    const part = new Extent();
    addBounds(part, object, own.multiply(matrix, own), isTight);
    extent.union(isTight ? part : part.grow(paddingOf(object.filters)));
  }

  contains(x: number, y: number, slop: number): boolean {
    const { object } = this;
    const isAt = (dx: number, dy: number): boolean => contains(object, x + dx, y + dy, this.isInParent);
    return isAt(0, 0) || (slop > 0 && (isAt(slop, 0) || isAt(-slop, 0) || isAt(0, slop) || isAt(0, -slop)));
  }
}

function addBounds(extent: Extent, object: Container, matrix: MatrixLike, isTight: boolean): void {
  const add = (area: { x: number; y: number; width: number; height: number } | undefined): void => {
    if (area && area.width > 0 && area.height > 0)
      extent.union(box.set(area.x, area.y, area.x + area.width, area.y + area.height).transform(matrix));
  };
  if (!isTight) add((object.hitArea as { getBounds?(): Container['boundsArea'] } | null)?.getBounds?.());
  if (object.boundsArea) return add(object.boundsArea);
  add((object as ViewMembers).bounds);
  for (const child of object.children) {
    if (!isOwnPart(child) || !isDrawn(child)) continue;
    const own = localMatrix(child);
    addBounds(extent, child, own.multiply(matrix, own), isTight);
  }
}

function contains(object: Container, x: number, y: number, isInParent: boolean): boolean {
  if (!isDrawn(object)) return false;
  if (isInParent) {
    const m = localMatrix(object);
    if (!m.invert(m)) return false;
    [x, y] = [m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f];
  }
  if (object.hitArea) return object.hitArea.contains(x, y);
  return (
    (object as ViewMembers).containsPoint?.({ x, y }) ||
    object.children.some((child) => isOwnPart(child) && contains(child, x, y, true))
  );
}
