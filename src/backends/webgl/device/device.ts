import { CLEAR, Container, type RenderOptions, type WebGLRenderer } from 'pixi.js';
import type { Extent } from '../../../geometry/extent.js';
import { Encoder } from './encoder.js';
import { addUploader, forgetUniforms, renderContainer } from './pixi-internals.js';
import { startRenderer } from './start-renderer.js';
import { uploader } from './uploads.js';

/** Chromium makes a drawing buffer of more pixels smaller without a word. */
export const LARGEST_AREA = 5760 ** 2;

/**
 * Browsers allow about 16 WebGL contexts a page. This many stages get one each and draw straight to
 * their canvas; all others share one more, and copy its frames.
 */
const MOST_OWN_CONTEXTS = 3;

let ownContexts = 0;
let shared: { device: Promise<Device>; users: number } | null = null;

/** A PixiJS renderer and its WebGL context. */
export class Device {
  readonly encoder = new Encoder();
  /** Told when the context comes back after being lost, with nothing on the GPU. */
  readonly onRestored = new Set<() => void>();
  readonly maxTextureSize: number;
  protected readonly root = new Container();
  protected readonly restoreListener = {
    contextChange: () => {
      // PixiJS still believes in the old context's active texture unit.
      this.renderer.resetState();
      forgetUniforms(this.renderer);
      this.onRestored.forEach((listener) => listener());
    },
  };

  protected constructor(
    readonly renderer: WebGLRenderer,
    readonly isShared: boolean,
  ) {
    const { gl } = renderer;
    this.maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? 4096;
    this.root.addChild(this.encoder);
    addUploader(renderer, uploader);
    renderer.runners.contextChange.add(this.restoreListener);
  }

  /** A device for the stage that shows `canvas`. Call `release` when done. */
  static async acquire(canvas: HTMLCanvasElement): Promise<Device> {
    const isShared = ownContexts >= MOST_OWN_CONTEXTS;
    if (isShared)
      (shared ??= { device: Device.#create(document.createElement('canvas'), true), users: 0 }).users++;
    else ownContexts++;
    try {
      return await (isShared ? shared!.device : Device.#create(canvas, false));
    } catch (error) {
      leave(isShared);
      throw error;
    }
  }

  static async #create(canvas: HTMLCanvasElement, isShared: boolean): Promise<Device> {
    const device = new Device(await startRenderer(canvas, !isShared), isShared);
    const { renderer, root, encoder } = device;
    // The root holds only the encoder, so walking it, and making a batcher for it, would be time lost.
    renderer.runners.render.remove(renderer.renderGroup).add({
      render: (options: RenderOptions) =>
        options.container === root ? encoder.render(renderer) : renderContainer(renderer, options),
    });
    return device;
  }

  get isLost(): boolean {
    return this.renderer.gl.isContextLost();
  }

  /**
   * Clears the top left of the canvas, making room for that if need be, and runs the encoder's commands.
   * Given `damage`, it may keep the rest of what it last showed.
   */
  present(width: number, height: number, clearColor: number[], damage: Extent[] | null): void {
    const { renderer } = this;
    const { canvas } = renderer;
    const [widest, tallest] = [Math.max(width, canvas.width), Math.max(height, canvas.height)];
    if (this.isShared && widest * tallest <= LARGEST_AREA) [width, height] = [widest, tallest];
    if (width !== renderer.width || height !== renderer.height) renderer.resize(width, height);
    else if (damage && !this.isShared) this.encoder.damage = [damage, clearColor];
    renderer.render({ container: this.root, clear: !this.encoder.damage && CLEAR.COLOR, clearColor });
  }

  release(): void {
    if (!leave(this.isShared)) return;
    this.root.destroy({ children: true });
    // Not `destroy(true)`, which would also free pools that other renderers are using.
    this.renderer.destroy();
  }
}

/** Returns whether that was the context's last user. */
function leave(isShared: boolean): boolean {
  if (!isShared) return ownContexts-- > 0;
  if (!--shared!.users) shared = null;
  return !shared;
}
