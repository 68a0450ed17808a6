import { fill, path } from '../skia.js';

export const frames = ['nonZero', 'evenOdd'];
export const data = [
  'M50 4 76 78 10 32h80L24 78z',
  // Rings whose inner contour comes first: wound the same way as the outer one, then against it.
  'M135 28h30v26h-30zM115 8h70v66h-70z',
  'M35 120a15 15 0 0 0 30 0a15 15 0 0 0-30 0M18 120a32 32 0 0 1 64 0a32 32 0 0 1-64 0',
  'M105 150C260 60 40 60 195 150Q150 70 110 100',
];
export const scene = (paths, fillRule) => paths.map((path) => ds.Shape({ path, fillRule, fill: '#c30a' }));

export function skia(canvas, paths, rule) {
  for (const data of paths) canvas.drawPath(path(data, rule), fill('#c30a'));
}
