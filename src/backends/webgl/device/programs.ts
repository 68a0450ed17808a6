import { GlProgram, Shader, UniformGroup } from 'pixi.js';
import {
  ANY_KIND,
  HAS_BOX,
  HAS_COVERAGE,
  HAS_ELLIPSE,
  HAS_OUTLINE,
  HAS_RADIAL,
  HAS_SPRITE,
  HAS_SWEEP,
  TEXTURE_SLOTS,
} from '../shaders/features.js';
import { fragmentSource } from '../shaders/fragment.js';
import { VECTORS } from '../shaders/preamble.js';
import type { Variant } from '../shaders/variant.js';
import { vertexSource } from '../shaders/vertex.js';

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
  vectors: new UniformGroup(
    { uVectors: { type: 'vec4<f32>', size: VECTORS.length, value: vectors } },
    { isStatic: false },
  ),
};

const shaders = new Map<string, Shader>();

/** The shader for a variant. Each renderer compiles it when it first draws with it. */
function shaderFor(variant: Variant): Shader {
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

/** After this many shaders, small draws make do with general ones. */
const MOST_SPECIAL = 4;
/** The features that change no pixel of a quad which does not use them. */
const HARMLESS = HAS_BOX | HAS_SPRITE | HAS_COVERAGE | HAS_OUTLINE | HAS_ELLIPSE | HAS_RADIAL | HAS_SWEEP;

/** Picks the shaders of one renderer. Linking one stalls a frame, which only a draw of many pixels repays. */
export class ShaderChooser {
  readonly #linked = new Map<Shader, Variant>();

  choose(wanted: Variant, isSmall: boolean): Shader {
    const { features, paint, backdropMode, textureCount } = wanted;
    if (isSmall) {
      for (const [shader, known] of this.#linked) {
        const hasFeatures = !(features & ~known.features) && !(known.features & ~features & ~HARMLESS);
        const hasPaint = known.paint === paint && known.backdropMode === backdropMode;
        if (hasFeatures && hasPaint && known.textureCount >= textureCount) return shader;
      }
      if (this.#linked.size >= MOST_SPECIAL && !(features & ANY_KIND & ~HARMLESS)) {
        const general = features | HARMLESS;
        wanted = { ...wanted, features: general, textureCount: textureCount > 1 ? TEXTURE_SLOTS : 1 };
      }
    }
    const shader = shaderFor(wanted);
    this.#linked.set(shader, wanted);
    return shader;
  }
}
