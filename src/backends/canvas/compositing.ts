// Blend modes and colour filters. A canvas's modes act on all of it, where ours act only within a shape.
import type { Extent } from '../../geometry/extent.js';
import type { BlendMode } from '../../paint/blend-mode.js';
import { BLACK } from '../../paint/paint.js';
import type { ColorFilterSpec } from '../../paint/specs.js';
import { blenderOf, filterOf, newChannels } from '../shared/colors.js';
import type { CanvasFrame, Silhouette } from './frame.js';
import { readPixel, writePixel } from './software/pixels.js';
import type { CanvasSurface } from './surface.js';

type Operations = Partial<Record<BlendMode, GlobalCompositeOperation>>;

/** The modes in which a transparent source changes nothing, so that a shape can be drawn straight in them. */
export const BOUNDED: Operations = {
  srcOver: 'source-over',
  dstOver: 'destination-over',
  dstOut: 'destination-out',
  srcAtop: 'source-atop',
  xor: 'xor',
  plus: 'lighter',
  screen: 'screen',
  overlay: 'overlay',
  darken: 'darken',
  lighten: 'lighten',
  colorDodge: 'color-dodge',
  colorBurn: 'color-burn',
  hardLight: 'hard-light',
  softLight: 'soft-light',
  difference: 'difference',
  exclusion: 'exclusion',
  multiply: 'multiply',
  hue: 'hue',
  saturation: 'saturation',
  color: 'color',
  luminosity: 'luminosity',
};

const UNBOUNDED: Operations = {
  src: 'copy',
  srcIn: 'source-in',
  dstIn: 'destination-in',
  srcOut: 'source-out',
  dstAtop: 'destination-atop',
};

const operationOf = (mode: BlendMode): GlobalCompositeOperation | undefined =>
  BOUNDED[mode] ?? UNBOUNDED[mode];

/** Filters all of an offscreen surface. */
export function recolor(surface: CanvasSurface, spec: ColorFilterSpec): void {
  if (spec.kind === 'tint') {
    const operation = operationOf(spec.blendMode);
    if (operation) return surface.blend(1, operation).fillAll(spec.rgba);
  }
  const [image, filter, color] = [surface.read(), filterOf(spec), newChannels()];
  for (let at = 0; at < image.data.length; at += 4) {
    filter(readPixel(image.data, at, color));
    writePixel(image.data, at, color);
  }
  surface.context.putImageData(image, 0, 0);
}

export function maskOf(frame: CanvasFrame, silhouette: Silhouette, extent: Extent): CanvasSurface {
  return frame.offscreen(extent, (mask) => {
    mask.style = BLACK;
    silhouette.draw(mask);
  });
}

export function copyOfTarget(frame: CanvasFrame, extent: Extent): CanvasSurface {
  const { target } = frame;
  return frame.offscreen(extent, (copy) => copy.draw(target));
}

/** Has `replacement` take the place of the target's pixels as far as `silhouette` covers them, and releases it. */
export function replace(frame: CanvasFrame, replacement: CanvasSurface, silhouette: Silhouette): void {
  const mask = maskOf(frame, silhouette, replacement.extent);
  replacement.blend(1, 'destination-in').draw(mask);
  frame.spend(mask, frame.target.blend(1, 'destination-out'));
  frame.spend(replacement, frame.target.blend(1, 'lighter'));
}

/** Blends `colors` into the target within `silhouette`, or else wherever it is visible, and releases them. */
export function blendWithin(
  frame: CanvasFrame,
  colors: CanvasSurface,
  mode: BlendMode,
  silhouette: Silhouette | null,
): void {
  const operation = operationOf(mode);
  if (operation && !silhouette) return frame.spend(colors, frame.target.blend(1, operation));
  const blended = copyOfTarget(frame, colors.extent);
  if (operation) blended.blend(1, operation).draw(colors);
  else {
    const [above, below, blend] = [colors.read().data, blended.read(), blenderOf(mode)];
    const [source, destination] = [newChannels(), newChannels()];
    for (let at = 0; at < above.length; at += 4) {
      blend(readPixel(above, at, source), readPixel(below.data, at, destination));
      writePixel(below.data, at, destination);
    }
    blended.context.putImageData(below, 0, 0);
  }
  frame.pool.release(colors);
  replace(
    frame,
    blended,
    silhouette ?? { bounds: blended.extent, space: null, draw: (mask) => mask.fillAll(BLACK) },
  );
}
