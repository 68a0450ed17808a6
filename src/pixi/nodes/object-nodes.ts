// The scene's nodes for a display object: a leaf, or a scope if it is given children.
import type { Container } from 'pixi.js';
import type { QuadPainter } from '../../backends/webgl/quads/quad-painter.js';
import { OPAQUE, type Painter } from '../../figures/painter.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY } from '../../geometry/matrix.js';
import { WHITE } from '../../paint/paint.js';
import type { Area } from '../../scene/area.js';
import { factoryOf, type RawProps } from '../../scene/description.js';
import { DISPOSED, HIDDEN } from '../../scene/flags.js';
import { NodeKind, type Measurement } from '../../scene/kind.js';
import { SceneNode } from '../../scene/node.js';
import { boolean } from '../../scene/readers.js';
import type { Parent } from '../../scene/reconcile.js';
import { ScopeNode } from '../../scene/scope-node.js';
import { noteMoved } from '../../scene/spatial-index.js';
import { placedObjects, setChildren } from './children.js';
import { objectTextureOf, watchTexture } from './destroyed-textures.js';
import { drawnLayer, keepFramesComing } from './drawn-layer.js';
import type { Holder } from './holder.js';
import { drawingFor } from './load-drawing.js';
import { localMatrix, ObjectFigure, paddingOf } from './object-figure.js';
import { ObjectProps } from './object-props.js';
import { Siblings } from './siblings.js';

/** PixiJS draws many objects in one go, so far more of them than of shapes belong in one chunk. */
export const LEAF_WEIGHT = 1 / 16;

/** A display object, and what stays with it if its node is replaced. */
export interface OwnedObject {
  readonly object: Container;
  readonly initial: Record<string, unknown>;
}

interface ObjectValues {
  readonly animated: boolean;
}

export class PixiLeaf extends SceneNode<ObjectValues> {
  readonly object: Container;
  readonly objectProps: ObjectProps;
  readonly figure: ObjectFigure;
  /** What its object was last drawn in, unless it is in another's. */
  holder: Holder | null = null;
  zIndex = 0;
  /** Whether the object's props say where it is. */
  isPositioned = false;
  stopFrames: (() => void) | null = null;
  readonly #siblings: Siblings;

  constructor(kind: NodeKind, props: RawProps, parent: Parent, { object, initial }: OwnedObject) {
    super(kind, props, undefined, parent);
    placedObjects.set((this.object = object), this);
    this.objectProps = new ObjectProps(this, object, initial);
    this.figure = new ObjectFigure(object, true, writeLeaf);
    this.#siblings = Siblings.of(this.host!);
  }

  touch(): void {
    if (this.layout) return this.refresh();
    if (this.#siblings.isNoted) return noteMoved(this);
    this.#siblings.lastNoted = this;
    this.#spoilChunk();
    this.scene.noteChange(this);
  }

  get mustUpdate(): boolean {
    return this.index < 0 || (this.flags & HIDDEN) !== 0 || this.object.zIndex !== this.zIndex;
  }

  override dispose(): void {
    if (this.#siblings.lastNoted === this) this.#siblings.lastNoted = null;
    this.objectProps.dispose();
    keepFramesComing(this, false);
    super.dispose();
  }

  protected override apply(): void {
    super.apply();
    followNode(this);
    this.#spoilChunk();
    if (this.object.zIndex === this.zIndex) return;
    this.zIndex = this.object.zIndex;
    this.host!.sortsChildren = true;
    this.host!.childListChanged();
  }

  /** It has no quads, whose rewriting would show what must be drawn again. */
  #spoilChunk(): void {
    if (this.chunk) this.chunk.lastDraw = null;
  }
}

export class PixiScope extends ScopeNode<ObjectValues> {
  readonly object: Container;
  readonly objectProps: ObjectProps;
  /** The outermost of the PixiJS nodes that it is directly in, or itself. That one is drawn, with all of these. */
  readonly top: PixiScope;
  /** For the `top`: the scopes in it that have children of other kinds. */
  mixed: Set<PixiScope> | null = null;
  stopFrames: (() => void) | null = null;
  readonly mustUpdate = true;
  /** The drawing code's own. */
  drawn: { dispose(): void } | null = null;

  constructor(kind: NodeKind, props: RawProps, parent: Parent, { object, initial }: OwnedObject) {
    super(kind, props, undefined, parent);
    placedObjects.set((this.object = object), this);
    this.objectProps = new ObjectProps(this, object, initial);
    this.top = this.host instanceof PixiScope ? this.host.top : this;
  }

  /** In a layout, its own area follows from its props. */
  override get propScope(): Area {
    return this.area.outer ?? this.area;
  }

  touch(): void {
    this.refresh();
  }

  override gatherChildren(): void {
    const last = this.children;
    super.gatherChildren();
    if (this.children === last || this.flags & DISPOSED) return;
    const objects = this.children.filter(isPixiNode).map(({ object }) => object);
    setChildren(this.object, objects);
    // One child stands for what the object itself shows.
    if (objects.length + 1 < this.children.length) (this.top.mixed ??= new Set()).add(this);
    else this.top.mixed?.delete(this);
  }

  override dispose(): void {
    this.objectProps.dispose();
    keepFramesComing(this, false);
    this.top.mixed?.delete(this);
    // Otherwise each child would search the list for itself.
    setChildren(this.object, []);
    super.dispose();
    this.drawn?.dispose();
  }

  protected override apply(): void {
    super.apply();
    followNode(this);
  }
}

export function isPixiNode(node: SceneNode): node is PixiLeaf | PixiScope {
  return node instanceof PixiLeaf || node instanceof PixiScope;
}

/** Whether it stands for what the object of a `PixiScope` itself shows. */
export function isOwnContent(node: SceneNode): boolean {
  return node.kind.definition.standsForHost === true;
}

function followNode(node: PixiLeaf | PixiScope): void {
  const isShown = !(node.flags & HIDDEN);
  node.object.visible = isShown;
  watchTexture(objectTextureOf(node.object));
  keepFramesComing(node, isShown && node.values.animated);
}

function writeLeaf(painter: QuadPainter): void {
  const leaf = painter.node as PixiLeaf;
  drawingFor(leaf)?.writeLeaf(painter, leaf);
}

function paintFigure(painter: Painter, figure: ObjectFigure): void {
  painter.figure(figure, WHITE, OPAQUE);
}

/** As for a shape, from the origin to its far edges. */
function measureFigure(figure: ObjectFigure): Measurement {
  const extent = new Extent().set(0, 0, 0, 0);
  figure.measure(extent, IDENTITY, true);
  return { width: extent.maxX, height: extent.maxY };
}

/** The kinds of node for one class of object. */
export function kindsOf(name: string): Record<'leaf' | 'scope', NodeKind> {
  const common = { name, defaults: { animated: false }, readers: { animated: boolean } };
  const ownContent = factoryOf<RawProps>(
    new NodeKind(
      {
        name,
        defaults: {},
        readers: {},
        standsForHost: true,
        setUp(node: SceneNode) {
          const { object } = node.host as PixiScope;
          Object.assign(node, { zIndex: -Number.MAX_VALUE });
          // On WebGL it is drawn with the rest of its tree.
          return new ObjectFigure(object, false, () => {});
        },
        weight: () => LEAF_WEIGHT,
        measure: (_, __, { state }) => measureFigure(state as ObjectFigure),
        paint(_, painter, { state }) {
          const { object } = (painter.node as SceneNode).host as PixiScope;
          // A bare container has nothing that another back end would have to refuse.
          if (
            'bounds' in object ||
            object.hitArea ||
            object.children.some((child) => !placedObjects.has(child))
          )
            paintFigure(painter, state as ObjectFigure);
        },
      },
      false,
    ),
  );
  const leaf = new NodeKind(
    {
      ...common,
      weight: () => LEAF_WEIGHT,
      measure: (_, __, node) => measureFigure((node as PixiLeaf).figure),
      isPositioned: (_, node) => (node as PixiLeaf).isPositioned,
      paint: (_, painter, node) => paintFigure(painter, (node as PixiLeaf).figure),
    },
    false,
  );
  const scope = new NodeKind(
    {
      ...common,
      content: (children, { id }) => [ownContent({ id }), children],
      update(_, given) {
        const node = given as PixiScope;
        const { object, top, children } = node;
        localMatrix(object, node.transform);
        node.alpha = Math.min(Math.max(object.alpha, 0), 1);
        node.zIndex = object.zIndex;
        if (top === node) node.layer = drawnLayer(node, 'drawTree', paddingOf(object.filters));
        if (children[0]?.layout) children[0].refresh();
        else if (children[0]) noteMoved(children[0]);
      },
    },
    true,
  );
  return { leaf, scope };
}
