import type { Extent } from '../../../geometry/extent.js';
import type { BlendMode } from '../../../paint/blend-mode.js';
import type { BitmapTexture } from '../memory/textures.js';
import { ANY_INSTANCED, TEXTURE_SLOTS } from '../shaders/features.js';

/** The blend modes that the GPU's own blending gets right, coverage included, by PixiJS's names. */
export const GPU_BLEND_MODES: Partial<Record<BlendMode, 'normal' | 'add' | 'screen' | 'erase'>> = {
  srcOver: 'normal',
  plus: 'add',
  screen: 'screen',
  dstOut: 'erase',
};

/** What some quads need of the draw call that they are in. */
export class DrawNeeds {
  features = 0;
  paint = '';
  blendMode: BlendMode = 'srcOver';
  readonly textures: BitmapTexture[] = [];
}

/** Neighbouring quads that one draw call can draw. */
export class DrawRange extends DrawNeeds {
  /** The number of its first quad within its buffer. */
  first = 0;
  count = 0;
  /** For a blend mode that reads the backdrop: the box to copy. Such a range holds one fill or stroke. */
  backdrop: Extent | null = null;
  /** It covers many pixels, so should not be made to pay for others' features. */
  isLarge = false;
  /** For an instanced quad, which is a range by itself: how many times its quad is drawn. */
  repeats = 0;
  /** The renderer's own: the shader that last drew it, and what that was chosen for. */
  shader: unknown = null;
  shaderChoice = 0;

  /** Only for a range that has no quads, and holds the place of something that the back end draws itself. */
  drawForeign?(frame: unknown, matrix: unknown, alpha: number, context: unknown): void;

  /** Whether quads can join it as it is. */
  serves(needs: DrawNeeds): boolean {
    if (needs.features & ~this.features || needs.blendMode !== this.blendMode || this.backdrop) return false;
    if (needs.paint && needs.paint !== this.paint) return false;
    const { textures } = needs;
    for (let i = 0; i < textures.length; i++) if (!this.textures.includes(textures[i])) return false;
    return true;
  }

  /** Whether it could be widened to serve them. */
  canServe(needs: DrawNeeds): boolean {
    if (this.isLarge || this.backdrop || needs.blendMode !== this.blendMode) return false;
    if ((needs.features | this.features) & ANY_INSTANCED) return false;
    if (needs.paint && this.paint && needs.paint !== this.paint) return false;
    return new Set([...this.textures, ...needs.textures]).size <= TEXTURE_SLOTS;
  }

  /** Whether its draw call can go on into the quads of another range. */
  continuesInto(next: DrawRange): boolean {
    if (this.repeats) return false;
    if (next.isLarge && (next.features !== this.features || next.paint !== this.paint)) return false;
    const { textures } = next;
    for (let slot = 0; slot < textures.length; slot++)
      if (textures[slot] !== this.textures[slot]) return false;
    return this.serves(next);
  }

  widen(needs: DrawNeeds): void {
    this.features |= needs.features;
    this.paint ||= needs.paint;
    this.blendMode = needs.blendMode;
    for (const texture of needs.textures) if (!this.textures.includes(texture)) this.textures.push(texture);
  }
}
