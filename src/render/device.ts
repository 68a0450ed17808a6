import { CLEAR, Container, unsafeEvalSupported, WebGLRenderer } from 'pixi.js';
import { Encoder } from './encoder.js';
import { installUploader } from './uploads.js';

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
    contextChange: () => this.onRestored.forEach((listener) => listener()),
  };

  protected constructor(
    readonly renderer: WebGLRenderer,
    readonly isShared: boolean,
  ) {
    const { gl } = renderer;
    this.maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? 4096;
    this.root.addChild(this.encoder);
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
    const context = canvas.getContext('webgl2', { antialias: false, depth: false, stencil: true });
    if (!context) throw new Error('mount: drawscope needs WebGL 2, which this browser does not provide.');
    // @ts-expect-error PixiJS ships no types for this module, which exports nothing that is needed here.
    if (!unsafeEvalSupported()) await import('pixi.js/unsafe-eval');
    installUploader();
    const renderer = new WebGLRenderer();
    const { width, height } = canvas;
    await renderer.init({
      canvas,
      context,
      width,
      height,
      backgroundAlpha: 0,
      skipExtensionImports: true,
      gcActive: false,
    });
    // The scheduler would request frames for ever. The event system, present if the page also uses
    // PixiJS itself, would take over the canvas's touch gestures and cursor.
    renderer.scheduler.destroy();
    renderer.events?.setTargetElement(null as unknown as HTMLElement);
    return new Device(renderer, isShared);
  }

  get isLost(): boolean {
    return this.renderer.gl.isContextLost();
  }

  /** Clears the top left of the canvas, making room for that if need be, and runs the encoder's commands. */
  present(width: number, height: number, clearColor: number[]): void {
    const { renderer } = this;
    const { canvas } = renderer;
    if (this.isShared) [width, height] = [Math.max(width, canvas.width), Math.max(height, canvas.height)];
    if (width !== renderer.width || height !== renderer.height) renderer.resize(width, height);
    renderer.render({ container: this.root, clear: CLEAR.COLOR, clearColor });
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
