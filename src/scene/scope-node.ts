import type { Painter } from '../figures/painter.js';
import type { Extent } from '../geometry/extent.js';
import type { Projection } from '../geometry/projection.js';
import type { Finish, Paint } from '../paint/paint.js';
import { Area } from './area.js';
import type { Child, RawProps } from './description.js';
import { CHILDREN_CHANGED, DISPOSED, REGATHER } from './flags.js';
import type { NodeKind } from './kind.js';
import { SceneNode } from './node.js';
import { reconcile, type Instance, type Parent } from './reconcile.js';
import type { Retained } from './retained.js';
import type { SpatialIndex } from './spatial-index.js';

/** An upright rectangle with one circular corner radius. */
export interface RoundedBox {
  readonly extent: Extent;
  readonly radius: number;
}

/** The shape that a scope's children are cut to. */
export interface Clip {
  readonly op: 'intersect' | 'difference';
  /** The shape again, if it is so simple. Such clips need no mask. */
  readonly box?: RoundedBox;
  /** Fills the shape with `paint`, in the coordinates of the scope's children. */
  paint(painter: Painter, paint: Paint): void;
}

/** A blurred, tinted copy of a layer's outline, drawn beneath it. */
export interface LayerShadow {
  readonly rgba: number;
  readonly sigma: number;
  readonly x: number;
  readonly y: number;
}

/** How a scope's children are composited as one picture. Lengths are in the children's coordinates. */
export interface LayerEffects extends Finish {
  /** The standard deviation of the blur; 0 for none. */
  readonly sigma: number;
  readonly shadows: readonly LayerShadow[];
  readonly projection: Projection | null;
  /** The picture is kept between frames while it has at most this many pixels; 0 for never. */
  readonly cacheLimit: number;
  /** It is no layer to the user, so must be drawn as none wherever its kept picture would look different. */
  readonly isOnlyCache?: boolean;
  /** Whether it has PixiJS filters, which other back ends cannot apply. */
  readonly filter?: boolean;
  /** The retained back end's own, if it draws the layer in some other way. */
  readonly drawer?: Retained<'drawer'>;
}

/**
 * A node with children. Its kind's `update` fills in the fields below. From the outside in they apply
 * in this order: `matrix`, `alpha`, `layer`, `clip`.
 */
export class ScopeNode<V = unknown, S = unknown> extends SceneNode<V, S> implements Parent {
  /** The nodes directly inside, in paint order, with components and lists flattened away. */
  children: readonly SceneNode[] = [];
  /** The same as described, with components and lists intact. */
  instances: readonly (Instance | null)[] = [];
  readonly childArea: Area;
  readonly depth: number;
  /** Multiplied into everything inside. */
  alpha = 1;
  clip: Clip | null = null;
  layer: LayerEffects | null = null;
  /** Whether hit tests report the scope itself for any point in `childArea`. */
  ownsArea = false;
  /** Where a layout has placed it, and the translation that its own props add to that. */
  placement: Record<'x' | 'y' | 'ownX' | 'ownY', number> | null = null;
  /** Made when first needed. */
  spatialIndex: SpatialIndex | null = null;
  /** The retained back end's own, if it draws the children in their own coordinates. */
  group: Retained<'group'> = null;
  /** False until it has mounted its first children. */
  isMounted = false;
  /** Whether any child has ever had a `zIndex`. */
  sortsChildren = false;
  #zIndex = 0;
  #newChildrenMissedResize = false;

  constructor(kind: NodeKind, props: RawProps, key: unknown, parent: Parent) {
    super(kind, props, key, parent);
    // Measuring a layout takes several times as much of the call stack as anything else does.
    this.depth = parent.depth + (kind.definition.placesChildren ? 4 : 1);
    this.childArea = kind.definition.hasArea ? new Area(this.area.ambience) : this.area;
  }

  get childHost(): ScopeNode {
    return this as ScopeNode;
  }

  set zIndex(zIndex: number) {
    if (zIndex === this.#zIndex) return;
    this.#zIndex = zIndex;
    this.host!.sortsChildren = true;
    this.host!.childListChanged();
  }

  get zIndex(): number {
    return this.#zIndex;
  }

  override mount(): void {
    super.mount();
    this.#describeChildren();
    this.gatherChildren();
    this.isMounted = true;
  }

  override patch(props: RawProps): void {
    if (props === this.props) return;
    super.patch(props);
    this.#describeChildren();
  }

  override dispose(): void {
    for (const instance of this.instances) instance?.dispose();
    super.dispose();
  }

  /** Sizes the children's area, for a kind that `hasArea`. */
  resizeInner(width: number, height: number): void {
    if (this.childArea.resize(width, height)) this.#tellChildrenOfResize();
  }

  override areaResized(): void {
    super.areaResized();
    if (this.childArea === this.area) this.#tellChildrenOfResize();
  }

  /** Has `children` gathered again before the next frame. While mounting, that is about to happen anyway. */
  childListChanged(): void {
    if (this.flags & REGATHER || !this.isMounted) return;
    this.flags |= REGATHER;
    this.scene.queueScope(this as ScopeNode);
  }

  gatherChildren(): void {
    this.flags &= ~REGATHER;
    if (this.flags & DISPOSED) return;
    const children: SceneNode[] = [];
    for (const instance of this.instances) instance?.gather(children);
    this.layout?.nodeChanged(true);
    if (this.sortsChildren) children.sort((a, b) => zIndexOf(a) - zIndexOf(b));
    const last = this.children;
    if (children.length === last.length && children.every((child, i) => child === last[i])) return;

    let weight = 0;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      if (child.index < 0 && this.#newChildrenMissedResize) child.areaResized();
      child.index = i;
      weight += child.weight;
    }
    this.children = children;
    this.#newChildrenMissedResize = false;
    this.spatialIndex = null;
    this.setWeight(weight);
    this.scene.noteChange(this as ScopeNode, CHILDREN_CHANGED);
  }

  override derive(): void {
    this.matrix?.set(1, 0, 0, 1, 0, 0);
    super.derive();
    const { matrix, placement } = this;
    if (!placement) return;
    matrix!.e = (placement.ownX = matrix!.e) + placement.x;
    matrix!.f = (placement.ownY = matrix!.f) + placement.y;
  }

  #describeChildren(): void {
    const given = this.props.children as Child;
    const { content } = this.kind.definition;
    reconcile(this, content ? content(given, this as ScopeNode) : given);
  }

  #tellChildrenOfResize(): void {
    if (this.kind.definition.placesChildren) return;
    for (const child of this.children) child.areaResized();
    this.#newChildrenMissedResize ||= (this.flags & REGATHER) !== 0;
  }
}

function zIndexOf(node: SceneNode): number {
  return (node as Partial<ScopeNode>).zIndex ?? 0;
}
