import type { PointData, RenderTarget, Size, Texture, TextureSource, WebGLRenderer } from 'pixi.js';
import type { Encoder } from '../../backends/webgl/device/encoder.js';
import type { Command } from '../../backends/webgl/frame/command.js';
import type { Extent } from '../../geometry/extent.js';

/** Wraps a public method of one object, until the returned function is called. */
export function override<T extends object, K extends keyof T>(
  object: T,
  name: K,
  wrap: (method: T[K]) => T[K],
): () => void {
  const method = object[name];
  object[name] = wrap((method as () => unknown).bind(object) as T[K]);
  return () => void (object[name] = method);
}

/** Lends PixiJS the target that is bound, as if that were the screen of an application with the stage's resolution. */
export class Handover {
  /** Whether a filter or blend mode has read what is beneath it on the canvas. */
  hasReadCanvas = false;
  readonly #target: RenderTarget;
  #undos: (() => void)[] = [];

  constructor(
    private readonly encoder: Encoder,
    private readonly renderer: WebGLRenderer,
    /** The pixels that the target stands for, and those of them that may be drawn on. */
    private readonly extent: Extent,
    private readonly scissor: Extent,
    private readonly resolution: number,
  ) {
    this.#target = renderer.renderTarget.renderTarget;
  }

  begin(): void {
    const { renderer, encoder, extent, scissor } = this;
    const { gl, renderTarget, geometry, backBuffer } = renderer;
    const { useBackBuffer } = backBuffer;
    const target = this.#target;
    const top = scissor.minY - extent.minY;
    const y = target.isRoot ? target.pixelHeight - top - scissor.height : top;
    gl.scissor(scissor.minX - extent.minX, y, scissor.width, scissor.height);
    this.#undos = [
      ...[...new Set([target.colorTexture, renderer.view.texture.source])].map(this.#setResolution),
      // Filters and masks draw on textures of their own, which the scissor must not cut.
      override(renderTarget, 'bind', (bind) => (...options: unknown[]) => {
        gl.disable(gl.SCISSOR_TEST);
        const bound = bind(...(options as Parameters<typeof bind>));
        if (bound === target) gl.enable(gl.SCISSOR_TEST);
        return bound;
      }),
      override(
        renderTarget,
        'copyToTexture',
        (copy) =>
          (source, ...rest) =>
            source === target && target.isRoot ? this.#copyFromCanvas(...rest) : copy(source, ...rest),
      ),
      () => (backBuffer.useBackBuffer = useBackBuffer),
      override(
        geometry,
        'draw',
        (draw) =>
          (...options) => (encoder.drawCalls++, draw(...options)),
      ),
    ];
    // PixiJS otherwise skips the filters that read what is beneath them, since it cannot copy that from a canvas.
    backBuffer.useBackBuffer = true;
    renderTarget.renderStart({ target, clear: false });
  }

  end(): void {
    const { gl } = this.renderer;
    for (const undo of this.#undos.splice(0)) undo();
    gl.disable(gl.SCISSOR_TEST);
  }

  /** Takes the target back for some commands of ours. */
  interrupt(commands: readonly Command[]): void {
    this.end();
    try {
      this.encoder.run(this.renderer, commands);
    } finally {
      this.begin();
    }
  }

  /** The canvas counts rows from the bottom, and textures from the top, so this copy turns them over. */
  #copyFromCanvas(texture: Texture, from: PointData, size: Size, to: PointData): Texture {
    this.hasReadCanvas = true;
    const { gl, renderTarget } = this.renderer;
    const outer = renderTarget.getBindState();
    const top = this.#target.pixelHeight - from.y;
    renderTarget.bind({ target: texture, clear: true, clearColor: [0, 0, 0, 0] });
    const framebuffer = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) as WebGLFramebuffer;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    const source = [from.x, top, from.x + size.width, top - size.height] as const;
    const destination = [to.x, to.y, to.x + size.width, to.y + size.height] as const;
    gl.blitFramebuffer(...source, ...destination, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    renderTarget.bind(outer);
    return texture;
  }

  readonly #setResolution = (source: TextureSource): (() => void) => {
    const { resolution } = source;
    source.resolution = this.resolution;
    return () => void (source.resolution = resolution);
  };
}
