import type { Container, PointData } from 'pixi.js';
import type { Child, Prop } from '../../scene/description.js';
import type { Node, NodeProps, Ref } from '../../scene/kind.js';

/** A live node that `pixiNode` made. */
export interface PixiNode<T extends Container = Container> extends Node {
  /** The display object. It is destroyed when the node is removed. */
  readonly object: T;
  /** Has it drawn again, after you have changed the object by hand. */
  refresh(): void;
}

/** A class of display objects. */
export type ContainerClass = new (...args: never[]) => Container;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Whether a member is a prop: not private, the node's own, read-only or a method. */
type IsProp<T, K extends keyof T> = K extends `_${string}` | keyof NodeProps | 'children' | 'parent' | symbol
  ? false
  : K extends 'onRender' | 'onComplete' | 'onLoop' | 'onFrameChange'
    ? true
    : T[K] extends { x: number; y: number; set: unknown }
      ? true
      : T[K] extends (...args: never[]) => unknown
        ? false
        : Same<Pick<T, K>, { -readonly [P in K]: T[P] }>;

/** Some setters take more than their getters give, and only the getter's type can be looked up. */
type Settable<K, V> = K extends 'tint'
  ? number | string
  : K extends 'text'
    ? string | number
    : K extends 'style'
      ? V | Partial<Record<keyof V, unknown>>
      : K extends 'filters'
        ? V | (V extends readonly (infer Item)[] ? Item : never) | null
        : V extends { x: number; y: number; set: unknown }
          ? V extends { width: number }
            ? V
            : PointData | number
          : V;

/** The parameters of each of a class's constructors. */
type Arguments<C> = C extends { new (...args: infer A): unknown; new (...args: infer B): unknown }
  ? A | B
  : never;

/** The props of a node that `pixiNode` made: its own, and each property of the object that can be set. */
export type PixiNodeProps<C extends ContainerClass> = Omit<NodeProps, 'ref'> & {
  /** The constructor's arguments, as an array. The object is made anew if they change. */
  args?: Readonly<Arguments<C>>;
  /** Whether the stage keeps drawing frames, for an object that changes by itself. Default false. */
  animated?: Prop<boolean>;
  /** Receives the live node. */
  ref?: Ref<PixiNode<InstanceType<C>>> | Exclude<Ref, (node: never) => unknown>;
  /** Other PixiJS nodes, which become the object's children, or any other nodes. */
  children?: Child;
} & {
  [
    K in keyof InstanceType<C> as IsProp<InstanceType<C>, K> extends true ? K : never
  ]?: K extends `on${infer Rest}`
    ? Rest extends Capitalize<Rest>
      ? InstanceType<C>[K]
      : Prop<InstanceType<C>[K]>
    : Prop<Settable<K, InstanceType<C>[K]>>;
};
