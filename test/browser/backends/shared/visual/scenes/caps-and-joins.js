import { path, pen } from '../skia.js';

export const data = [
  'M18 70 40 20 62 70 90 60',
  'M120 25h55l-20 45z',
  'M20 135C50 60 70 190 100 110l15 25',
  'M135 105h0',
];
export const frames = [
  ['butt', 'miter'],
  ['round', 'bevel'],
  ['square', 'round'],
];
export function scene(paths, frame) {
  const pen = {
    stroke: '#063a',
    strokeWidth: 14,
    strokeCap: () => frame.value[0],
    strokeJoin: () => frame.value[1],
  };
  return [
    paths.map((path) => ds.Shape({ path, ...pen })),
    ds.Line({ x1: 150, y1: 145, x2: 182, y2: 108, ...pen }),
  ];
}

export function skia(canvas, paths, [cap, join]) {
  for (const data of paths) canvas.drawPath(path(data), pen('#063a', 14, cap, join));
  canvas.drawLine(150, 145, 182, 108, pen('#063a', 14, cap, join));
}
