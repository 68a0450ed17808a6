import { CLEAR, type WebGLRenderer } from 'pixi.js';
import { Extent } from '../../../geometry/extent.js';
import { DAMAGE_CELLS } from '../shaders/preamble.js';
import { EVERYWHERE, uniforms } from './programs.js';

/**
 * Confines drawing on the canvas to some boxes. The scissor and stencil tests, which PixiJS leaves off, keep
 * other pixels as they are, and the vertex shader drops quads whose rows or columns hold none of the boxes.
 */
export class DamageClip {
  readonly #gl: WebGL2RenderingContext;
  readonly #cells: number[];
  readonly #tests: number[];
  /** Sets the scissor around all the boxes. */
  readonly #aim: () => void;
  #isOn = false;

  /** Clears the boxes, and leaves it on. */
  constructor(
    renderer: WebGLRenderer,
    readonly boxes: readonly Extent[],
    clearColor: number[],
  ) {
    const { gl, width, height } = renderer;
    const cells = (this.#cells = [0, 0, DAMAGE_CELLS / width, DAMAGE_CELLS / height]);
    const bits = (from: number, to: number, scale: number): number =>
      (2 << Math.min(to * scale, DAMAGE_CELLS - 1)) - (1 << (from * scale));
    const scissor = (box: Extent): void => gl.scissor(box.minX, height - box.maxY, box.width, box.height);
    const all = new Extent();
    for (const box of boxes) {
      all.union(box);
      cells[0] |= bits(box.minX, box.maxX, cells[2]);
      cells[1] |= bits(box.minY, box.maxY, cells[3]);
    }
    this.#gl = gl;
    this.#tests = boxes[1] ? [gl.SCISSOR_TEST, gl.STENCIL_TEST] : [gl.SCISSOR_TEST];
    this.#aim = () => scissor(all);
    this.turn(true);
    if (!boxes[1]) {
      renderer.clear({ clear: CLEAR.COLOR, clearColor });
      return;
    }
    gl.clear(CLEAR.STENCIL);
    gl.clearStencil(1);
    for (const box of boxes) {
      scissor(box);
      renderer.clear({ clear: CLEAR.COLOR_STENCIL, clearColor });
    }
    gl.clearStencil(0);
    gl.stencilFunc(gl.EQUAL, 1, 1);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
    scissor(all);
  }

  /** It must be off while anything but the canvas is drawn on, and after the frame. */
  turn(isOn: boolean): void {
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    for (const test of this.#tests) this.#gl[isOn ? 'enable' : 'disable'](test);
    if (isOn) this.#aim();
    uniforms.uDamage.set(isOn ? this.#cells : EVERYWHERE);
  }
}
