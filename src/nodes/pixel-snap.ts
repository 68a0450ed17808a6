import { Matrix, scaling } from '../geometry/matrix.js';
import { onCleanup } from '../reactive/lifecycle.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { boolean, number } from '../scene/readers.js';
import type { Scene, Service } from '../scene/scene.js';
import type { ScopeNode } from '../scene/scope-node.js';

/** The props of `PixelSnap`. */
export interface PixelSnapProps extends ScopeProps {
  /** Where its children's origin goes, before it is snapped. Default 0. */
  x?: Prop<number>;
  y?: Prop<number>;
  /** Also shrinks its children until one of their units is a whole number of device pixels. Default false. */
  wholeScale?: Prop<boolean>;
}

interface PixelSnapValues {
  readonly x: number;
  readonly y: number;
  readonly wholeScale: boolean;
}

type SnapNode = ScopeNode<PixelSnapValues>;

/** How much to scale a unit of `length` pixels for it to be whole. One that is under a pixel is left alone. */
const toWhole = (length: number): number => (length < 1 ? 1 : Math.floor(length + 1e-6) / length);

/** Sets `out` to the matrix that a node should have now. */
function snap(node: SnapNode, { x, y, wholeScale }: PixelSnapValues, out: Matrix): Matrix {
  const ratio = node.scene.pixelRatio.peek();
  const { placement } = node;
  const m = new Matrix().set(1, 0, 0, 1, x + (placement?.x ?? 0), y + (placement?.y ?? 0));
  for (let at = node.host; at; at = at.host) if (at.matrix) m.multiply(at.matrix, m);
  m.multiply(scaling(ratio), m);
  const [dx, dy] = [Math.round(m.e) - m.e, Math.round(m.f) - m.f];
  const [across, down] = wholeScale ? [toWhole(Math.hypot(m.a, m.b)), toWhole(Math.hypot(m.c, m.d))] : [1, 1];
  if (!m.invert(m)) return out.set(1, 0, 0, 1, x, y);
  return out.set(across, 0, 0, down, x + m.a * dx + m.c * dy, y + m.b * dx + m.d * dy);
}

/** Nodes do not hear when what is around them moves, so each is checked before every frame, outermost first. */
class Snapper implements Service {
  readonly nodes = new Set<SnapNode>();

  constructor(private readonly scene: Scene) {}

  beforeFrame(): void {
    const wanted = new Matrix();
    this.scene.update();
    for (const node of this.nodes) {
      const { a, d, e, f } = node.transform;
      const { x = 0, y = 0 } = node.placement ?? {};
      snap(node, node.values, wanted);
      const gaps = [wanted.a - a, wanted.d - d, wanted.e + x - e, wanted.f + y - f];
      if (gaps.every((gap) => Math.abs(gap) < 1e-9)) continue;
      node.derive();
      this.scene.noteChange(node);
    }
  }
}

/**
 * Moves its children to (x, y), and then by up to half a device pixel, so that their origin is on a corner of one.
 * Pixel art inside stays crisp, and tiles meet without seams, wherever a camera stops.
 *
 * @example
 * <Group scale={3}><PixelSnap x={() => -camera.value}>{tiles}</PixelSnap></Group>
 */
export const PixelSnap = /* @__PURE__ */ defineScope<PixelSnapProps, PixelSnapValues>({
  name: 'PixelSnap',
  defaults: { x: 0, y: 0, wholeScale: false },
  readers: { x: number, y: number, wholeScale: boolean },
  setUp(node) {
    const { nodes } = node.scene.service(Snapper);
    nodes.add(node);
    onCleanup(() => nodes.delete(node));
    return undefined;
  },
  update: (values, node) => void snap(node, values, node.transform),
});
