import type { PaintedNode, Painter } from '../figures/painter.js';
import type { Bounds } from '../geometry/bounds.js';
import { Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { Owner, runWithOwner } from '../reactive/owner.js';
import { isSignal } from '../reactive/watch.js';
import { Area } from './area.js';
import type { Binding } from './binding.js';
import { stageBounds } from './bounds.js';
import { toLocal, toStage } from './coordinates.js';
import type { RawProps } from './description.js';
import { CHANGED, DISPOSED, HIDDEN, QUEUED, USES_AREA } from './flags.js';
import type { Node, NodeKind } from './kind.js';
import { PropError } from './prop-error.js';
import { assignProps, unbind } from './props.js';
import type { Instance, Parent } from './reconcile.js';
import type { Retained } from './retained.js';
import type { Scene } from './scene.js';
import type { ScopeNode } from './scope-node.js';
import { followStageScale } from './stage-scale.js';

/** The key in `faults` for an error that no single prop caused. */
const WHOLE_NODE = '';

/** A node of the retained tree. `V` is its props once read and `S` its kind's own state. */
export class SceneNode<V = unknown, S = unknown> implements Node, Instance {
  flags = 0;
  readonly scene: Scene;
  /** The scope that it is drawn in; null only for the root. */
  readonly host: ScopeNode | null;
  /** Where its functions look up context and leave clean-ups. */
  owner: Owner;
  /** Its drawing area. Built-in nodes read `size` instead, which makes them follow it. */
  readonly area: Area;
  readonly values: V & { readonly visible: boolean };
  state = undefined as S;
  /** What it and its descendants cost to paint, in simple shapes. */
  weight = 0;
  /** Its place in `host.children`; -1 until it is there. */
  index = -1;
  bindings: Binding | null = null;
  /** The message last reported for each bad prop. */
  faults: Map<string, string> | null = null;
  /** Set by a layout that depends on the node, to hear when it updates, its children change or a prop is read in vain. */
  layout: { nodeChanged(hasNewChildren: boolean): void; propKept?(name: string): void } | null = null;
  pathMemo: PaintedNode['pathMemo'] = null;
  /** The retained back end's own: where this node's quads are. Other back ends keep nothing on nodes. */
  chunk: Retained<'chunk'> = null;
  slot = 0;
  /** From its own coordinates to its host's; null for none. */
  matrix: Matrix | null = null;

  constructor(
    readonly kind: NodeKind,
    public props: RawProps,
    readonly key: unknown,
    parent: Parent,
  ) {
    this.scene = parent.scene;
    this.host = parent.childHost;
    this.owner = parent.owner;
    const area = parent.childArea;
    this.area = this.host?.kind.definition.placesChildren ? new Area(area.ambience, area) : area;
    this.values = { ...kind.defaults } as V & { visible: boolean };
  }

  /** Its `matrix`, to be changed. For a scope's `update`, it starts as the identity. */
  get transform(): Matrix {
    return (this.matrix ??= new Matrix());
  }

  get type(): string {
    return this.kind.definition.name;
  }

  get id(): string | number | undefined {
    return this.props.id as string | number | undefined;
  }

  get parent(): Node | null {
    return this.host?.host && !(this.flags & DISPOSED) ? this.host : null;
  }

  get bounds(): Bounds {
    this.scene.update();
    return stageBounds(this);
  }

  toLocal(point: Point): Point {
    this.scene.update();
    return toLocal(this, point);
  }

  toStage(point: Point): Point {
    this.scene.update();
    return toStage(this, point);
  }

  /** Its drawing area. Reading this makes the node update whenever the area is resized. */
  get size(): { readonly width: number; readonly height: number } {
    this.flags |= USES_AREA;
    return this.area;
  }

  /** What its function props are given. */
  get propScope(): Area {
    return (this.kind.seesOuterArea && this.area.outer) || this.area;
  }

  mount(): void {
    const { definition } = this.kind;
    this.scene.nodeCount++;
    if (definition.setUp) {
      this.owner = new Owner(this.owner, this.scene);
      this.state = runWithOwner(this.owner, () => definition.setUp!(this as never)) as S;
    }
    assignProps(this, this.props, null);
    this.apply();
    this.#setRef(this.props.ref, true);
  }

  patch(props: RawProps): void {
    const last = this.props;
    if (props === last) return;
    this.props = props;
    if (assignProps(this, props, last)) this.apply();
    if (props.ref === last.ref) return;
    this.#setRef(last.ref, false);
    this.#setRef(props.ref, true);
  }

  dispose(): void {
    this.flags |= DISPOSED | HIDDEN;
    this.scene.nodeCount--;
    unbind(this.bindings);
    this.bindings = null;
    if (this.kind.definition.setUp) this.owner.dispose();
    this.#setRef(this.props.ref, false);
  }

  gather(nodes: SceneNode[]): void {
    nodes.push(this);
  }

  /** Has the node updated and painted again. */
  refresh(): void {
    if (this.flags & QUEUED) return;
    this.flags |= QUEUED;
    this.scene.queueNode(this);
  }

  /** Called by the scene. */
  catchUp(): void {
    this.skip();
    if (!(this.flags & DISPOSED)) this.apply();
  }

  skip(): void {
    this.flags &= ~QUEUED;
  }

  areaResized(): void {
    if (this.flags & USES_AREA) this.refresh();
  }

  followStageScale(): Matrix {
    return followStageScale(this);
  }

  /** Describes its shape to a painter. May throw. */
  describe(painter: Painter): void {
    painter.node = this;
    this.kind.definition.paint!(this.values, painter, this);
  }

  /** The same, but an error is reported and hides the node. */
  paint(painter: Painter): void {
    try {
      this.describe(painter);
    } catch (cause) {
      this.failWhole(cause);
      this.scene.noteChange(this);
    }
  }

  /** Hides the node until `prop` is good again, and reports the error unless it just did. */
  fail(prop: string, error: PropError): void {
    this.flags |= HIDDEN;
    if (this.faults?.get(prop) === error.message) return;
    (this.faults ??= new Map()).set(prop, error.message);
    this.scene.report(error);
  }

  /** Hides the node until it next updates. */
  failWhole(cause: unknown): void {
    this.fail(
      WHOLE_NODE,
      cause instanceof PropError ? cause : new PropError(this.type, null, undefined, cause),
    );
  }

  /** Acts on new values. */
  protected apply(): void {
    const { definition } = this.kind;
    // A whole-node fault gets another try, but is forgotten only once the node has come through a frame.
    if (!(this.flags & (HIDDEN | CHANGED))) this.faults?.delete(WHOLE_NODE);
    const isAtFault = this.faults !== null && this.faults.size > Number(this.faults.has(WHOLE_NODE));
    this.flags = isAtFault || !this.values.visible ? this.flags | HIDDEN : this.flags & ~HIDDEN;
    if (!isAtFault) {
      try {
        this.derive();
      } catch (cause) {
        this.failWhole(cause);
      }
    }
    if (definition.paint)
      this.setWeight(definition.weight && !isAtFault ? definition.weight(this.values, this) : 1);
    this.layout?.nodeChanged(false);
    this.scene.noteChange(this);
  }

  /** Works out what follows from its values. */
  derive(): void {
    this.kind.definition.update?.(this.values, this as never);
  }

  protected setWeight(weight: number): void {
    const gain = weight - this.weight;
    if (!gain) return;
    this.weight = weight;
    if (this.index >= 0) this.host!.setWeight(this.host!.weight + gain);
  }

  #setRef(ref: unknown, isMounted: boolean): void {
    if (!ref) return;
    const { handle } = this.kind.definition;
    const value = handle ? handle(this as never) : this;
    const set = (): void => {
      const holder = ref as Record<string, unknown>;
      const field = isSignal(ref) ? 'value' : 'current';
      try {
        // A replacement may have taken the ref already.
        if (typeof ref !== 'function' && (isMounted || holder[field] === value))
          holder[field] = isMounted ? value : null;
        else if (isMounted) (ref as (node: unknown) => void)(value);
      } catch (cause) {
        this.scene.report(new PropError(this.type, 'ref', ref, cause));
      }
    };
    // Functions and signals run users' code, which must find the node complete and in the tree.
    if (isMounted && (typeof ref === 'function' || isSignal(ref)))
      this.scene.afterUpdate(() => this.flags & DISPOSED || this.props.ref !== ref || set());
    else set();
  }
}
