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
