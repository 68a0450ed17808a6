import { Container, Rectangle, RenderContainer, Sprite, Texture } from 'pixi.js';
import { textureOf } from '../../backends/webgl/device/uploads.js';
import type { Command } from '../../backends/webgl/frame/command.js';
import type { DrawContext } from '../../backends/webgl/frame/draw-context.js';
import type { WebGlFrame } from '../../backends/webgl/frame/frame.js';
import type { WebGlSurface } from '../../backends/webgl/memory/surfaces.js';
import { Extent, FRINGE } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { contentExtent } from '../../scene/bounds.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { interrupt } from './batch.js';
import { placedObjects } from './children.js';
import { setMatrix } from './holder.js';

/** The display object that stands, in a PixiJS tree, for some neighbouring nodes of other kinds. */
export class Portal extends Container {
  #commands: readonly Command[] = [];
  readonly #direct = new RenderContainer({ render: () => interrupt(this.#commands) });
  readonly #picture = new Sprite();

  constructor() {
    super({ label: 'drawscope' });
    placedObjects.set(this, null);
    this.addChild(this.#direct, this.#picture);
  }

  /** Keeps back the commands that `draw` lists, and runs them when PixiJS comes to this object. */
  showDirectly(frame: WebGlFrame, { target }: DrawContext, draw: () => void): void {
    // Nothing that is listed next may join the command before.
    const first = frame.commands.push({ target, run() {} });
    try {
      draw();
    } finally {
      this.#commands = frame.commands.splice(first - 1).slice(1);
    }
    this.#picture.texture = Texture.EMPTY;
    this.#picture.visible = false;
    this.#direct.visible = true;
  }

  /** Draws into a surface, and shows that as a sprite, which PixiJS can tint, mask and filter. Returns the surface. */
  showPicture(
    frame: WebGlFrame,
    scope: ScopeNode,
    matrix: MatrixLike,
    { visible }: DrawContext,
    draw: (context: DrawContext) => void,
  ): WebGlSurface[] {
    const picture = this.#picture;
    const pixels = contentExtent(scope, new Extent()).transform(matrix).grow(FRINGE).roundOut();
    const toLocal = new Matrix();
    this.#commands = [];
    this.#direct.visible = false;
    picture.visible = !pixels.intersect(visible).isEmpty && toLocal.invert(matrix);
    if (!picture.visible) return [];
    const surface = frame.offscreen(pixels, draw);
    picture.texture = textureOf(surface.texture);
    picture.boundsArea = new Rectangle(0, 0, pixels.width, pixels.height);
    setMatrix(picture, toLocal.multiply(toLocal, new Matrix().set(1, 0, 0, 1, pixels.minX, pixels.minY)));
    return [surface];
  }

  override destroy(): void {
    super.destroy({ children: true });
  }
}
