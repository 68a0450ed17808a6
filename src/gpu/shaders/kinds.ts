/**
 * The GLSL for one kind of quad, given the features of the shader that it goes into.
 *
 * The vertex code has the quad's texels as `A` to `D`, its `number` in the draw call, and `unit`, the length of a pixel along each of its axes.
 * It sets `local`, the corner in the quad's own coordinates, and may set `origin`, from which `vPixel` is
 * measured in pixels. To be dropped when it need not be drawn, it sets its `middle` and half `size`, alike for
 * every corner. The fragment code sets `coverage`, and may change `color`.
 */
type KindCode = Record<'vertex' | 'fragment', (features: number) => string>;

const codeByKind = new Map<number, KindCode>();

/** Returns the kind's feature bit. Mark the call as pure, so that a kind that nothing writes is not bundled. */
export function defineKind(kind: number, code: KindCode): number {
  codeByKind.set(kind, code);
  return 1 << kind;
}

/** Runs the code of the quad's kind. Kinds that the shader's features lack cost nothing. */
export function byKind(features: number, stage: keyof KindCode): string {
  return [...codeByKind]
    .filter(([kind]) => features & (1 << kind))
    .map(
      ([kind, code], i, all) => `${i < all.length - 1 ? `if(kind==${kind})` : ''}{${code[stage](features)}}`,
    )
    .join('else ');
}

const covers = new Map<number, string>();

/** Returns `feature`, whose fragment code multiplies `coverage` at the pixel `device`. Mark the call as pure. */
export function defineCover(feature: number, code: string): number {
  covers.set(feature, code);
  return feature;
}

export function coversOf(features: number): string {
  return [...covers].map(([feature, code]) => (features & feature ? code : '')).join('');
}
