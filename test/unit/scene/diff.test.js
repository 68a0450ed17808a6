import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount } = await useUnseenStages();

test('a node is kept while its type and key are, even as a sibling before it comes and goes', () => {
  const child = ds.signal([false, ds.Rect({ width: 50 })]);
  const stage = mount(child);
  const kept = [
    [ds.Circle({ radius: 1 }), ds.Rect({ width: 60 })],
    [null, ds.Rect()],
    [null, ds.RoundRect()],
    [null, ds.RoundRect({ key: 1 })],
    [ds.RoundRect({ key: 1 })],
  ].map((next) => {
    const node = stage.hitTest(5, 5);
    child.value = next;
    return stage.hitTest(5, 5) === node;
  });
  expect(kept).toEqual([true, true, false, false, true]);
});

test('For runs once for each key, and its signals follow the item and its place together', () => {
  const each = ds.signal(['a1', 'b1']);
  const log = [];
  const children = (item, index) => {
    ds.effect(() => void log.push(`${item.value}@${index.value}`));
    ds.onCleanup(() => log.push(`${item.value} leaves`));
  };
  const stage = mount(ds.For({ each, key: (item) => item[0], children }));
  for (const next of [['b2', 'c1'], null]) {
    each.value = next;
    stage.flush();
  }
  expect(log.toSorted()).toEqual(['a1 leaves', 'a1@0', 'b1@1', 'b2 leaves', 'b2@0', 'c1 leaves', 'c1@1']);
});

test('For shows repeated items, keeps the one that stays, and reports a key function that repeats', () => {
  const each = ds.signal([...'aba']);
  const errors = [];
  let runs = 0;
  const stage = mount(ds.For({ each, children: () => (runs++, ds.Rect()) }));
  const counts = ['ba', 'ab', 'aab', 'baa', 'b'].map((next) => {
    each.value = [...next];
    stage.flush();
    return stage.stats.nodes;
  });
  mount(ds.For({ each: [1, 2], key: () => 'same', children: () => null }), {
    onError: (error) => errors.push(error.message),
  });
  expect({ counts, runs, errors }).toEqual({
    counts: [2, 2, 3, 3, 1],
    runs: 4,
    errors: ['For: more than one item has the key "same"'],
  });
});

test('For reports what is not a list, and recovers with any iterable', () => {
  const each = ds.signal(5);
  const errors = [];
  const stage = mount(ds.For({ each, children: () => ds.Rect() }), {
    onError: (error) => errors.push(error.message),
  });
  each.value = new Set([1, 2, 3]);
  stage.flush();
  expect([errors, stage.stats.nodes]).toEqual([['For: each must be an array or other iterable, got 5'], 3]);
});

test('Show swaps only when truthiness changes, and what it removes never sees the value that removed it', () => {
  const user = ds.signal({ size: 10 });
  const children = [ds.Rect({ id: 'user', width: () => user.value.size }), () => void user.value.size];
  const stage = mount(ds.Show({ when: user, fallback: ds.Rect({ id: 'nobody' }), children }));
  const states = [{ size: 20 }, null, 0, { size: 30 }].map((next) => {
    const node = stage.hitTest(5, 5);
    user.value = next;
    return [stage.hitTest(5, 5).id, stage.hitTest(5, 5) === node];
  });
  expect(states).toEqual([
    ['user', true],
    ['nobody', false],
    ['nobody', true],
    ['user', false],
  ]);
});

test('ErrorBoundary replaces its children, cleans them up, and can retry', () => {
  const text = ds.signal('1');
  const log = [];
  let retry;
  const Sibling = ds.component(() => (ds.onCleanup(() => log.push('cleaned')), ds.Rect({ id: 'fine' })));
  const stage = mount(
    ds.ErrorBoundary({
      fallback: (error, again) => ((retry = again), ds.Rect({ id: error.name })),
      children: [Sibling(), ds.Group({ children: () => void JSON.parse(text.value) })],
    }),
  );
  for (const step of [() => (text.value = '{'), () => retry(), () => (text.value = '2'), () => retry()]) {
    step();
    log.push(stage.hitTest(5, 5).id);
  }
  expect(log).toEqual(['cleaned', 'SyntaxError', 'cleaned', 'SyntaxError', 'SyntaxError', 'fine']);
});

test('a fallback that throws reaches the next boundary; with none, only the component is lost', () => {
  const errors = [];
  const Broken = ds.component(({ name }) => {
    throw new Error(name);
  });
  const inner = ds.ErrorBoundary({
    fallback: () => Broken({ name: 'fallback' }),
    children: Broken({ name: 'child' }),
  });
  const stage = mount(
    [Broken({ name: 'bare' }), ds.ErrorBoundary({ fallback: ds.Rect({ id: 'outer' }), children: inner })],
    { onError: (error) => errors.push(error.message) },
  );
  expect([stage.hitTest(5, 5).id, errors]).toEqual(['outer', ['bare', 'fallback']]);
});
