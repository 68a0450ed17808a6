import { signal, untracked } from '@preact/signals-core';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Clock } from '../reactive/clock.js';
import { Owner, runWithOwner, type Environment } from '../reactive/owner.js';
import { Area, type LayoutDirection } from './area.js';
import { boundsPainter } from './bounds.js';
import { cycleError, type Suspect } from './cycle-error.js';
import type { Child, Description } from './description.js';
import { ANY_CHANGE, CHANGED, DISPOSED } from './flags.js';
import { ComponentFragment, FragmentKind, SceneFragment } from './fragment.js';
import { hitPainter } from './hit-test.js';
import { NodeKind } from './kind.js';
import { SceneNode } from './node.js';
import { PropFollower } from './prop-follower.js';
import { Queue } from './queue.js';
import { DynamicFragment } from './reactive-fragment.js';
import { DYNAMIC, LIST, MAX_DEPTH, type Instance, type Parent } from './reconcile.js';
import { ScopeNode } from './scope-node.js';
import { noteMoved } from './spatial-index.js';

/** Updates that are still causing more after this many rounds are taken for a cycle. A resize can take one a level. */
const MAX_ROUNDS = MAX_DEPTH * 2;
/** How often each node or fragment may still update after that. */
const LAST_TURNS = 8;

/** What a scene needs from the stage that shows it. */
export interface SceneHost {
  readonly clock: Clock;
  /** The element that shows the scene and receives its input. Without one there is no input and no mirror. */
  readonly canvas?: HTMLCanvasElement;
  /** The stage's `cache` option, unread. */
  readonly cache?: unknown;
  /** Gives the PixiJS renderer that draws it, fit for any PixiJS object, once there is one. */
  getRenderer?(): unknown;
  /** For a stage that shares its canvas: the canvas's size, and the stage's place on it. */
  placement?(): { readonly width: number; readonly height: number; readonly matrix: MatrixLike };
  onError(error: unknown): void;
  requestFrame(): void;
}

/** A per-scene helper, such as input routing, that the first node to need it creates. */
export interface Service {
  /** Runs before each frame, on an up-to-date tree. What it changes is drawn in that frame. */
  beforeFrame?(): void;
  /** Runs after each frame is drawn. */
  afterFrame?(): void;
  /** Runs when the stage has taken another place on a canvas that it shares, which needs no frame. */
  afterMove?(): void;
  dispose?(): void;
}

interface Queued {
  catchUp(): void;
  /** Leaves the queue without catching up, and waits for the next write. */
  skip(): void;
}

interface QueuedFragment extends Queued {
  readonly depth: number;
}

/** The retained tree of one stage, and the queues through which it catches up with signals. */
export class Scene implements Environment {
  readonly pixelRatio = signal(1);
  readonly direction = signal<LayoutDirection>('ltr');
  readonly root: ScopeNode;
  /** The nodes marked with `ANY_CHANGE`. The back end empties it with `takeChanges`. */
  readonly changed = new Queue<SceneNode>();
  readonly services = new Map<object, Service>();
  /** Set by the first control, so that a scene without any carries no code for them. */
  findControl?: (x: number, y: number, options?: object) => unknown;
  /** Does not count the root. */
  nodeCount = -1;
  /** Whether the update under way has met the limit on nesting. */
  isTooDeep = false;

  readonly #props = new Queue<Queued>();
  readonly #nodes = new Queue<SceneNode>();
  #fragments: QueuedFragment[] = [];
  #scopes: ScopeNode[] = [];
  #layoutTasks: (() => void)[] = [];
  #finalTasks: (() => void)[] = [];
  #isUpdating = false;
  #isReadingProps = false;
  #isStale = false;

  constructor(readonly host: SceneHost) {
    const kind = new NodeKind({ name: 'Stage', defaults: {}, readers: {}, hasArea: true }, true);
    const owner = new Owner(null, this);
    const outside = {
      instances: [],
      scene: this,
      owner,
      childHost: null,
      childArea: new Area(this),
      depth: -1,
    };
    this.root = new ScopeNode(kind, {}, undefined, outside);
    this.root.mount();
  }

  get clock(): Clock {
    return this.host.clock;
  }

  /** Replaces what the scene shows. */
  show(children: Child): void {
    this.beforeLayoutEnds(() => this.root.patch({ children }));
  }

  /** The scene's one instance of a service. */
  service<T extends Service>(Class: new (scene: Scene) => T): T {
    if (!this.services.has(Class))
      this.services.set(
        Class,
        runWithOwner(this.root.owner, () => new Class(this)),
      );
    return this.services.get(Class) as T;
  }

  report(error: unknown): void {
    try {
      untracked(() => this.host.onError(error));
    } catch (failure) {
      console.error(failure);
    }
  }

  /** Runs a task, reporting what it throws. */
  guard(task: () => void): void {
    try {
      task();
    } catch (error) {
      this.report(error);
    }
  }

  instantiate(description: Description, parent: Parent): Instance {
    const { type, props, key } = description;
    if (type instanceof NodeKind) return new (type.isScope ? ScopeNode : SceneNode)(type, props, key, parent);
    if (type instanceof FragmentKind) return new type.Class(type, props as never, key, parent);
    if (type === DYNAMIC) return new DynamicFragment(type, props as { child: unknown }, key, parent);
    return new (type === LIST ? SceneFragment : ComponentFragment)(type, props, key, parent);
  }

  queueNode(node: SceneNode): void {
    this.#nodes.push(node);
    this.#becomeStale();
  }

  queueFragment(fragment: QueuedFragment): void {
    this.#fragments.push(fragment);
    this.#becomeStale();
  }

  queueProp(prop: Queued): void {
    this.#props.push(prop);
    this.#becomeStale();
  }

  queueScope(scope: ScopeNode): void {
    this.#scopes.push(scope);
    this.#becomeStale();
  }

  /** Runs a task once structure and props are up to date. What it changes is caught up with in the same frame. */
  beforeLayoutEnds(task: () => void): void {
    this.#layoutTasks.push(task);
    this.#becomeStale();
  }

  afterUpdate(task: () => void): void {
    this.#finalTasks.push(task);
    this.#becomeStale();
  }

  /** Records that a node must be drawn again. `what` is one of the flags of `ANY_CHANGE`. */
  noteChange(node: SceneNode, what = CHANGED): void {
    // A node that is not yet among its host's children is painted when they change.
    if (node.index < 0 && node.host) return;
    if (!(node.flags & ANY_CHANGE) && this.changed.push(node) === 1) this.host.requestFrame();
    node.flags |= what;
    noteMoved(node);
  }

  /** Empties `changed`, and tells `visit` of each node that is still there and the flags that it had. */
  takeChanges(visit?: (node: SceneNode, flags: number) => void): void {
    this.changed.drain((node) => {
      const { flags } = node;
      node.flags = flags & ~ANY_CHANGE;
      if (!(flags & DISPOSED)) visit?.(node, flags);
    });
  }

  /** Catches up with every signal written so far. From within itself, only nodes do, and only for a prop's function. */
  update(): void {
    // That function may be about to measure another node.
    if (this.#isReadingProps) {
      this.#isReadingProps = false;
      untracked(() => this.#nodes.drain(catchUp));
      this.#isReadingProps = true;
    }
    if (!this.#isStale || this.#isUpdating) return;
    this.#isUpdating = true;
    try {
      runWithOwner(null, () => untracked(() => this.#settle()));
    } finally {
      this.#isUpdating = false;
    }
  }

  /** Whether `update` has anything to do. */
  get isStale(): boolean {
    return this.#isStale;
  }

  get isUpdating(): boolean {
    return this.#isUpdating;
  }

  dispose(): void {
    untracked(() => this.root.dispose());
    for (const service of this.services.values()) service.dispose?.();
    this.services.clear();
    this.root.owner.dispose();
    this.root.instances = this.root.children = [];
    this.root.spatialIndex = null;
    // All scenes share these, and the last node that they saw would keep this one alive.
    boundsPainter.node = hitPainter.node = null!;
    this.changed.clear();
    this.#nodes.clear();
    this.#fragments = [];
    this.#scopes = [];
    this.#props.clear();
    this.#layoutTasks = [];
    this.#finalTasks = [];
  }

  #becomeStale(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    this.host.requestFrame();
  }

  #settle(): void {
    if (!this.#runRounds(catchUp)) this.#breakCycle();
    this.#isStale = this.isTooDeep = false;
  }

  /** Whatever keeps coming back is left as it is until its next write, so that the rest can finish. */
  #breakCycle(): void {
    const turns = new Map<Queued, number>();
    const writers = new Set<Queued>();
    this.#runRounds((item) => {
      const turn = turns.get(item) ?? 0;
      turns.set(item, turn + 1);
      if (turn >= LAST_TURNS) return item.skip();
      const waiting = this.#props.length + this.#fragments.length;
      item.catchUp();
      if (this.#props.length + this.#fragments.length > waiting) writers.add(item);
    });
    this.#finalTasks = [];
    const restless = [...turns.keys()].filter((item) => turns.get(item)! > 1);
    restless.sort((a, b) => Number(writers.has(b)) - Number(writers.has(a)));
    this.report(cycleError(restless.flatMap(suspectsIn)));
  }

  /** Returns whether the work came to an end. */
  #runRounds(visit: (item: Queued) => void): boolean {
    for (let round = 0; round < MAX_ROUNDS; round++) if (!this.#runRound(visit)) return true;
    return false;
  }

  /** Does the most urgent kind of pending work. Returns false if there was none. */
  #runRound(visit: (item: Queued) => void): boolean {
    if (this.#fragments.length) {
      // Outer ones first: they may remove inner ones, and nodes, whose functions would now fail.
      for (const fragment of this.#fragments.splice(0).sort((a, b) => a.depth - b.depth)) visit(fragment);
    } else if (this.#scopes.length) {
      for (const scope of this.#scopes.splice(0)) scope.gatherChildren();
    } else if (this.#props.length + this.#nodes.length) {
      // Props first, so that no node updates with only some of its new values.
      this.#isReadingProps = true;
      this.#props.drain(visit);
      this.#isReadingProps = false;
      this.#nodes.drain(visit);
    } else {
      const tasks = (this.#layoutTasks.length ? this.#layoutTasks : this.#finalTasks).splice(0);
      for (const task of tasks) this.guard(task);
      return tasks.length > 0;
    }
    return true;
  }
}

function suspectsIn(item: Queued): Suspect[] {
  if (item instanceof PropFollower) return [{ node: item.dependent as SceneNode, prop: item.name }];
  if (item instanceof SceneFragment) return [{ node: item.childHost!, prop: 'children' }];
  return item instanceof SceneNode ? [{ node: item }] : [];
}

function catchUp(item: Queued): void {
  item.catchUp();
}
