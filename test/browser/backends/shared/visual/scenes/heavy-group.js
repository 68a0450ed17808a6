import { box, each, fill, path, range } from '../skia.js';

// Groups this heavy are moved without being painted again, so each frame must still be right.
const still = { x: 100, y: 80, rotation: 0, scale: 1, alpha: 1 };
const moves = [
  {},
  { x: 83.4, y: 71.7 },
  { rotation: 25 },
  { scale: 1.5, alpha: 0.6 },
  { scale: 6, rotation: -70 },
];
export const frames = [18, 50].flatMap((side) => moves.map((move) => ({ side, ...still, ...move })));

// A scene this heavy is rasterised by the browser's own canvas, and WebKit's differs from Skia in a pixel.
export const skips = ['canvas webkit'];

export function scene(_, frame) {
  const side = ds.computed(() => frame.value.side);
  const shapes = [
    ds.Circle({ cx: 3, cy: 3, radius: 3, fill: '#e33' }),
    ds.Rect({ width: 6, height: 5, fill: '#2a5' }),
    ds.Shape({ path: 'M0 0q10 0 5 7z', fill: '#35d' }),
  ];
  const cell = (_, i) =>
    ds.Translate({
      x: ((i % side.value) - side.value / 2) * 9,
      y: (Math.floor(i / side.value) - side.value / 2) * 9,
      children: shapes[i % 3],
    });
  const props = ['x', 'y', 'rotation', 'scale', 'alpha'].map((name) => [name, () => frame.value[name]]);
  return ds.Group({
    ...Object.fromEntries(props),
    children: () => Array.from({ length: side.value ** 2 }, cell),
  });
}

export function skia(canvas, _, { side, x, y, rotation, scale, alpha }) {
  const [red, green, blue] = ['#e33', '#2a5', '#35d'].map((color) =>
    fill(color + Math.round(alpha * 15).toString(16)),
  );
  const petal = path('M0 0q10 0 5 7z');
  const shapes = [
    () => canvas.drawCircle(3, 3, 3, red),
    () => canvas.drawRect(box(0, 0, 6, 5), green),
    () => canvas.drawPath(petal, blue),
  ];
  canvas.translate(x, y);
  canvas.rotate(rotation, 0, 0);
  canvas.scale(scale, scale);
  each(
    canvas,
    range(side ** 2, (i) => shapes[i % 3]),
    (draw, i) => {
      canvas.translate(((i % side) - side / 2) * 9, (Math.floor(i / side) - side / 2) * 9);
      draw();
    },
  );
}
