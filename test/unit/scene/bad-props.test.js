import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount, passFrames } = await useUnseenStages();

test('a function that throws hides its node until it stops, even inside a boundary', () => {
  const user = ds.signal(null);
  const errors = [];
  const children = ds.Circle({ id: 'dot', radius: () => user.value.age });
  const stage = mount(ds.ErrorBoundary({ children }), { onError: (error) => errors.push(error) });
  const before = stage.hitTest(100, 80);
  user.value = { age: 30 };
  const result = [before, stage.hitTest(100, 80).id, errors.map(({ prop, cause }) => [prop, cause.name])];
  expect(result).toEqual([null, 'dot', [['radius', 'TypeError']]]);
});

test('a node with two bad props returns only when both are good', () => {
  const [x, y] = [ds.signal(NaN), ds.signal(NaN)];
  const stage = mount(ds.Rect({ x, y }), { onError() {} });
  const hits = [x, y].map((prop) => ((prop.value = 0), stage.hitTest(5, 5) !== null));
  expect(hits).toEqual([false, true]);
});

test('a bad child or ref is reported, and its siblings are still shown', () => {
  const errors = [];
  const scene = [
    'hello',
    ds.Rect({ ref: 'name' }),
    ds.Rect({ ref: ds.computed(() => null) }),
    ds.Rect({ id: 'last' }),
  ];
  const stage = mount(scene, { onError: (error) => errors.push(error.message) });
  expect(stage.hitTest(5, 5)?.id).toBe('last');
  expect(errors).toHaveLength(3);
  expect(errors[0]).toMatch(/^"hello" cannot be a child/);
  expect(errors[1]).toMatch(/^Rect: bad ref "name"/);
});

test('endless nesting and endless updates are reported, and the stage then rests', async () => {
  const errors = [];
  const options = { onError: (error) => errors.push(error.message) };
  const Deep = ds.component(() => ds.Group({ children: [ds.Rect(), Deep()] }));
  mount(Deep(), options);
  const count = ds.signal(0);
  const Restless = ds.component(() => void ds.onMount(() => void count.value++));
  const stage = mount(() => Restless({ count: count.value }), options);
  await passFrames(2);
  const { frames } = stage.stats;
  await passFrames(3);
  expect({ errors: [...new Set(errors)], frames: stage.stats.frames - frames }).toEqual({
    errors: [expect.stringMatching(/nests more than/), expect.stringMatching(/^Cycle/)],
    frames: 0,
  });
});
