import { BLIT_CODE } from './blit.js';
import { BOX_CODE } from './box.js';
import { COVERAGE_CODE } from './coverage.js';
import { POINTS_CODE } from './points.js';
import * as Q from './quad-record.js';
import { SHADOW_CODE } from './shadow.js';
import { SPRITE_CODE } from './sprite.js';
import { TRIANGLE_CODE } from './triangle.js';
import { when, type KindCode } from './variant.js';

const KINDS: readonly (readonly [kind: number, code: KindCode])[] = [
  [Q.BOX, BOX_CODE],
  [Q.SPRITE, SPRITE_CODE],
  [Q.COVERAGE, COVERAGE_CODE],
  [Q.SHADOW, SHADOW_CODE],
  [Q.TRIANGLE, TRIANGLE_CODE],
  [Q.BLIT, BLIT_CODE],
  [Q.POINTS, POINTS_CODE],
];

const kindsIn = (features: number): typeof KINDS => KINDS.filter(([kind]) => features & (1 << kind));

export function varyingsOf(features: number): Set<string> {
  return new Set(kindsIn(features).flatMap(([, code]) => code.varyings(features)));
}

/** Runs the code of the quad's kind. Kinds that the shader's features lack cost nothing. */
export function byKind(features: number, stage: 'vertex' | 'fragment'): string {
  return kindsIn(features)
    .map(
      ([kind, code], i, all) => `${when(i < all.length - 1, `if(kind==${kind})`)}{${code[stage](features)}}`,
    )
    .join('else ');
}
