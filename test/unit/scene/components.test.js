import * as ds from 'drawscope';
import { expect, test } from 'vitest';
import { useUnseenStages } from '../../support/unseen-stage.js';

const { mount } = await useUnseenStages();

test('a description is inert, and can be used in many places', () => {
  let runs = 0;
  const dot = ds.component(() => (runs++, ds.Circle()))();
  const before = runs;
  const stage = mount([dot, ds.Group({ children: dot })]);
  expect([before, runs, stage.stats.nodes]).toEqual([0, 2, 3]);
});

test('a component runs once, and again only when its props differ', () => {
  const [tick, size, inner] = [0, 10, 0].map((value) => ds.signal(value));
  const log = [];
  const Dot = ds.component(({ radius }) => {
    log.push(`run ${radius} ${inner.value}`);
    ds.onCleanup(() => log.push(`clean ${radius}`));
    return ds.Circle({ radius });
  });
  const stage = mount(() => (tick.value, Dot({ radius: size.value })));
  const node = stage.hitTest(100, 80);
  for (const source of [tick, inner, size]) {
    source.value++;
    stage.flush();
  }
  expect([...log, stage.hitTest(100, 80) === node]).toEqual(['run 10 0', 'clean 10', 'run 11 1', true]);
});

test('effects, clean-ups and onMount end with their component, inner ones first', () => {
  const [isShown, count] = [ds.signal(true), ds.signal(0)];
  const log = [];
  const Part = ds.component(({ name, children }) => {
    ds.effect(() => void log.push(`${name} sees ${count.value}`));
    ds.onMount(() => () => log.push(`${name} unmounts`));
    ds.onCleanup(() => log.push(`${name} cleans`));
    return children;
  });
  const stage = mount(
    ds.Show({ when: isShown, children: Part({ name: 'a', children: Part({ name: 'b' }) }) }),
  );
  isShown.value = false;
  stage.flush();
  count.value++;
  expect(log).toEqual(['a sees 0', 'b sees 0', 'b unmounts', 'b cleans', 'a unmounts', 'a cleans']);
});

test('what a tracked child starts ends when it runs again', () => {
  const [step, count] = [ds.signal(0), ds.signal(0)];
  const log = [];
  const stage = mount(() => {
    const mine = step.value;
    ds.effect(() => void log.push(`${mine}:${count.value}`));
  });
  step.value++;
  stage.flush();
  count.value++;
  expect(log).toEqual(['0:0', '1:0', '1:1']);
});

test('a clean-up that throws is reported, and the others still run', () => {
  const log = [];
  const Part = ds.component(() => {
    ds.onCleanup(() => log.push('first'));
    ds.onCleanup(() => JSON.parse('{'));
  });
  mount(Part(), { onError: (error) => log.push(error.name) }).dispose();
  expect(log).toEqual(['SyntaxError', 'first']);
});

test('a signal ref gets its node complete with children, follows a replacement, and is emptied', () => {
  const [width, ref] = [ds.signal(10), ds.signal(null)];
  const log = [];
  ds.effect(() => void log.push(ref.value?.bounds.width ?? null));
  const stage = mount(() => ds.Group({ ref, key: width.value, children: ds.Rect({ width: width.value }) }));
  width.value = 20;
  stage.flush();
  stage.dispose();
  expect(log).toEqual([null, 10, null, 20, null]);
});

test('context comes from the nearest provider, through lists, scopes and tracked functions', () => {
  const Name = ds.createContext('default');
  const [items, inner] = [ds.signal([]), ds.signal('inner')];
  const seen = [];
  const Reader = ds.component(() => void seen.push(ds.useContext(Name)));
  const stage = mount([
    Reader(),
    Name.Provider({
      value: 'outer',
      children: [
        ds.Group({ children: ds.For({ each: items, children: () => Reader() }) }),
        () => Name.Provider({ value: inner.value, children: Reader() }),
        ds.Rect({ x: () => void seen.push(`prop ${ds.useContext(Name)}`) }),
      ],
    }),
  ]);
  items.value = [1];
  stage.flush();
  inner.value = 'changed';
  stage.flush();
  expect(seen).toEqual(['default', 'inner', 'prop outer', 'outer', 'changed']);
});

test.each(['onMount', 'onCleanup', 'useContext'])('%s outside a component says so', (name) => {
  expect(() => ds[name](() => {})).toThrow(`${name} must be called while a component runs`);
});
