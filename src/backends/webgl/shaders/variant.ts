import type { BlendMode } from '../../../paint/blend-mode.js';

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

/** The GLSL for one kind of quad, given the features of the shader that it goes into. */
export interface KindCode {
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
