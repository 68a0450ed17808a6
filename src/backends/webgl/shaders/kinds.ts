import { when } from './variant.js';

/** The GLSL for one kind of quad, given the features of the shader that it goes into. */
interface KindCode {
  /** The values that it hands to the fragment shader, as types and names. All corners must agree on them. */
  varyings(features: number): string[];
  /**
   * Has the record, the quad's `number` in the draw call, its `flags`, which `corner` this is (each way -1 or 1), the
   * map to pixels (`toPixels`, `shift`) and `unit`, a pixel's length along each axis. Sets `reach`, half of the size to
   * draw. May move the `middle` of that, and the `origin` of `vPixel`, from the quad's own origin.
   */
  vertex(features: number): string;
  /** Sets `coverage`, and may change `color`. */
  fragment(features: number): string;
}

const codeByKind = new Map<number, KindCode>();

/** Returns the kind's feature bit. Mark the call as pure, so that a kind that nothing writes is not bundled. */
export function defineKind(kind: number, code: KindCode): number {
  codeByKind.set(kind, code);
  return 1 << kind;
}

function kindsIn(features: number): [number, KindCode][] {
  return [...codeByKind].filter(([kind]) => features & (1 << kind));
}

/** The feature bits of the kinds that the app has code for. */
export function definedKinds(): number {
  return kindsIn(-1).reduce((bits, [kind]) => bits | (1 << kind), 0);
}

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

const clips = new Map<number, string>();

/** Returns `feature`, whose fragment code multiplies `coverage` at the pixel `device`. Mark the call as pure. */
export function defineClip(feature: number, code: string): number {
  clips.set(feature, code);
  return feature;
}

export function clipsOf(features: number): string {
  return [...clips].map(([feature, code]) => when(features & feature, code)).join('');
}
