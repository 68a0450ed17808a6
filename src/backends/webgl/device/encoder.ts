import {
  CLEAR,
  Geometry,
  RenderContainer,
  State,
  Texture,
  type BindOptions,
  type Shader,
  type TextureSource,
  type WebGLRenderer,
} from 'pixi.js';
import type { Extent } from '../../../geometry/extent.js';
import { isConformal } from '../../../geometry/matrix.js';
import type { Backdrop, Command, DrawCommand, DrawTarget } from '../frame/command.js';
import { GPU_BLEND_MODES } from '../quads/draw-range.js';
import { HAS_BOX, HAS_ELLIPSE, HAS_POINTS, TEXTURE_SLOTS } from '../shaders/features.js';
import { DamageClip } from './damage-clip.js';
import {
  BACKDROP_UNIT,
  EVERYWHERE,
  FIRST_TEXTURE_UNIT,
  MASK_UNIT,
  ShaderChooser,
  STORE_UNIT,
  uniforms,
  vectors,
} from './programs.js';
import { completeRenderer } from './start-renderer.js';
import { isForeign, sampledSource, sourceOf, textureOf } from './uploads.js';

/** As many quads as 16-bit indices can number. The last index value is reserved. */
const QUADS_PER_CALL = 16383;

/** Vertices that hold nothing but their own number: the shader finds the rest in the store. */
function numberedQuads(): Geometry {
  const numbers = new Float32Array(QUADS_PER_CALL * 4);
  const indices = new Uint16Array(QUADS_PER_CALL * 6);
  for (let vertex = 0, at = 0; vertex < numbers.length; vertex += 4, at += 6) {
    numbers[vertex] = indices[at] = vertex;
    numbers[vertex + 1] = indices[at + 1] = indices[at + 5] = vertex + 1;
    numbers[vertex + 2] = indices[at + 2] = indices[at + 4] = vertex + 2;
    numbers[vertex + 3] = indices[at + 3] = vertex + 3;
  }
  return new Geometry({
    attributes: { aVertex: { buffer: numbers, format: 'float32' } },
    indexBuffer: indices,
  });
}

function set(vector: Float32Array, x: number, y: number, z: number, w: number): void {
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
  vector[3] = w;
}

/** The PixiJS display object that shows a frame: it runs the frame's commands when PixiJS renders it. */
export class Encoder extends RenderContainer {
  commands: readonly Command[] = [];
  store: TextureSource | null = null;
  /** If only some boxes of the canvas are to be cleared and drawn: those, and the colour to clear them to. */
  damage: [boxes: Extent[], clearColor: number[]] | null = null;
  drawCalls = 0;
  readonly geometry = numberedQuads();
  hasDrawn = false;
  readonly #shaders = new ShaderChooser();
  readonly #state = State.for2d();
  #canvas!: BindOptions;
  #damageClip: DamageClip | null = null;

  constructor() {
    super({});
  }

  override render(renderer: WebGLRenderer): void {
    const { damage, commands } = this;
    // Several boxes would need the stencil buffer, which PixiJS's masks use.
    if (damage && commands.some((command) => 'run' in command))
      damage[0] = [damage[0].reduce((all, box) => all.union(box))];
    this.#canvas = renderer.renderTarget.getBindState();
    uniforms.uDamage.set(EVERYWHERE);
    this.#damageClip = damage && new DamageClip(renderer, ...damage);
    this.run(renderer, commands);
    renderer.renderTarget.bind(this.#canvas);
  }

  /** Runs some of the frame's commands, and leaves the scissor and stencil tests off. */
  run(renderer: WebGLRenderer, commands: readonly Command[]): void {
    const damageClip = this.#damageClip;
    let bound: DrawTarget | null = null;
    const leave = (): void => {
      if (bound?.scissor) renderer.gl.disable(renderer.gl.SCISSOR_TEST);
      damageClip?.turn(false);
      bound = null;
    };
    try {
      for (const command of commands) {
        const { box } = command;
        if (box && damageClip && !damageClip.boxes.some((other) => other.overlaps(box))) continue;
        const target = 'target' in command ? command.target : command;
        if (target !== bound) {
          leave();
          damageClip?.turn(!target.surface);
          this.#bind(renderer, target, command === target);
          bound = target;
        }
        if ('range' in command) this.#draw(renderer, command);
        if ('run' in command) {
          leave();
          command.run(this, renderer);
        }
      }
    } finally {
      leave();
    }
  }

  /** Lets go of the last frame, which may belong to a stage that is about to be disposed. */
  forget(): void {
    this.commands = [];
    this.store = this.damage = null;
    this.drawCalls = 0;
  }

  override destroy(): void {
    this.geometry.destroy(true);
    super.destroy();
  }

  #bind(renderer: WebGLRenderer, { surface, extent, scissor }: DrawTarget, clears: boolean): void {
    const { renderTarget, gl } = renderer;
    if (scissor) {
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(scissor.minX - extent.minX, scissor.minY - extent.minY, scissor.width, scissor.height);
    }
    if (surface)
      renderTarget.bind({
        target: sourceOf(surface.texture),
        clear: clears && CLEAR.COLOR,
        clearColor: [0, 0, 0, 0],
      });
    else renderTarget.bind(this.#canvas);
    const { width, height } = renderTarget.viewport;
    // The canvas counts rows from the bottom, and textures from the top.
    const { isRoot, pixelHeight } = renderTarget.renderTarget;
    const down = isRoot ? -1 : 1;
    set(
      uniforms.uTarget,
      2 / width,
      (2 * down) / height,
      -1 - (2 * extent.minX) / width,
      -down * (1 + (2 * extent.minY) / height),
    );
    set(uniforms.uDevice, extent.minX, extent.minY + (isRoot ? pixelHeight : 0), down, 0);
  }

  #draw(renderer: WebGLRenderer, command: DrawCommand): void {
    const { range, matrix, clip, backdrop } = command;
    let features = range.features | clip.features;
    if (features & (HAS_BOX | HAS_POINTS) && !isConformal(matrix)) features |= HAS_ELLIPSE;
    set(uniforms.uLinear, matrix.a, matrix.b, matrix.c, matrix.d);
    if ('g' in matrix) set(uniforms.uDepth, matrix.g, matrix.h, matrix.i, 1);
    else set(uniforms.uDepth, 0, 0, 1, 0);

    vectors.set(clip.numbers, vectors.length - clip.numbers.length);
    if (backdrop) this.#copyBackdrop(renderer, backdrop);
    // Uploading binds a texture to whichever unit is active, so all uploads come before any binding.
    if (range.textures.some(isForeign)) completeRenderer(renderer);
    const sources = range.textures.map(sampledSource);
    sources.forEach((source, slot) => renderer.texture.bindSource(source, FIRST_TEXTURE_UNIT + slot));
    // A general shader has more slots, and one left holding the target would make the draw fail.
    if (command.isSmall)
      for (let slot = sources.length; slot < TEXTURE_SLOTS; slot++)
        renderer.texture.bindSource(Texture.EMPTY.source, FIRST_TEXTURE_UNIT + slot);
    if (backdrop) renderer.texture.bindSource(sourceOf(backdrop.surface.texture), BACKDROP_UNIT);
    if (clip.mask) renderer.texture.bindSource(sourceOf(clip.mask.texture), MASK_UNIT);
    renderer.texture.bindSource(this.store!, STORE_UNIT);

    const state = this.#state;
    state.blendMode = GPU_BLEND_MODES[range.blendMode] ?? 'none';
    const backdropMode = backdrop && range.blendMode;
    const choice = features * 2 + Number(command.isSmall);
    if (range.shaderChoice !== choice) {
      const variant = { features, paint: range.paint, backdropMode, textureCount: sources.length };
      range.shader = this.#shaders.choose(variant, command.isSmall);
      range.shaderChoice = choice;
    }
    const shader = range.shader as Shader;
    const count = range.repeats || command.count;
    set(uniforms.uShift, matrix.e, matrix.f, command.address, command.alpha);
    uniforms.uJumpsAt.fill(count).set(command.jumpsAt);
    uniforms.uJumpsTo.set(command.jumpsTo);
    for (let first = 0; first < count; first += QUADS_PER_CALL) {
      uniforms.uFirst[0] = first;
      const size = Math.min(count - first, QUADS_PER_CALL) * 6;
      renderer.encoder.draw({ geometry: this.geometry, shader, state, size });
      this.drawCalls++;
    }
    this.hasDrawn = true;
  }

  #copyBackdrop({ renderTarget, texture }: WebGLRenderer, { extent, surface }: Backdrop): void {
    const [left, top, down] = uniforms.uDevice;
    const origin = { x: extent.minX - left, y: down > 0 ? extent.minY - top : top - extent.maxY };
    uniforms.uFirst[2] = origin.x;
    uniforms.uFirst[3] = origin.y;
    const size = { width: extent.width, height: extent.height };
    // PixiJS copies into the active unit's texture, and activates its unit only if this one is not bound there yet.
    const copy = textureOf(surface.texture);
    texture.unbind(copy);
    renderTarget.copyToTexture(renderTarget.renderTarget, copy, origin, size, { x: 0, y: 0 });
  }
}
