import { Owner, runWithOwner } from '../reactive/owner.js';
import type { Area } from './area.js';
import { factoryOf, type Child, type Factory, type RawProps } from './description.js';
import type { SceneNode } from './node.js';
import { raise, reconcile, type Instance, type Parent } from './reconcile.js';
import type { Scene } from './scene.js';
import type { ScopeNode } from './scope-node.js';

/** A part of the tree that has a lifetime but draws nothing itself. As it is, it holds a list of children. */
export class SceneFragment<P = RawProps> extends Owner implements Instance, Parent {
  instances: readonly (Instance | null)[] = [];
  readonly scene: Scene;
  readonly childHost: ScopeNode | null;
  readonly childArea: Area;
  readonly depth: number;

  constructor(
    readonly kind: object,
    public props: P,
    readonly key: unknown,
    parent: Parent,
  ) {
    super(parent.owner, parent.scene);
    this.scene = parent.scene;
    this.childHost = parent.childHost;
    this.childArea = parent.childArea;
    this.depth = parent.depth + 1;
  }

  get owner(): Owner {
    return this;
  }

  mount(): void {
    this.render();
  }

  patch(props: RawProps): void {
    if (!propsDiffer(this.props as RawProps, props)) return;
    this.props = props as P;
    this.render();
  }

  override dispose(): void {
    this.clear();
    super.dispose();
  }

  gather(nodes: SceneNode[]): void {
    for (const instance of this.instances) instance?.gather(nodes);
  }

  /** Brings its children in line with its props. */
  protected render(): void {
    reconcile(this, (this.props as RawProps).children as Child);
  }

  /** Ends what its last run started, runs `body` as its own code, and diffs the result against its children. */
  protected run(body: () => Child): void {
    this.cleanUp();
    let children: Child;
    try {
      children = runWithOwner(this, body);
    } catch (error) {
      this.cleanUp();
      raise(this, error);
    }
    reconcile(this, children);
  }

  /** Removes its children, so that what comes next starts afresh. */
  protected clear(): void {
    if (!this.instances.length) return;
    for (const instance of this.instances) instance?.dispose();
    this.instances = [];
    this.childHost!.childListChanged();
  }
}

/** Runs a component. */
export class ComponentFragment extends SceneFragment {
  protected override render(): void {
    this.run(() => (this.kind as (props: RawProps) => Child)(this.props));
  }
}

function propsDiffer(last: RawProps, next: RawProps): boolean {
  for (const name in next) if (!Object.is(last[name], next[name])) return true;
  for (const name in last) if (!(name in next)) return true;
  return false;
}

/** The description type of a built-in fragment, such as `For`. */
export class FragmentKind {
  constructor(readonly Class: new (kind: object, props: never, key: unknown, parent: Parent) => Instance) {}
}

export function defineFragment<P>(Class: FragmentKind['Class'], isKeyed = true): Factory<P> {
  return factoryOf(new FragmentKind(Class), isKeyed);
}
