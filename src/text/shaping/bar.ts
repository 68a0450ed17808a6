import type { Context2D } from '../../base/platform.js';
import { Extent } from '../../geometry/extent.js';
import { OVERLINE, UNDERLINE } from '../style.js';
import type { Font } from './font.js';
import type { Mark } from './mark.js';

/** An underline, overline or line through. A canvas does not tell where a font wants them. */
export class Bar implements Mark {
  readonly ink: Extent;
  readonly slack = 0;
  readonly isColored = false;
  atlasEntries: Map<unknown, unknown> | null = null;

  constructor({ size, ascent }: Font, kind: number, width: number) {
    const thickness = size / 16;
    const top = kind === UNDERLINE ? size * 0.1 : kind === OVERLINE ? -ascent : -size * 0.3;
    this.ink = new Extent().set(0, top, width, top + thickness);
  }

  draw(context: Context2D, isStroke: boolean): void {
    const { minY, width, height } = this.ink;
    // On whole pixels, as a browser draws them. One far thinner than a pixel fades with its text instead.
    const scale = context.getTransform().d;
    const top = Math.round(minY * scale) / scale;
    const thickness = Math.round(height * scale) / scale || height;
    if (isStroke) context.strokeRect(0, top, width, thickness);
    else context.fillRect(0, top, width, thickness);
  }
}
