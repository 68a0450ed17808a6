import { ANY_KIND } from './features.js';
import { varyingsOf } from './kinds.js';
import { SPRITE, TRIANGLE } from './quad-record.js';
import { when, type Variant } from './variant.js';

/** Texels in a row of the store, as a power of two. */
export const ROW_BITS = 11;

/** The columns and rows that the canvas is cut into, to tell the vertex shader what has changed: a float's bits. */
export const DAMAGE_CELLS = 24;

/** The uniforms. They are one array of vectors, which takes one call to set. */
export const VECTORS = [
  // From the buffer's coordinates to the target's pixels: a, b, c and d.
  'uLinear',
  // Then e and f, the address of the first quad, and the alpha.
  'uShift',
  // The row that gives a perspective's divisor, and then whether there is any perspective.
  'uDepth',
  // From pixels to clip space: two factors and two offsets.
  'uTarget',
  // The number of the draw call's first quad, and then in z and w where its backdrop was copied from.
  'uFirst',
  // The numbers of up to four quads that do not follow the one before in the store, and their base addresses.
  'uJumpsAt',
  'uJumpsTo',
  // A bit for each column and each row that is being drawn, and then the cells per pixel each way.
  'uDamage',
  // From `gl_FragCoord` to the target's pixels: two offsets, and the factor for y.
  'uDevice',
  // The sides of an upright clip.
  'uClipBox',
  // The centre and half size of a rounded one.
  'uClipCorners',
  // The pixel that the mask's first stands for, and then the rounded clip's radius.
  'uClipMore',
] as const;

/** Whether the fragment shader needs to be told a quad's kind, flags and paint. */
export function needsInfo({ features, paint }: Variant): boolean {
  const kinds = features & ANY_KIND;
  return paint !== '' || (kinds & (kinds - 1)) !== 0 || kinds === 1 << SPRITE;
}

/** What both shaders start with. `direction` is `out` for the vertex shader and `in` for the fragment shader. */
export function preamble(variant: Variant, direction: 'in' | 'out'): string {
  const { features, paint } = variant;
  const header = `#version 300 es\n${VECTORS.map((name, i) => `#define ${name} uVectors[${i}]\n`).join('')}`;
  const constants = [...varyingsOf(features), when(needsInfo(variant), /* glsl */ 'int vInfo')].filter(
    Boolean,
  );
  return /* glsl */ `${header}
    precision highp float;
    precision highp int;
    uniform highp usampler2D uStore;
    uniform vec4 uVectors[${VECTORS.length}];

    // The position within the quad, in pixels along its own axes.
    ${direction} vec2 vPixel;
    ${when(!(features & (1 << TRIANGLE)), 'flat')} ${direction} vec4 vColor;
    // The position in the coordinates that paints are written in.
    ${when(paint, `${direction} vec2 vPoint;`)}
    ${constants.map((declaration) => `flat ${direction} ${declaration};`).join('')}

    uvec4 words(int address) {
      return texelFetch(uStore, ivec2(address & ${2 ** ROW_BITS - 1}, address >> ${ROW_BITS}), 0);
    }
    vec4 floats(int address) {
      return uintBitsToFloat(words(address));
    }
    // From a packed colour to a premultiplied one.
    vec4 unpack(uint rgba) {
      vec4 color = vec4(rgba & 255u, rgba >> 8 & 255u, rgba >> 16 & 255u, rgba >> 24) / 255.;
      return vec4(color.rgb * color.a, color.a);
    }`;
}
