import * as ds from 'drawscope';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loneScene } from '../../../../src/scene/lone-scene.js';
import { ownBox } from '../../../../src/widgets/transformer/own-box.js';

function boxOf(content) {
  const onError = vi.fn();
  const scene = loneScene(content, { width: 200, height: 160, onError });
  onTestFinished(() => scene.dispose());
  expect(onError).not.toHaveBeenCalled();
  const { minX, minY, width, height } = ownBox(scene.root.children[0]);
  return [minX, minY, width, height].map((value) => Math.round(value * 1e6) / 1e6);
}

const points = [20, 10, 50, 30, 70, 20, 120, 70];
const SHAPES = [
  ['Line', { x1: 120, y1: 10, x2: 20, y2: 70 }],
  ['Points', { points }],
  ['Points', { points, mode: 'lines' }],
  ['Points', { points, mode: 'polygon', sizes: [4, 30, 8, 12] }],
  ['Shape', { path: 'M20 10L120 70H50' }],
  ['Rect', { x: 20, y: 10, width: 100, height: 60 }],
  ['Arc', { x: 20, y: 10, width: 100, height: 60, sweepAngle: 40 }],
];
const STROKES = [
  {},
  { strokeCap: 'round' },
  { strokeCap: 'square', strokeSpace: 'stage' },
  { pathEffect: ds.PathEffect.dash([7, 9]) },
];

test.each(SHAPES)("a transformer's box for a %s with %j leaves out strokes", (name, props) => {
  for (const stroke of STROKES) {
    const shape = ds[name]({ ...props, stroke: '#f00', strokeWidth: 10, ...stroke });
    expect(boxOf(shape)).toEqual([20, 10, 100, 60]);
    expect(boxOf(ds.Group({ children: ds.Translate({ x: 5, children: shape }) }))).toEqual([25, 10, 100, 60]);
  }
});

test('a line that is level, or has no length, still has a place', () => {
  expect(boxOf(ds.Line({ x1: 20, y1: 10, x2: 120, y2: 10, strokeWidth: 10 }))).toEqual([20, 10, 100, 0]);
  expect(boxOf(ds.Line({ x1: 20, y1: 10, x2: 20, y2: 10, strokeWidth: 10 }))).toEqual([20, 10, 0, 0]);
});
