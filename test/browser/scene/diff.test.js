import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

test.each(['keys', 'For', 'zIndex'])(
  'all 24 orders of four squares, by %s, paint in order and rebuild nothing',
  async (way) => {
    const result = await run(async (way) => {
      const orders = (rest) =>
        rest.length
          ? rest.flatMap((first) => orders(rest.filter((n) => n !== first)).map((tail) => [first, ...tail]))
          : [[]];
      const order = ds.signal([0, 1, 2, 3]);
      const nodes = new Set();
      const ref = (node) => nodes.add(node);
      const square = (id) =>
        ds.Rect({ id, key: id, ref, x: (id & 1) * 20, y: (id >> 1) * 20, width: 40, height: 40, fill: id });
      const stage = await kit.mount(
        {
          keys: () => order.value.map(square),
          For: ds.For({ each: order, children: (id) => square(id.value) }),
          zIndex: [0, 1, 2, 3].map((id) =>
            ds.Group({ zIndex: () => order.value.indexOf(id), children: square(id) }),
          ),
        }[way],
      );
      const overlaps = [
        [30, 10, 0, 1],
        [10, 30, 0, 2],
        [50, 30, 1, 3],
        [30, 50, 2, 3],
        [30, 30, 0, 1, 2, 3],
      ];
      const right = orders([0, 1, 2, 3]).filter((next) => {
        order.value = next;
        return overlaps.every(([x, y, ...ids]) => {
          const top = next.findLast((id) => ids.includes(id));
          return stage.hitTest(x, y).id === top && kit.pixel(stage, x, y)[2] === top;
        });
      });
      return { right: right.length, nodes: nodes.size };
    }, way);
    expect(result).toEqual({ right: 24, nodes: 4 });
  },
);

test('a node is kept while its type and key are, even as a sibling before it comes and goes', async () => {
  const kept = await run(async () => {
    const child = ds.signal([false, ds.Rect({ width: 50 })]);
    const stage = await kit.mount(child);
    return [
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
  });
  expect(kept).toEqual([true, true, false, false, true]);
});

test('For runs once for each key, and its signals follow the item and its place together', async () => {
  const log = await run(async () => {
    const each = ds.signal(['a1', 'b1']);
    const log = [];
    const children = (item, index) => {
      ds.effect(() => void log.push(`${item.value}@${index.value}`));
      ds.onCleanup(() => log.push(`${item.value} leaves`));
    };
    const stage = await kit.mount(ds.For({ each, key: (item) => item[0], children }));
    for (const next of [['b2', 'c1'], null]) {
      each.value = next;
      stage.flush();
    }
    return log;
  });
  expect(log.toSorted()).toEqual(['a1 leaves', 'a1@0', 'b1@1', 'b2 leaves', 'b2@0', 'c1 leaves', 'c1@1']);
});

test('For shows repeated items, keeps the one that stays, and reports a key function that repeats', async () => {
  const result = await run(async () => {
    const each = ds.signal([...'aba']);
    const errors = [];
    let runs = 0;
    const stage = await kit.mount(ds.For({ each, children: () => (runs++, ds.Rect()) }));
    const counts = ['ba', 'ab', 'aab', 'baa', 'b'].map((next) => {
      each.value = [...next];
      stage.flush();
      return stage.stats.nodes;
    });
    await kit.mount(ds.For({ each: [1, 2], key: () => 'same', children: () => null }), {
      onError: (error) => errors.push(error.message),
    });
    return { counts, runs, errors };
  });
  expect(result).toEqual({
    counts: [2, 2, 3, 3, 1],
    runs: 4,
    errors: ['For: more than one item has the key "same"'],
  });
});

test('For reports what is not a list, and recovers with any iterable', async () => {
  const result = await run(async () => {
    const each = ds.signal(5);
    const errors = [];
    const stage = await kit.mount(ds.For({ each, children: () => ds.Rect() }), {
      onError: (error) => errors.push(error.message),
    });
    each.value = new Set([1, 2, 3]);
    stage.flush();
    return [errors, stage.stats.nodes];
  });
  expect(result).toEqual([['For: each must be an array or other iterable, got 5'], 3]);
});

test('Show swaps only when truthiness changes, and what it removes never sees the value that removed it', async () => {
  const states = await run(async () => {
    const user = ds.signal({ size: 10 });
    const children = [ds.Rect({ id: 'user', width: () => user.value.size }), () => void user.value.size];
    const stage = await kit.mount(ds.Show({ when: user, fallback: ds.Rect({ id: 'nobody' }), children }));
    return [{ size: 20 }, null, 0, { size: 30 }].map((next) => {
      const node = stage.hitTest(5, 5);
      user.value = next;
      return [stage.hitTest(5, 5).id, stage.hitTest(5, 5) === node];
    });
  });
  expect(states).toEqual([
    ['user', true],
    ['nobody', false],
    ['nobody', true],
    ['user', false],
  ]);
});

test('ErrorBoundary replaces its children, cleans them up, and can retry', async () => {
  const log = await run(async () => {
    const text = ds.signal('1');
    const log = [];
    let retry;
    const Sibling = ds.component(() => (ds.onCleanup(() => log.push('cleaned')), ds.Rect({ id: 'fine' })));
    const stage = await kit.mount(
      ds.ErrorBoundary({
        fallback: (error, again) => ((retry = again), ds.Rect({ id: error.name })),
        children: [Sibling(), ds.Group({ children: () => void JSON.parse(text.value) })],
      }),
    );
    for (const step of [() => (text.value = '{'), () => retry(), () => (text.value = '2'), () => retry()]) {
      step();
      log.push(stage.hitTest(5, 5).id);
    }
    return log;
  });
  expect(log).toEqual(['cleaned', 'SyntaxError', 'cleaned', 'SyntaxError', 'SyntaxError', 'fine']);
});

test('a fallback that throws reaches the next boundary; with none, only the component is lost', async () => {
  const result = await run(async () => {
    const errors = [];
    const Broken = ds.component(({ name }) => {
      throw new Error(name);
    });
    const inner = ds.ErrorBoundary({
      fallback: () => Broken({ name: 'fallback' }),
      children: Broken({ name: 'child' }),
    });
    const stage = await kit.mount(
      [Broken({ name: 'bare' }), ds.ErrorBoundary({ fallback: ds.Rect({ id: 'outer' }), children: inner })],
      { onError: (error) => errors.push(error.message) },
    );
    return [stage.hitTest(5, 5).id, errors];
  });
  expect(result).toEqual(['outer', ['bare', 'fallback']]);
});

test('a hidden node keeps its state and follows its signals', async () => {
  const result = await run(async () => {
    const [visible, fill] = [ds.signal(true), ds.signal('red')];
    const stage = await kit.mount(ds.Group({ visible, children: ds.Rect({ fill }) }));
    const node = stage.hitTest(5, 5);
    visible.value = false;
    const hidden = [stage.hitTest(5, 5), kit.pixel(stage, 5, 5)];
    fill.value = 'blue';
    stage.flush();
    visible.value = true;
    return [hidden, [stage.hitTest(5, 5) === node, kit.pixel(stage, 5, 5)]];
  });
  expect(result).toEqual([
    [null, [0, 0, 0, 0]],
    [true, [0, 0, 255, 255]],
  ]);
});
