import type { Container } from 'pixi.js';
import { reject } from '../../base/check.js';
import { factoryOf, type Factory, type RawProps } from '../../scene/description.js';
import { FragmentKind } from '../../scene/fragment.js';
import type { SceneNode } from '../../scene/node.js';
import { PropError } from '../../scene/prop-error.js';
import type { Instance, Parent } from '../../scene/reconcile.js';
import { kindsOf, PixiLeaf, PixiScope, type OwnedObject } from './object-nodes.js';
import { isAlike } from './object-props.js';
import type { ContainerClass, PixiNodeProps } from './pixi-node-types.js';

/** The description type for one class of object. */
class ObjectKind extends FragmentKind {
  readonly name: string;
  readonly nodeKinds: ReturnType<typeof kindsOf>;

  constructor(readonly ObjectClass: new (...args: unknown[]) => Container) {
    super(ObjectInstance as FragmentKind['Class']);
    // PixiJS's build puts an underscore before some names.
    this.name = ObjectClass.name.replace(/^_+/, '') || 'PixiNode';
    this.nodeKinds = kindsOf(this.name);
  }
}

/** A mounted description: owns a display object, and the node that shows it. */
class ObjectInstance implements Instance {
  #subject: OwnedObject | null = null;
  #node: PixiLeaf | PixiScope | null = null;

  constructor(
    readonly kind: ObjectKind,
    private props: RawProps,
    readonly key: unknown,
    private readonly parent: Parent,
  ) {}

  mount(): void {
    const { ObjectClass, name } = this.kind;
    const { args = [] } = this.props;
    try {
      this.#subject = { object: new ObjectClass(...(Array.isArray(args) ? args : [args])), initial: {} };
    } catch (cause) {
      return this.parent.scene.report(new PropError(name, 'args', this.props.args, cause));
    }
    // A leaf's node waits to be gathered, so that siblings' objects lie together in memory, which PixiJS walks faster.
    if ('children' in this.props) this.#mountNode();
  }

  patch(props: RawProps): void {
    const last = this.props;
    const node = this.#node;
    if (props === last) return;
    this.props = props;
    if (!isAlike(last.args, props.args, 3)) {
      this.dispose();
      this.mount();
    } else if (node instanceof PixiLeaf && 'children' in props) {
      node.objectProps.assign(props);
      node.dispose();
      this.#mountNode();
    } else if (node) {
      if (this.#assignProps(node)) node.refresh();
      node.patch(this.#nodeProps(node instanceof PixiScope));
    }
    if (!this.#node || this.#node !== node) this.parent.childHost!.childListChanged();
  }

  dispose(): void {
    const object = this.#subject?.object;
    this.#node?.dispose();
    this.#node = this.#subject = null;
    if (object && !object.destroyed) this.parent.scene.guard(() => object.destroy());
  }

  gather(nodes: SceneNode[]): void {
    if (this.#subject && !this.#node) this.#mountNode();
    if (this.#node) nodes.push(this.#node);
  }

  #mountNode(): void {
    const { leaf, scope } = this.kind.nodeKinds;
    const isScope = 'children' in this.props;
    const subject = this.#subject!;
    const node = isScope
      ? new PixiScope(scope, this.#nodeProps(true), this.parent, subject)
      : new PixiLeaf(leaf, this.#nodeProps(false), this.parent, subject);
    this.#node = node;
    // Sprites still take children, with a warning that it is deprecated.
    if (isScope) subject.object.allowChildren = true;
    this.#assignProps(node);
    node.mount();
  }

  /** Returns whether any differed from the last. */
  #assignProps(node: PixiLeaf | PixiScope): boolean {
    const { x, y, position } = this.props;
    if (node instanceof PixiLeaf) node.isPositioned = (x ?? y ?? position) !== undefined;
    return node.objectProps.assign(this.props);
  }

  #nodeProps(isScope: boolean): RawProps {
    const { id, ref, visible, animated, children } = this.props;
    const props = { id, ref, visible, animated };
    return isScope ? { ...props, children } : props;
  }
}

const factories = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * Makes a type of node from a PixiJS display class. `args` goes to the constructor, and other props are assigned to
 * the object, in the order written. Children that are such nodes become its children in PixiJS.
 *
 * @example
 * const PixiSprite = pixiNode(Sprite);
 * <PixiSprite texture={texture} x={x} y={120} anchor={0.5} />
 */
export function pixiNode<C extends ContainerClass>(Class: C): Factory<PixiNodeProps<C>> {
  if (typeof Class?.prototype?.addChild !== 'function')
    reject('pixiNode', 'Class', "PixiJS's Container or a class that extends it", Class);
  // One type for each class, so that calling this in a component does not remount its nodes.
  if (!factories.has(Class)) factories.set(Class, factoryOf(new ObjectKind(Class as never)));
  return factories.get(Class) as Factory<PixiNodeProps<C>>;
}
