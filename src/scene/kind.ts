import type { Signal } from '@preact/signals-core';
import type { Painter } from '../figures/painter.js';
import type { Bounds } from '../geometry/bounds.js';
import type { Point } from '../geometry/point.js';
import { factoryOf, type Child, type Factory, type Key, type Prop, type RawProps } from './description.js';
import type { SceneNode } from './node.js';
import { boolean, optional, type Reader, type Readers } from './readers.js';
import type { ScopeNode } from './scope-node.js';

/** A live node, as `ref` and `hitTest` give it. */
export interface Node {
  /** The name of its type, such as `'Circle'`. */
  readonly type: string;
  /** Its `id` prop. */
  readonly id: string | number | undefined;
  /** The nearest node around it; components, `For` and `Show` do not count. Null at the top, and once removed. */
  readonly parent: Node | null;
  /** The box around what it paints, strokes included, in stage coordinates. */
  readonly bounds: Bounds;
  /** Converts a point on the stage to the coordinates that this node (or, for a scope, its children) is drawn in. */
  toLocal(point: Point): Point;
  /** The reverse of `toLocal`. */
  toStage(point: Point): Point;
}

/** Receives a node when it is mounted. A signal or `{ current }` object is set back to null when it is removed. */
export type Ref<T = Node> =
  ((node: T) => unknown) | Signal<T | null> | Signal<T | null | undefined> | { current: T | null };

/** The props that every node takes. */
export interface NodeProps {
  /** A name of your choosing, which the live node carries. */
  id?: string | number;
  /** Its identity among its siblings. */
  key?: Key;
  /** Receives the live node. */
  ref?: Ref;
  /** When false, it is neither drawn nor hit, but keeps its state. Default true. */
  visible?: Prop<boolean>;
}

/** The props that every node with children takes. */
export interface ScopeProps extends NodeProps {
  /** What is drawn inside, back to front. */
  children?: Child;
}

/** One prop of a kind of node. */
export interface PropSpec {
  readonly name: string;
  readonly read: Reader<unknown>;
  /** False for handlers and the like, whose functions and signals are taken as they are. */
  readonly isReactive: boolean;
  /** Whether a change needs nothing but painting the node again. */
  readonly isPaintOnly: boolean;
  /** Whether it is part of the kind's `position`. */
  readonly isPosition: boolean;
}

interface NodeDefinition<V, S, N> {
  readonly name: string;
  /** The value of each prop when it is not given, as its reader would return it. */
  readonly defaults: V;
  /** Checks and converts each prop; a reader throws to refuse a value. */
  readonly readers: Readers<V>;
  /** Props that are never reactive, besides those named `on…`. */
  readonly fixed?: readonly (keyof V)[];
  /** Runs once, before any prop is read, as a component would. Returns the node's `state`. */
  setUp?(node: N): S;
  /** Runs after props, or an area that the node has read, change. May throw, which hides the node. */
  update?(values: V, node: N): void;
  /** What `ref` receives, if not the node. */
  handle?(node: N): unknown;
  /** Whether the props that it was given say where it is, so that a `Box` leaves it there. */
  isPositioned?(props: RawProps, node: N): boolean;
}

/** The room that a node asks of a `Row`, `Column` or `Box`. A side left out or null has no size of its own, and fills. */
export interface Measurement {
  readonly width?: number | null;
  readonly height?: number | null;
  /** For a scope: its children follow its size, so have no say in it. */
  readonly fills?: boolean;
  /** From its top to its first line of text. */
  readonly baseline?: number;
  /** For a shape: it draws in the middle of its area, and so goes in the middle of a `Box` by default. */
  readonly isCentered?: boolean;
  /** For a scope: the room that it leaves around its children. */
  readonly padding?: Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;
  /** For a scope: how much of its place in a `Row` or `Column` it holds, as when closing up. Default 1. */
  readonly presence?: number;
}

/** The box that a shape's props give it. A null side is left to the shape. */
export interface GivenBox {
  readonly x: number;
  readonly y: number;
  readonly width: number | null;
  readonly height: number | null;
}

/** How a scope's props scale and turn it, about `pivot`. */
export interface GivenTurn {
  readonly pivot: Point;
  readonly rotation: number;
  readonly scale: Point;
}

export interface ShapeDefinition<V, S> extends NodeDefinition<V, S, SceneNode<V, S>> {
  /**
   * Its size in a layout, given at most `maxWidth`, which may be infinite. Asked again whenever the node
   * updates, so it must not read `node.size`: the answer becomes that. Without it, the shape is a background.
   */
  measure?(values: V, maxWidth: number, node: SceneNode<V, S>): Measurement;
  /**
   * For a shape that is measured from its props alone: those that decide its width, and its height. A layout never
   * stretches it, and its functions see the area that it is given, so a side that they work out from that is no size.
   */
  readonly sizedBy?: readonly [across: readonly (keyof V)[], down: readonly (keyof V)[]];
  /** The box that a `Transformer` edits, which the shape may not fill. Without it, that is the box of what it paints. */
  givenBox?(values: V): GivenBox;
  /** The values with which it paints its bare geometry. */
  withoutStrokes?(values: V): V;
  /** The one description of the shape: drawing, bounds and hit tests each pass their own painter. May throw. */
  paint(values: V, painter: Painter, node: SceneNode<V, S>): void;
  /** It paints what its scope itself shows, so a hit test gives that. */
  readonly standsForHost?: true;
  /** What a screen reader should say for it. */
  spokenText?(values: V, node: SceneNode<V, S>): string;
  /** For a shape with `update` or `weight`: props that neither reads, and that can therefore take a shortcut. */
  readonly paintOnly?: readonly (keyof V)[];
  /** The props that do nothing but move the whole shape across and down, unless it has read `node.size`. */
  readonly position?: readonly [x: keyof V, y: keyof V];
  /** Roughly how many simple shapes it costs to paint; 1 if left out. Heavy subtrees move on the GPU. */
  weight?(values: V, node: SceneNode<V, S>): number;
}

export interface ScopeDefinition<V, S> extends NodeDefinition<V, S, ScopeNode<V, S>> {
  /** Its children share a drawing area of its own, which it sets with `resizeInner`. */
  readonly hasArea?: boolean;
  /** Each child gets a drawing area of its own, which it sets with `placeNode`. */
  readonly placesChildren?: boolean;
  /** Its own size in a layout. A side that it leaves out is its children's. */
  measure?(values: V, maxWidth: number, node: ScopeNode<V, S>): Measurement;
  /** For a `Transformer`, since a matrix can be split into a flip and a turn in more than one way. */
  givenTurn?(values: V): GivenTurn;
  /** Adds to or wraps the children that it was given. */
  content?(children: Child, node: ScopeNode<V, S>): Child;
  /** Its props change nothing for its children but their transform, alpha and order. */
  readonly isTransform?: true;
  /** Runs when a layout moves it by (dx, dy) because siblings came, went or changed order. */
  moved?(dx: number, dy: number, node: ScopeNode<V, S>): void;
}

/** A definition with its props indexed. There is one for each exported node. */
export class NodeKind {
  readonly specs = new Map<string, PropSpec>();
  readonly defaults: Readonly<Record<string, unknown>>;
  /** Whether, in a layout, its functions see the area around it, since its own has the size that they lead to. */
  readonly seesOuterArea: boolean;

  constructor(
    readonly definition: Partial<ShapeDefinition<unknown, unknown>> &
      Omit<ScopeDefinition<unknown, unknown>, 'measure' | 'isPositioned'>,
    readonly isScope: boolean,
  ) {
    const readers = { ...definition.readers, visible: optional(boolean, false) } as Record<
      string,
      Reader<unknown>
    >;
    const fixed: readonly string[] = definition.fixed ?? [];
    const { update, weight } = definition;
    const paintOnly: readonly string[] | undefined = definition.paintOnly;
    const position: readonly string[] = definition.position ?? [];
    for (const [name, read] of Object.entries(readers)) {
      const isReactive = !/^on[A-Z]/.test(name) && !fixed.includes(name);
      const isPaintOnly = paintOnly?.includes(name) ?? !(isScope || update || weight || name === 'visible');
      this.specs.set(name, { name, read, isReactive, isPaintOnly, isPosition: position.includes(name) });
    }
    this.seesOuterArea = definition.measure !== undefined && !definition.sizedBy;
    const defaults = { ...(definition.defaults as object), visible: true };
    // Engines keep the fields of a parsed object inside it, where copies of it are small and quick to read.
    const blank = JSON.parse(`{${Object.keys(defaults).map((name) => `"${name}":null`)}}`) as object;
    this.defaults = Object.assign(blank, defaults);
  }
}

type AnyDefinition = NodeKind['definition'];

/** Makes the function for a node that paints. `P` is the props that users write, `V` the same once read. */
export function defineShape<P, V, S = undefined>(definition: ShapeDefinition<V, S>): Factory<P> {
  return factoryOf(new NodeKind(definition as unknown as AnyDefinition, false));
}

/** Makes the function for a node that has children. */
export function defineScope<P, V, S = undefined>(definition: ScopeDefinition<V, S>): Factory<P> {
  return factoryOf(new NodeKind(definition as unknown as AnyDefinition, true));
}
