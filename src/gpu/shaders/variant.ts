import type { BlendMode } from '../../paint/blend-mode.js';
import { ROW_BITS } from '../memory/store.js';
import { ANY_KIND, BOX, HAS_OUTLINE, SEGMENT, SPRITE, TRIANGLE } from './layout.js';

/** The uniforms. They are one array, which takes one call to set. */
export const VECTORS = [
  'uLinear',
  'uShift',
  'uDepth',
  'uTarget',
  // The number of the draw call's first quad, and then in z and w where its backdrop was copied from.
  'uFirst',
  'uJumpsAt',
  'uJumpsTo',
  'uDamage',
  'uDevice',
  'uClipBox',
  'uClipCorners',
  'uClipMore',
] as const;

/** What one shader must be able to do. */
export interface Variant {
  readonly features: number;
  /** A GLSL expression for the colour of quads that have a paint; empty if none has. */
  readonly paint: string;
  /** The mode that the shader blends with a copy of the backdrop, or null if the GPU's own blending is used. */
  readonly backdropMode: BlendMode | null;
  readonly textureCount: number;
}

export function when(condition: unknown, code: string): string {
  return condition ? code : '';
}

/** Whether the fragment shader needs to be told a quad's kind, flags and addresses. */
export function needsInfo({ features, paint }: Variant): boolean {
  return paint !== '' || (features & ANY_KIND) !== 1 << BOX;
}

/** What both shaders start with. `direction` is `out` for the vertex shader and `in` for the fragment shader. */
export function preamble(variant: Variant, direction: 'in' | 'out'): string {
  const { features, paint } = variant;
  return `#version 300 es
precision highp float;
precision highp int;
uniform highp usampler2D uStore;
uniform vec4 uVectors[${VECTORS.length}];
${VECTORS.map((name, i) => `#define ${name} uVectors[${i}]\n`).join('')}
${direction} vec2 vPixel;
${when(!(features & (1 << TRIANGLE)), 'flat')} ${direction} vec4 vColor;
flat ${direction} vec4 vShape;
${when(features & (HAS_OUTLINE | (1 << SPRITE) | (1 << SEGMENT)), `flat ${direction} vec4 vDetail;`)}
${when(needsInfo(variant), `flat ${direction} uvec2 vInfo;`)}
${when(paint, `${direction} vec2 vPoint;`)}
uvec4 words(int at){return texelFetch(uStore,ivec2(at&${2 ** ROW_BITS - 1},at>>${ROW_BITS}),0);}
vec4 floats(int at){return uintBitsToFloat(words(at));}
vec4 unpack(uint c){vec4 v=vec4(c&255u,c>>8&255u,c>>16&255u,c>>24)/255.;return vec4(v.rgb*v.a,v.a);}
`;
}
