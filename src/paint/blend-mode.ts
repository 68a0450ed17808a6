export const BLEND_MODES = [
  'clear',
  'src',
  'dst',
  'srcOver',
  'dstOver',
  'srcIn',
  'dstIn',
  'srcOut',
  'dstOut',
  'srcAtop',
  'dstAtop',
  'xor',
  'plus',
  'modulate',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'colorDodge',
  'colorBurn',
  'hardLight',
  'softLight',
  'difference',
  'exclusion',
  'multiply',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const;

/** How a source (what is being painted) combines with a destination (what is already there). */
export type BlendMode = (typeof BLEND_MODES)[number];

export const DEFAULT_BLEND_MODE: BlendMode = 'srcOver';
