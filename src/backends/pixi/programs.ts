import { GlProgram, Shader, UniformGroup } from 'pixi.js';
import { fragmentSource } from '../../gpu/shaders/fragment.js';
import { TEXTURE_SLOTS } from '../../gpu/shaders/layout.js';
import { VECTORS, type Variant } from '../../gpu/shaders/variant.js';
import { vertexSource } from '../../gpu/shaders/vertex.js';

export const STORE_UNIT = 1;
export const MASK_UNIT = 2;
export const BACKDROP_UNIT = 3;
export const FIRST_TEXTURE_UNIT = 4;

/** All of `uniforms`, one after another. */
export const vectors = new Float32Array(VECTORS.length * 4);

/** The uniforms that every shader shares. Set them, then draw. */
export const uniforms = Object.fromEntries(
  VECTORS.map((name, i) => [name, vectors.subarray(i * 4, i * 4 + 4)]),
) as Record<(typeof VECTORS)[number], Float32Array>;

/** `uDamage` for drawing everywhere. */
export const EVERYWHERE = [1, 1, 0, 0];
uniforms.uDamage.set(EVERYWHERE);

// Samplers are plain numbers here, and the device binds textures to those units, as PixiJS's own batcher does.
const units = [
  ['uStore', STORE_UNIT],
  ['uMask', MASK_UNIT],
  ['uBackdrop', BACKDROP_UNIT],
  ...Array.from({ length: TEXTURE_SLOTS }, (_, slot) => [`uTexture${slot}`, FIRST_TEXTURE_UNIT + slot]),
];
const resources = {
  samplers: new UniformGroup(
    Object.fromEntries(units.map(([name, value]) => [name, { type: 'i32' as const, value }])),
    {
      isStatic: true,
    },
  ),
  vectors: new UniformGroup({ uVectors: { type: 'vec4<f32>', size: VECTORS.length, value: vectors } }),
};

const shaders = new Map<string, Shader>();

/** The shader for a variant. Each renderer compiles it when it first draws with it. */
export function shaderFor(variant: Variant): Shader {
  const key = `${variant.features} ${variant.textureCount} ${variant.backdropMode} ${variant.paint}`;
  let shader = shaders.get(key);
  if (!shader) {
    const glProgram = new GlProgram({
      name: 'drawscope',
      vertex: vertexSource(variant),
      fragment: fragmentSource(variant),
    });
    shaders.set(key, (shader = new Shader({ glProgram, resources })));
  }
  return shader;
}
