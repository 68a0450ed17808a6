import { HitPainter } from '../figures/hit-painter.js';
import { areaScale, largestScale } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { DEFAULT_PAINT } from '../paint/paint.js';
import { indexOf } from './bounds.js';
import { toOwnPoint } from './coordinates.js';
import { HIDDEN, INERT } from './flags.js';
import type { SceneNode } from './node.js';
import type { Scene } from './scene.js';
import type { ScopeNode } from './scope-node.js';

export const hitPainter = /* @__PURE__ */ new HitPainter();

interface Search {
  /** In device pixels. */
  readonly slop: number;
  accept(node: SceneNode): boolean;
}

function aim(node: SceneNode, { x, y }: Point, scale: number, slop: number): HitPainter {
  hitPainter.node = node;
  hitPainter.x = x;
  hitPainter.y = y;
  hitPainter.scale = scale;
  hitPainter.pixelRatio = node.scene.pixelRatio.peek();
  hitPainter.slop = slop;
  hitPainter.isHit = false;
  return hitPainter;
}

/** `least` and `most` are the range of device pixels per unit, over all directions. */
function visit(node: SceneNode, outer: Point, least: number, most: number, search: Search): SceneNode | null {
  const point = node.flags & (HIDDEN | INERT) ? null : toOwnPoint(node, outer);
  if (!point) return null;
  const { matrix } = node;
  if (matrix) {
    const scale = largestScale(matrix);
    most *= scale;
    least *= areaScale(matrix) / scale;
  }
  const slop = search.slop / most;
  if (!node.kind.isScope) {
    node.paint(aim(node, point, most, slop));
    return hitPainter.isHit && search.accept(node) ? node : null;
  }

  const scope = node as ScopeNode;
  const { x, y } = point;
  if (scope.clip) {
    scope.clip.paint(aim(scope, point, most, 0), DEFAULT_PAINT);
    if (hitPainter.isHit !== (scope.clip.op === 'intersect')) return null;
  }
  // Half a pixel more, since boxes leave out the width of hairlines.
  const found = indexOf(scope).search(x, y, (search.slop + 0.5) / least);
  for (let i = 0; i < found.length; i++) {
    const hit =
      (!i || found[i] !== found[i - 1]) && visit(scope.children[found[i]], point, least, most, search);
    if (hit) return hit;
  }
  if (!scope.ownsArea) return null;
  const { width, height } = scope.childArea;
  const isInArea = x >= -slop && y >= -slop && x < width + slop && y < height + slop;
  return isInArea && search.accept(scope) ? scope : null;
}

/**
 * Offers `accept` each node within `slop` of a stage point, front to back, and returns the first that it
 * takes. Those are the shapes that paint the point and, after its children, any scope that `ownsArea`.
 */
export function pick(scene: Scene, point: Point, slop: number, accept: Search['accept']): SceneNode | null {
  scene.update();
  const ratio = scene.pixelRatio.peek();
  return visit(scene.root, point, ratio, ratio, { slop: slop * ratio, accept });
}
