// A layout asks each kind of shape for its geometry.
import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { definePaintedShape } from '../../../src/nodes/painted-shape.js';
import { number } from '../../../src/scene/readers.js';
import { layOut } from './laid-out.js';

/** The size of a Box that wraps a shape. */
function sizeAround(shape) {
  const { boxes } = layOut((ref) => ds.Box({ children: [ds.Rect({ ref: ref('back') }), shape] }));
  return boxes().back.slice(2);
}

test.each([
  ['Rect', { x: 5, width: 30, height: 20 }, [35, 20]],
  ['RoundRect', { y: 5, width: 30, height: 20 }, [30, 25]],
  ['Oval', { width: 30, height: 20, stroke: '#f00', strokeWidth: 8 }, [30, 20]],
  ['Arc', { width: 30, height: 20, sweepAngle: 10 }, [30, 20]],
  ['Circle', { cx: 30, radius: 8 }, [38, 16]],
  ['Line', { x1: 40, strokeWidth: 3 }, [40, 3]],
  ['Shape', { path: 'M-5 0H40V15z' }, [40, 15]],
  ['Points', { points: [10, 25, NaN, 90, 40, 5], strokeWidth: 10 }, [40, 25]],
])('a %s with %j measures %j', (name, props, size) => {
  expect(sizeAround(ds[name](props))).toEqual(size);
});

/** Its `radius` and `x` mean other things than a `Circle`'s and a `Rect`'s. */
const Tag = definePaintedShape({
  name: 'Tag',
  defaults: { left: 0, span: 10, radius: 0, x: 0 },
  readers: { left: number, span: number, radius: number, x: number },
  measure: ({ left, span }) => ({ width: left + span, height: 10 }),
  sizedBy: [['left', 'span'], []],
  isPositioned: ({ left }) => left !== undefined,
  paint: (tag, painter) => painter.fillRoundRect(tag.left, 0, tag.span, 10, 0, 0, 0, tag),
});

test.each([
  ['is aligned', { span: 30, radius: 2, x: 1 }, [70, 30, 30, 10]],
  ['keeps its position', { left: 5, span: 30 }, [5, 0, 30, 10]],
  ['follows its area', { span: ({ size }) => size.width / 4 }, [0, 30, 25, 10]],
])('a new kind of shape %s by its definition alone', (_, props, box) => {
  const { boxes, errors } = layOut((ref) =>
    ds.Box({ width: 100, height: 40, alignment: 'bottomEnd', children: Tag({ ...props, ref: ref('tag') }) }),
  );
  expect([boxes().tag, errors]).toEqual([box, []]);
});
