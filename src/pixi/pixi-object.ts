// Uses PixiJS only through the objects that it is given, so that importing it on a server is safe.
import type { Container, RenderTexture, WebGLRenderer } from 'pixi.js';
import { paintSprite } from '../figures/paint-sprite.js';
import { OPAQUE, type Painter } from '../figures/painter.js';
import { Extent } from '../geometry/extent.js';
import { FINISH_READERS, type FinishProps } from '../nodes/paint-props.js';
import { Bitmap } from '../paint/bitmap.js';
import { WHITE, type Finish } from '../paint/paint.js';
import { onCleanup } from '../reactive/lifecycle.js';
import type { Prop } from '../scene/description.js';
import { defineShape, type NodeProps } from '../scene/kind.js';
import type { SceneNode } from '../scene/node.js';
import { boolean, having } from '../scene/readers.js';
import type { Service } from '../scene/scene.js';
import { ObjectFigure } from './nodes/object-figure.js';

/** The props of `PixiObject`. */
export interface PixiObjectProps extends NodeProps, FinishProps {
  /** Any PixiJS display object that has no parent. It stays yours, to change and to destroy. */
  object: Prop<Container | null>;
  /** Whether the stage keeps drawing frames, for an object that changes by itself. Default false. */
  animated?: Prop<boolean>;
}

interface GuestValues extends Finish {
  readonly object: Container | null;
  readonly animated: boolean;
}

interface GuestState {
  texture: RenderTexture | null;
  stopFrames: (() => void) | null;
}

const LARGEST_SIZE = 4096;

/** PixiJS objects do not say when they change, so they are drawn anew for every frame that the stage draws. */
class Guests implements Service {
  readonly nodes = new Set<SceneNode>();

  beforeFrame(): void {
    for (const node of this.nodes) node.refresh();
  }
}

/** Renders `object` so that `extent`, at `scale`, fills the texture, which is kept while its size fits. */
function renderToTexture(
  renderer: WebGLRenderer,
  object: Container,
  extent: Extent,
  scale: number,
  state: GuestState,
): Bitmap {
  const { width, height } = extent;
  const options = { target: object, resolution: 1, antialias: true };
  const texture = (state.texture ??= renderer.generateTexture({
    ...options,
    frame: renderer.screen.clone().set(0, 0, width, height),
  }) as RenderTexture);
  texture.resize(width, height);
  const transform = object.localTransform.clone().scale(scale, scale).translate(-extent.minX, -extent.minY);
  renderer.render({ container: object, target: texture, transform, clear: true, clearColor: [0, 0, 0, 0] });
  return new Bitmap(texture.source, width, height);
}

/** Paints a picture of an object, which covers `box`. Only the WebGL back end gets this far. */
function paintObject(
  painter: Painter,
  object: Container,
  box: Extent,
  node: SceneNode<GuestValues, GuestState>,
  finish: Finish,
): void {
  const scale = Math.min(painter.scale, LARGEST_SIZE / (Math.max(box.width, box.height) + 2));
  const pixels = box.transform({ a: scale, b: 0, c: 0, d: scale, e: 0, f: 0 }).roundOut().grow(1);
  const bitmap = renderToTexture(
    node.scene.host.getRenderer!() as WebGLRenderer,
    object,
    pixels,
    scale,
    node.state,
  );
  const { width, height } = pixels;
  const source = { bitmap, sourceX: 0, sourceY: 0, sourceWidth: width, sourceHeight: height };
  const place = {
    x: pixels.minX / scale,
    y: pixels.minY / scale,
    width: width / scale,
    height: height / scale,
  };
  painter.keepWhileScale(0.999, 1.001);
  paintSprite(painter, { ...source, ...place, quality: 'low', hasHardEdges: true }, null, finish);
}

/**
 * Shows a PixiJS display object in the scene, under the transforms, clips and layers around it. It is hit
 * anywhere within its bounds. After changing the object, call `stage.flush()`, or set `animated`.
 *
 * @example
 * <PixiObject object={new Graphics().star(60, 60, 5, 50).fill('gold')} />
 */
export const PixiObject = /* @__PURE__ */ defineShape<PixiObjectProps, GuestValues, GuestState>({
  name: 'PixiObject',
  defaults: { ...OPAQUE, object: null, animated: false },
  readers: {
    ...FINISH_READERS,
    object: /* @__PURE__ */ having<Container>('getLocalBounds', 'a PixiJS display object'),
    animated: boolean,
  },
  setUp(node) {
    const state: GuestState = { texture: null, stopFrames: null };
    const { nodes } = node.scene.service(Guests);
    nodes.add(node);
    onCleanup(() => {
      nodes.delete(node);
      state.stopFrames?.();
      state.texture?.destroy(true);
    });
    return state;
  },
  update({ animated }, node) {
    const { state } = node;
    if (animated) state.stopFrames ??= node.scene.clock.add(() => node.refresh());
    else state.stopFrames = state.stopFrames?.() ?? null;
  },
  paint(values, painter, node) {
    const { object } = values;
    if (!object?.visible || object.destroyed) return;
    object.updateLocalTransform();
    const { minX, minY, maxX, maxY } = object.getLocalBounds();
    const { a, b, c, d, tx, ty } = object.localTransform;
    const box = new Extent().set(minX, minY, maxX, maxY).transform({ a, b, c, d, e: tx, f: ty });
    if (box.isEmpty || !painter.isNearView(box)) return;

    painter.figure(
      new ObjectFigure(object, true, () => paintObject(painter, object, box, node, values)),
      WHITE,
      values,
    );
  },
});
