import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { extendKit } from './support.js';

const browser = useBrowser({ sharesPage: true });
const { run } = browser;
beforeEach(() => run(extendKit));

const PLACES = ['component', 'prop', 'handler', 'onFrame', 'onMount', 'onCleanup', 'ref', 'onError'];

/** Mounts a scene that, once it is clicked, runs an action from one place, beside a square that follows a signal. */
async function mountWithAction([place, action]) {
  const [isClicked, color] = [ds.signal(false), ds.signal('red')];
  const state = (window.state = { color, errors: [], acts: 0, cleanups: 0 });
  const act = () => {
    state.acts++;
    if (action === 'throw') throw new Error('Boom');
    state.stage.dispose();
  };
  const after = (body) => ds.Show({ when: isClicked, children: ds.component(body)() });
  const actors = {
    component: after(act),
    prop: ds.Group({ x: () => (isClicked.value && act()) || 0 }),
    onFrame: after(() => void ds.onFrame(act)),
    onMount: after(() => ds.onMount(act)),
    onCleanup: ds.Show({ when: isClicked, fallback: ds.component(() => ds.onCleanup(act))() }),
    ref: after(() => ds.Group({ ref: act })),
    onError: after(() => ds.Rect({ x: NaN })),
  };
  const onClick = () => {
    isClicked.value = true;
    if (place === 'handler') act();
  };
  state.stage = await kit.mount(
    [
      actors[place],
      ds.component(() => ds.onCleanup(() => state.cleanups++))(),
      ds.Control({ role: 'button', tooltip: 'Tip', onClick, children: ds.Rect({ fill: color }) }),
    ],
    { onError: (error) => state.errors.push(error.message) && place === 'onError' && act() },
  );
}

async function actFrom(place, action) {
  await run(mountWithAction, [place, action]);
  await browser.page.mouse.click(20, 20);
  await run(() => kit.until(() => window.state.acts).then(() => kit.frames(2)));
}

test.each(PLACES)('a throw from %s is reported once, and the rest keeps running', async (place) => {
  await actFrom(place, 'throw');
  const errors = await run(async () => {
    const { stage, color, errors } = window.state;
    color.value = 'blue';
    await kit.until(() => kit.shown(stage).data[2] === 255);
    return errors;
  });
  expect(errors).toHaveLength(1);
  expect(place === 'onError' ? browser.errors.splice(0) : errors).toEqual([expect.stringMatching(/Boom/)]);
});

test.each(PLACES)('the stage can be disposed from %s', async (place) => {
  await actFrom(place, 'dispose');
  const result = await run(() => {
    const { stage, errors, acts, cleanups } = window.state;
    const left = document.querySelectorAll('div *').length;
    return { errors: errors.length, acts, cleanups, nodes: stage.stats.nodes, left };
  });
  expect(result).toEqual({ errors: Number(place === 'onError'), acts: 1, cleanups: 1, nodes: 0, left: 0 });
});

test.each(['prop', 'child', 'component', 'onMount', 'computed'])(
  'a cycle through a %s is reported once, and the stage rests and follows later writes',
  async (through) => {
    const result = await run(async (through) => {
      const [isLooping, count, width] = [ds.signal(false), ds.signal(0), ds.signal(10)];
      const bump = () => void (isLooping.peek() && count.value++);
      const next = () => (isLooping.value ? ++count.value : -1);
      const inner = ds.computed(next);
      const around = (Part) => () => Part({ id: isLooping.value ? count.value : -1 });
      const cycles = {
        prop: ds.Rect({ y: 50, x: next }),
        computed: ds.Rect({ y: 50, x: () => inner.value }),
        child: () => ds.Rect({ y: 50, x: next() }),
        component: around(ds.component(({ id }) => bump() ?? ds.Rect({ y: 50, x: id }))),
        onMount: around(ds.component(({ id }) => ds.onMount(bump) ?? ds.Rect({ y: 50, x: id }))),
      };
      const errors = [];
      const stage = await kit.mount([cycles[through], ds.Rect({ width, height: 10 })], {
        onError: ({ message }) => errors.push(message),
      });
      const isShown = (x, y) => kit.shown(stage).data[(y * 200 + x) * 4 + 3] === 255;
      [isLooping.value, width.value] = [true, 20];
      await kit.until(() => isShown(15, 5) && !isShown(5, 55));
      const { frames } = stage.stats;
      await kit.frames(3);
      const restless = stage.stats.frames - frames;
      width.value = 30;
      await kit.until(() => isShown(25, 5));
      isLooping.value = false;
      await kit.until(() => isShown(5, 55));
      return { errors, restless };
    }, through);
    expect(result).toEqual({ errors: [expect.stringMatching(/^Cycle/)], restless: 0 });
  },
);

test('a node that cannot be drawn is reported once each time that it goes wrong', async () => {
  const counts = await run(async () => {
    const [last, alpha] = [ds.signal(9), ds.signal(1)];
    let count = 0;
    const mesh = ds.Vertices({ positions: [0, 0, 50, 0, 0, 50], indices: () => [0, 1, last.value], alpha });
    const stage = await kit.mount(mesh, { onError: () => count++ });
    const steps = [() => (alpha.value = 0.5), () => (last.value = 2), () => (last.value = 9)];
    return steps.map((step) => (step(), stage.flush(), count));
  });
  expect(counts).toEqual([1, 1, 2]);
});

test('onCleanup in an effect runs before each later run and at the end, in a component or not', async () => {
  const log = await run(async () => {
    const [n, log] = [ds.signal(0), []];
    const follow = (name) =>
      ds.effect(() => {
        const seen = n.value;
        log.push(`${name} ${seen}`);
        ds.onCleanup(() => log.push(`end ${name} ${seen}`));
      });
    const stage = await kit.mount(ds.component(() => void follow('owned'))());
    n.value++;
    stage.dispose();
    const stop = follow('free');
    n.value++;
    stop();
    return log.join(', ');
  });
  expect(log).toBe('owned 0, end owned 0, owned 1, end owned 1, free 1, end free 1, free 2, end free 2');
});

test.each(['Group', 'Inset', 'Control', 'Row', 'Box', 'Show', 'For', 'component', 'function'])(
  'a nest of %s just within the limit is drawn, changed, hit, measured and disposed',
  async (kind) => {
    const result = await run(async (kind) => {
      const Pass = ds.component(({ children }) => children);
      const [wrap, levels = 1] = {
        Show: [(children) => ds.Show({ when: true, children }), 2],
        For: [(children) => ds.For({ each: [1], children: () => children }), 2],
        Row: [(children) => ds.Row({ children }), 4],
        Box: [(children) => ds.Box({ children }), 4],
        component: [(children) => Pass({ children })],
        function: [(children) => () => children],
      }[kind] ?? [(children) => ds[kind]({ children })];
      const width = ds.signal(10);
      // Heavy enough that every scope around it is drawn as a block of its own.
      let scene = ds.Group({ children: Array(300).fill(ds.Rect({ width, height: 10, fill: 'blue' })) });
      for (let depth = 6; depth + levels <= 1024; depth += levels) scene = wrap(scene);
      // In a layout, which measures its way through every scope.
      const stage = await kit.mount(ds.Column({ children: scene }));
      width.value = 20;
      let node = stage.hitTest(15, 5);
      const local = node.toLocal({ x: 1, y: 2 });
      while (node.parent) node = node.parent;
      const result = [kit.pixel(stage, 15, 5), node.bounds.width, local, !!stage.hitTestControl(15, 5)];
      stage.dispose();
      return [...result, stage.stats.nodes];
    }, kind);
    expect(result).toEqual([[0, 0, 255, 255], 20, { x: 1, y: 2 }, kind === 'Control', 0]);
  },
);

test('endless recursion is refused even if it branches, and its neighbours are shown', async () => {
  const result = await run(async () => {
    const errors = new Set();
    const Tree = ds.component(() => [ds.Rotate({ children: Tree() }), ds.Scale({ children: Tree() })]);
    const tree = () => [() => tree(), () => tree()];
    const stage = await kit.mount([Tree(), tree, [ds.component(() => ds.Rect())()]], {
      onError: ({ message }) => errors.add(message),
    });
    return [[...errors], kit.pixel(stage, 5, 5)[3]];
  });
  expect(result).toEqual([['The scene nests more than 1024 levels deep.'], 255]);
});

test.each(['Layer', 'ClipPath'])('%s nests 128 deep, and is refused beyond', async (kind) => {
  const results = await run(async (kind) => {
    const props = kind === 'Layer' ? {} : { path: 'M0 0H40L0 40z' };
    const results = [];
    for (const count of [128, 1000]) {
      let scene = Array(300).fill(ds.Rect({ width: 6, height: 6 }));
      for (let i = 0; i < count; i++) scene = ds[kind]({ ...props, children: scene });
      for (let i = count; i < 1020; i++) scene = ds.Group({ children: scene });
      const errors = [];
      const onError = ({ message }) => errors.push(message);
      const stage = await kit.mount([scene, ds.Rect({ x: 12 })], { width: 16, height: 16, onError });
      results.push([errors, kit.pixel(stage, 5, 5)[3], kit.pixel(stage, 14, 5)[3]]);
    }
    return results;
  }, kind);
  expect(results).toEqual([
    [[], 255, 255],
    [[`${kind}: cannot be drawn: layers and clips nest more than 128 deep`], 0, 255],
  ]);
});

test('a shadow that is a million pixels from its caster is drawn', async () => {
  const pixel = await run(async () => {
    const children = ds.Rect({ x: -2e6, width: 4e6, height: 20 });
    return kit.pixel(await kit.mount(ds.Layer({ shadow: { x: 1e6, y: 40, color: 'red' }, children })), 5, 50);
  });
  expect(pixel).toEqual([255, 0, 0, 255]);
});

test('a layer that needs more pixels than the GPU allows is refused, and returns when it needs fewer', async () => {
  // A stage this wide would slow every later test of the shared page.
  const page = await browser.newPage();
  const result = await page.evaluate(async () => {
    const errors = [];
    const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
    const blur = ds.signal(8);
    // The blur needs a margin around a stage that is already as wide as a texture can be.
    const stage = await kit.mount(ds.Layer({ blur, children: ds.Rect({ x: -2e6, width: 4e6 }) }), {
      width: gl.getParameter(gl.MAX_TEXTURE_SIZE),
      height: 10,
      onError: ({ message }) => errors.push(message),
    });
    blur.value = 0;
    return [errors, kit.pixel(stage, 5, 5)[3]];
  });
  expect(result).toEqual([[expect.stringMatching(/^Layer: cannot be drawn: .* the GPU allows \d+/)], 255]);
});
