import type { BufferImageSource } from 'pixi.js';
import { OPAQUE } from '../../figures/painter.js';
import { Extent } from '../../geometry/extent.js';
import { scaling, type MatrixLike } from '../../geometry/matrix.js';
import type { Scene } from '../../scene/scene.js';
import type { Backend, BackendStats, FrameRequest, PieceTaker } from '../shared/backend.js';
import { readInPieces } from '../shared/read-in-pieces.js';
import { Device, LARGEST_AREA } from './device/device.js';
import { addLateExtensions } from './device/pixi-internals.js';
import { completeRenderer } from './device/start-renderer.js';
import { textureOf, uploadStore } from './device/uploads.js';
import { NO_CLIP } from './frame/command.js';
import type { DrawContext } from './frame/draw-context.js';
import { WebGlFrame } from './frame/frame.js';
import { Surfaces, type WebGlSurface } from './memory/surfaces.js';
import { BitmapTexture } from './memory/textures.js';
import { preload } from './preload.js';
import { DisplayList } from './retained/display-list.js';

/** Draws one scene on one canvas, through PixiJS. */
export class WebGlBackend implements Backend {
  readonly maxArea = LARGEST_AREA;
  #drawCalls = 0;
  /** Offscreen surfaces, and the images that the last frame sampled. */
  #textureCount = 0;
  #storeTexture: BufferImageSource | null = null;
  /** Whether the canvas holds the last frame. */
  #isShown = false;
  readonly #list: DisplayList;
  readonly #surfaces: Surfaces;

  constructor(
    private readonly scene: Scene,
    private readonly canvas: HTMLCanvasElement,
    private readonly device: Device,
  ) {
    this.#list = new DisplayList(scene, device.maxTextureSize);
    this.#surfaces = new Surfaces(device.maxTextureSize);
    scene.host.getRenderer = () => addLateExtensions(completeRenderer(device.renderer));
    device.onRestored.add(this.#onRestored);
  }

  static async create(scene: Scene, canvas: HTMLCanvasElement): Promise<WebGlBackend> {
    await preload();
    return new WebGlBackend(scene, canvas, await Device.acquire(canvas));
  }

  get maxSize(): number {
    return this.device.maxTextureSize;
  }

  get stats(): BackendStats {
    const { isLost, encoder } = this.device;
    // The store, and from the first draw call the numbered vertices and their indices.
    const buffers = !this.#storeTexture || isLost ? 0 : encoder.hasDrawn ? 3 : 1;
    return { drawCalls: this.#drawCalls, textures: this.#textureCount, buffers };
  }

  draw({ width, height, scale, background, isMoving, time }: FrameRequest): boolean {
    const { canvas, device } = this;
    const extent = new Extent().set(0, 0, width, height);
    const alpha = (background >>> 24) / 255;
    const clearColor = [0, 8, 16].map((shift) => (((background >> shift) & 255) / 255) * alpha);
    const { isExact } = this.#run(width, height, [...clearColor, alpha], isMoving ? time : null, (frame) => {
      this.#drawScene(frame, scaling(scale), {
        target: { surface: null, extent, blends: 0 },
        clip: NO_CLIP,
        visible: extent,
        prefetchArea: extent,
      });
      return extent;
    });
    if (!device.isShared || device.isLost) return isExact;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.globalCompositeOperation = 'copy';
    context.drawImage(device.renderer.canvas as HTMLCanvasElement, 0, 0, width, height, 0, 0, width, height);
    return isExact;
  }

  read(whole: Extent, scale: number, background: number, take: PieceTaker): void {
    if (this.device.isLost) throw new Error('snapshot: the WebGL context is lost.');
    const { renderer } = this.device;
    readInPieces(whole, take, (piece) => {
      const extent = new Extent().set(0, 0, piece.width, piece.height);
      let surface!: WebGlSurface;
      this.#run(renderer.width, renderer.height, [0, 0, 0, 0], null, (frame) => {
        surface = frame.offscreen(extent, (context) => {
          frame.paint(context, (painter) =>
            painter.fillRoundRect(0, 0, extent.width, extent.height, 0, 0, background, OPAQUE),
          );
          this.#drawScene(frame, scaling(scale, scale, -piece.minX, -piece.minY), context);
        });
      });
      const { pixels, width, height } = renderer.texture.getPixels(textureOf(surface.texture));
      for (let i = 0; i < pixels.length; i++) if ((i & 3) < 3) pixels[i] *= 255 / pixels[i | 3];
      return new ImageData(pixels as Uint8ClampedArray<ArrayBuffer>, width, height);
    });
  }

  dispose(): void {
    this.device.onRestored.delete(this.#onRestored);
    this.#list.dispose();
    this.#surfaces.dispose();
    BitmapTexture.sweep();
    this.#storeTexture?.destroy();
    this.device.release();
  }

  #drawScene(frame: WebGlFrame, matrix: MatrixLike, context: DrawContext): void {
    frame.drawGroup(this.#list.root, matrix, 1, context);
  }

  /** `plan` lists the frame's commands, and returns the canvas's pixels if it draws the scene there. `movingAt` is null for an exact frame. */
  #run(
    width: number,
    height: number,
    clearColor: number[],
    movingAt: number | null,
    plan: (frame: WebGlFrame) => Extent | void,
  ): WebGlFrame {
    const { device } = this;
    const { encoder } = device;
    const frame = new WebGlFrame(this.#list, this.#surfaces);
    const isMoving = movingAt !== null;
    this.#list.sync(isMoving ? 'moving' : 'exact', movingAt ?? 0);
    if (device.isLost) return frame;
    const wasShown = this.#isShown;
    this.#isShown = false;
    try {
      const canvas = plan(frame);
      const damage = this.#list.damage.finish(canvas || new Extent());
      encoder.commands = frame.commands;
      encoder.store = this.#storeTexture = uploadStore(this.#list.store, this.#storeTexture);
      device.present(width, height, clearColor, wasShown ? damage : null);
      this.#isShown = Boolean(canvas);
    } finally {
      this.#drawCalls = encoder.drawCalls;
      encoder.forget();
      frame.dispose();
      this.#list.sweep(!isMoving);
      this.#surfaces.sweep();
      const textures = new Set<BitmapTexture>();
      const count = (texture: BitmapTexture): unknown => texture.isUsed && textures.add(texture);
      this.#surfaces.all.forEach(({ texture }) => count(texture));
      frame.commands.forEach((command) => 'range' in command && command.range.textures.forEach(count));
      this.#textureCount = textures.size;
      BitmapTexture.sweep();
    }
    return frame;
  }

  readonly #onRestored = (): void => {
    this.#list.sweep(true);
    this.#surfaces.dispose();
    this.#isShown = false;
    this.scene.noteChange(this.scene.root);
  };
}
