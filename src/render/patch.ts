import type { Extent } from '../geometry/extent.js';
import { DAMAGE_CELLS } from '../display/shaders/layout.js';
import { CLEAR, type WebGLRenderer } from 'pixi.js';
import { EVERYWHERE, uniforms } from './programs.js';

/**
 * Confines drawing on the canvas to some boxes. The scissor and stencil tests, which PixiJS leaves off, keep
 * other pixels as they are, and the vertex shader drops quads whose rows or columns hold none of the boxes.
 */
export class Patch {
  readonly #gl: WebGL2RenderingContext;
  readonly #cells = [0, 0, 0, 0];

  /** Clears the boxes, the first of which must be one around the rest. */
  constructor(
    renderer: WebGLRenderer,
    private readonly boxes: readonly Extent[],
    clearColor: number[],
  ) {
    const { gl, width, height } = renderer;
    const cells = this.#cells;
    const across = (cells[2] = DAMAGE_CELLS / width);
    const down = (cells[3] = DAMAGE_CELLS / height);
    const bits = (from: number, to: number): number => (2 << Math.min(to, DAMAGE_CELLS - 1)) - (1 << from);
    const scissor = (box: Extent): void => gl.scissor(box.minX, height - box.maxY, box.width, box.height);
    this.#gl = gl;
    gl.enable(gl.SCISSOR_TEST);
    boxes.forEach((box, i) => {
      scissor(box);
      gl.clearStencil(i && 1);
      renderer.clear({ clear: i ? CLEAR.COLOR_STENCIL : CLEAR.STENCIL, clearColor });
      cells[0] |= i && bits(box.minX * across, box.maxX * across);
      cells[1] |= i && bits(box.minY * down, box.maxY * down);
    });
    scissor(boxes[0]);
    gl.clearStencil(0);
  }

  /** Whether drawing in a box could show. */
  meets(box: Extent): boolean {
    return this.boxes.some((other, i) => i && other.overlaps(box));
  }

  /** It must be off while anything but the canvas is drawn on, and after the frame. */
  turn(isOn: boolean): void {
    const gl = this.#gl;
    for (const test of [gl.SCISSOR_TEST, gl.STENCIL_TEST]) gl[isOn ? 'enable' : 'disable'](test);
    gl.stencilFunc(gl.EQUAL, 1, 1);
    uniforms.uDamage.set(isOn ? this.#cells : EVERYWHERE);
  }
}
