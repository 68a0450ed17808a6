import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

test('a description is inert, and can be used in many places', async () => {
  const counts = await run(async () => {
    let runs = 0;
    const dot = ds.component(() => (runs++, ds.Circle()))();
    const before = runs;
    const stage = await kit.mount([dot, ds.Group({ children: dot })]);
    return [before, runs, stage.stats.nodes];
  });
  expect(counts).toEqual([0, 2, 3]);
});

test('a component runs once, and again only when its props differ', async () => {
  const log = await run(async () => {
    const [tick, size, inner] = [0, 10, 0].map((value) => ds.signal(value));
    const log = [];
    const Dot = ds.component(({ radius }) => {
      log.push(`run ${radius} ${inner.value}`);
      ds.onCleanup(() => log.push(`clean ${radius}`));
      return ds.Circle({ radius });
    });
    const stage = await kit.mount(() => (tick.value, Dot({ radius: size.value })));
    const node = stage.hitTest(100, 80);
    for (const source of [tick, inner, size]) {
      source.value++;
      stage.flush();
    }
    return [...log, stage.hitTest(100, 80) === node];
  });
  expect(log).toEqual(['run 10 0', 'clean 10', 'run 11 1', true]);
});

test('effects, clean-ups and onMount end with their component, inner ones first', async () => {
  const log = await run(async () => {
    const [isShown, count] = [ds.signal(true), ds.signal(0)];
    const log = [];
    const Part = ds.component(({ name, children }) => {
      ds.effect(() => void log.push(`${name} sees ${count.value}`));
      ds.onMount(() => () => log.push(`${name} unmounts`));
      ds.onCleanup(() => log.push(`${name} cleans`));
      return children;
    });
    const stage = await kit.mount(
      ds.Show({ when: isShown, children: Part({ name: 'a', children: Part({ name: 'b' }) }) }),
    );
    isShown.value = false;
    stage.flush();
    count.value++;
    return log;
  });
  expect(log).toEqual(['a sees 0', 'b sees 0', 'b unmounts', 'b cleans', 'a unmounts', 'a cleans']);
});

test('what a tracked child starts ends when it runs again', async () => {
  const log = await run(async () => {
    const [step, count] = [ds.signal(0), ds.signal(0)];
    const log = [];
    const stage = await kit.mount(() => {
      const mine = step.value;
      ds.effect(() => void log.push(`${mine}:${count.value}`));
    });
    step.value++;
    stage.flush();
    count.value++;
    return log;
  });
  expect(log).toEqual(['0:0', '1:0', '1:1']);
});

test('a clean-up that throws is reported, and the others still run', async () => {
  const log = await run(async () => {
    const log = [];
    const Part = ds.component(() => {
      ds.onCleanup(() => log.push('first'));
      ds.onCleanup(() => JSON.parse('{'));
    });
    (await kit.mount(Part(), { onError: (error) => log.push(error.name) })).dispose();
    return log;
  });
  expect(log).toEqual(['SyntaxError', 'first']);
});

test('onMount sees every kind of ref, and what it writes is in the first frame', async () => {
  const result = await run(async () => {
    const fill = ds.signal('red');
    let widths;
    const Part = ds.component(() => {
      const [object, signal] = [{ current: null }, ds.signal(null)];
      let given;
      ds.onMount(() => {
        widths = [object.current, signal.value, given].map((node) => node?.bounds.width);
        fill.value = 'blue';
      });
      return [object, signal, (node) => (given = node)].map((ref) => ds.Rect({ ref, width: 30, fill }));
    });
    const stage = await ds.mount(kit.host(), Part(), { renderer: 'webgl', width: 40, height: 40 });
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(stage.canvas, 0, 0);
    stage.dispose();
    return { widths, pixel: [...context.getImageData(0, 0, 1, 1).data] };
  });
  expect(result).toEqual({ widths: [30, 30, 30], pixel: [0, 0, 255, 255] });
});

test('a signal ref gets its node complete with children, follows a replacement, and is emptied', async () => {
  const log = await run(async () => {
    const [width, ref] = [ds.signal(10), ds.signal(null)];
    const log = [];
    ds.effect(() => void log.push(ref.value?.bounds.width ?? null));
    const stage = await kit.mount(() =>
      ds.Group({ ref, key: width.value, children: ds.Rect({ width: width.value }) }),
    );
    width.value = 20;
    stage.flush();
    stage.dispose();
    return log;
  });
  expect(log).toEqual([null, 10, null, 20, null]);
});

test('context comes from the nearest provider, through lists, scopes and tracked functions', async () => {
  const seen = await run(async () => {
    const Name = ds.createContext('default');
    const [items, inner] = [ds.signal([]), ds.signal('inner')];
    const seen = [];
    const Reader = ds.component(() => void seen.push(ds.useContext(Name)));
    const stage = await kit.mount([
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
    return seen;
  });
  expect(seen).toEqual(['default', 'inner', 'prop outer', 'outer', 'changed']);
});

test.each(['onMount', 'onCleanup', 'useContext'])('%s outside a component says so', async (name) => {
  await expect(run((name) => ds[name](() => {}), name)).rejects.toThrow(
    `${name} must be called while a component runs`,
  );
});
