import type { Container, Renderer, WebGLRenderer } from 'pixi.js';
import type { StagePlace } from '../accessibility/page.js';
import { preload } from '../backends/webgl/preload.js';
import { reject } from '../base/check.js';
import { largestScale, type MatrixLike } from '../geometry/matrix.js';
import type { Child } from '../scene/description.js';
import { CanvasStage } from '../stage/canvas-stage.js';
import type { Host } from '../stage/host-watcher.js';
import { checkStageOptions, type StageOptions } from '../stage/options.js';
import type { Stage } from '../stage/stage.js';
import { isCovered, isShownInApp } from './place-in-app.js';

/** The options of `mountInPixi`. Its size defaults to the renderer's screen. */
export interface PixiStageOptions extends StageOptions {
  /** The container to draw into. Default: the application's stage. */
  container?: Container;
  /** Called after the scene is drawn anew, for an application that renders on demand. */
  onDraw?: () => void;
}

function placementOf(container: Container): MatrixLike {
  const { a, b, c, d, tx, ty } = container.getGlobalTransform();
  return { a, b, c, d, e: tx, f: ty };
}

/** Keeps a stage as large as the screen, and as sharp as its container is shown. */
class ContainerHost implements Host {
  width = 0;
  height = 0;
  pixelRatio = 1;
  readonly isInView = true;
  readonly window: Window;
  #isDisposed = false;
  #place = '';
  readonly #listener: { postrender(): void };

  constructor(
    private readonly renderer: Renderer,
    private readonly container: Container,
    private readonly place: () => StagePlace,
    private readonly options: StageOptions,
    onResize: () => void,
    onMove: () => void,
  ) {
    this.window = (renderer.canvas as HTMLCanvasElement).ownerDocument?.defaultView ?? window;
    this.#measure();
    // PixiJS is in the middle of a frame when it calls, so ours is drawn just afterwards.
    const postrender = (): void =>
      queueMicrotask(() => {
        if (container.destroyed || !renderer.renderPipes) return;
        if (!this.#isDisposed && this.#measure()) onResize();
        if (!this.#isDisposed && this.#locate()) onMove();
      });
    renderer.runners.postrender.add((this.#listener = { postrender }));
  }

  dispose(): void {
    this.#isDisposed = true;
    // A destroyed renderer has no pipes, and no runners left.
    if (this.renderer.renderPipes) this.renderer.runners.postrender.remove(this.#listener);
  }

  /** Returns whether the container has moved on the canvas, or been shown or hidden. */
  #locate(): boolean {
    const last = this.#place;
    this.#place = JSON.stringify(this.place());
    return this.#place !== last;
  }

  /** Returns whether anything changed. */
  #measure(): boolean {
    const { screen, resolution } = this.renderer;
    const shown = resolution * largestScale(placementOf(this.container)) || 1;
    const {
      width = screen.width,
      height = screen.height,
      pixelRatio = Math.round(shown * 1e4) / 1e4,
    } = this.options;
    const hasChanged = width !== this.width || height !== this.height || pixelRatio !== this.pixelRatio;
    Object.assign(this, { width, height, pixelRatio });
    return hasChanged;
  }
}

/**
 * Shows a scene in a container of a PixiJS application, using its renderer, canvas and frames. The scene
 * moves and scales with the container, and its controls take input from the canvas.
 *
 * @example
 * const stage = await mountInPixi(app, <Circle fill="tomato" />, { container: hud, width: 200, height: 120 });
 */
export async function mountInPixi(
  app: { readonly renderer: Renderer; readonly stage: Container },
  scene: Child,
  options: PixiStageOptions = {},
): Promise<Stage> {
  const renderer = app?.renderer as WebGLRenderer | undefined;
  if (renderer?.context?.webGLVersion !== 2)
    reject('mountInPixi', 'app', 'an initialised application that uses WebGL 2', app);
  const { container = app.stage, onDraw, ...stageOptions } = options;
  options = { ...checkStageOptions('mountInPixi', stageOptions), renderer: 'webgl' };
  if (typeof container?.addChild !== 'function')
    reject('mountInPixi', 'container', 'a PixiJS container', container);

  const [{ WebGlBackend }, { BorrowedDevice }] = await Promise.all([
    import('../backends/webgl/webgl-backend.js'),
    import('../backends/webgl/device/borrowed-device.js'),
    preload(),
  ]);
  const canvas = renderer.canvas as HTMLCanvasElement;
  const stage = new CanvasStage(canvas, options);
  const device = new BorrowedDevice(renderer, container);
  const { sprite } = device;
  const place = (): StagePlace => ({
    width: renderer.screen.width,
    height: renderer.screen.height,
    matrix: placementOf(container),
    isHidden: !isShownInApp(sprite, app),
    acceptsPointer: (x, y) => !isCovered(sprite, renderer, container.toGlobal({ x, y })),
  });
  stage.scene.host.placement = place;
  stage.scene.services.set(BorrowedDevice, {
    afterFrame() {
      if (sprite.destroyed) return stage.dispose();
      sprite.scale.set(1 / stage.pixelRatio);
      onDraw?.();
    },
  });
  const onMove = (): void => stage.scene.services.forEach((service) => service.afterMove?.());
  stage.start(
    new WebGlBackend(stage.scene, canvas, device),
    scene,
    (onResize) => new ContainerHost(renderer, container, place, options, onResize, onMove),
  );
  return stage;
}
