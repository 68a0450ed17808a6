// Function props behave alike however many of them read the same signals.
/* global mountMany */
import { beforeEach, describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

describe.each([3, 120])('%i function props', (count) => {
  const all = (value) => Array(count).fill(value);

  beforeEach(() =>
    run((count) => {
      /** Mounts squares whose x is `xOf(i, scope)`, and runs a few frames of `step`. */
      window.mountMany = async (xOf, step, { wrap = (squares) => squares, ...options } = {}) => {
        const [nodes, errors, runs] = [[], [], Array(count).fill(0)];
        const squares = runs.map((_, i) => {
          const x = (scope) => (runs[i]++, xOf(i, scope));
          return ds.Rect({ x, y: i * 2, width: 2, height: 2, fill: 'red', ref: (node) => (nodes[i] = node) });
        });
        const onError = (error) => errors.push(error.message);
        const stage = await kit.mount(wrap(squares), { onError, ...options });
        for (let frame = 0; frame < 5; frame++) {
          step();
          stage.flush();
        }
        /** How often each function runs because of `change`. */
        const runsAfter = (change) => {
          runs.fill(0);
          change();
          stage.flush();
          return [...runs];
        };
        return { stage, errors, runs, runsAfter, xs: () => nodes.map(({ bounds }) => bounds.x) };
      };
    }, count),
  );

  test('run once in a frame, and only if what they read has changed', async () => {
    const seen = await run(async () => {
      const [time, other] = [ds.signal(0), ds.signal(0)];
      const whole = ds.computed(() => Math.floor(time.value));
      const { runsAfter, xs, stage } = await mountMany(
        () => whole.value + other.peek(),
        () => time.value++,
      );
      return [
        runsAfter(() => (time.value++, time.value++)),
        runsAfter(() => (time.value += 0.5)),
        runsAfter(() => other.value++),
        xs(),
        kit.pixel(stage, 8, 1)[3],
      ];
    });
    expect(seen).toEqual([all(1), all(0), all(0), all(7), 255]);
  });

  test('follow a signal that one starts to read, and drop one that it stops reading', async () => {
    const seen = await run(async () => {
      const [time, own] = [ds.signal(0), ds.signal(100)];
      const modes = [];
      const reads = { both: () => time.value + own.value, own: () => own.value, none: () => 50 };
      const { runsAfter, xs } = await mountMany(
        (i) => reads[modes[i]]?.() ?? time.value,
        () => time.value++,
      );
      modes.push('both', 'own', 'none');
      runsAfter(() => time.value++);
      return {
        own: runsAfter(() => own.value++),
        time: runsAfter(() => time.value++),
        xs: xs(),
      };
    });
    const firstThree = (values, rest) => [...values, ...all(rest).slice(3)];
    expect(seen).toEqual({
      own: firstThree([1, 1, 0], 0),
      time: firstThree([1, 0, 0], 1),
      xs: firstThree([108, 101, 50], 7),
    });
  });

  test.each([
    ['throws', 'Rect: x threw: no'],
    ['gives NaN', 'Rect: bad x NaN: expected a finite number'],
  ])('one that %s hides its node alone, until it is mended', async (fault, message) => {
    const seen = await run(async (fault) => {
      const time = ds.signal(0);
      const xOf = (i) => {
        if (time.value !== 6 || i !== 1) return time.value;
        if (fault === 'throws') throw new Error('no');
        return NaN;
      };
      const { stage, errors } = await mountMany(xOf, () => time.value++);
      const alphas = [6, 7].map((x) => ((time.value = x), [1, 3, 5].map((y) => kit.pixel(stage, x, y)[3])));
      return { alphas, errors };
    }, fault);
    const alphas = [
      [255, 0, 255],
      [255, 255, 255],
    ];
    expect(seen).toEqual({ alphas, errors: [message] });
  });

  test('never see the value that removes them, and then let go of their signals', async () => {
    const seen = await run(async () => {
      let isWatched = false;
      const user = ds.signal(
        { age: 0 },
        { watched: () => (isWatched = true), unwatched: () => (isWatched = false) },
      );
      const isShown = ds.signal(true);
      const { runsAfter, errors } = await mountMany(
        () => user.value.age,
        () => (user.value = { age: user.value.age + 1 }),
        { wrap: (children) => ds.Show({ when: isShown, children }) },
      );
      const wasWatched = isWatched;
      return [runsAfter(() => ((user.value = null), (isShown.value = false))), errors, wasWatched, isWatched];
    });
    expect(seen).toEqual([all(0), [], true, false]);
  });

  test('never run a computed that is behind a false guard', async () => {
    const seen = await run(async () => {
      const user = ds.signal({ age: 0 });
      let runs = 0;
      const age = ds.computed(() => (runs++, user.value.age));
      const { runsAfter, errors, xs } = await mountMany(
        () => (user.value ? age.value : 7),
        () => (user.value = { age: user.value.age + 1 }),
      );
      runs = 0;
      runsAfter(() => (user.value = null));
      return { runs, errors, xs: xs() };
    });
    expect(seen).toEqual({ runs: 0, errors: [], xs: all(7) });
  });

  test('go on when others are removed', async () => {
    const xs = await run(async () => {
      const [time, step] = [ds.signal(0), ds.signal(1)];
      const { stage, xs } = await mountMany(
        () => time.value,
        () => time.value++,
        { wrap: (squares) => () => squares.map((square, i) => i % step.value === 0 && square) },
      );
      step.value = 2;
      stage.flush();
      time.value = 30;
      return xs().filter((_, i) => i % 2 === 0);
    });
    expect(xs).toEqual(all(30).slice(0, Math.ceil(count / 2)));
  });

  test('can go back to the value that they had when they changed signals', async () => {
    const xs = await run(async (middle) => {
      const [time, before] = [ds.signal(0), []];
      let [x, odd, isShared] = [0, null, false];
      const xOf = (i) => ((isShared ? time : (before[i] ??= ds.signal(0))).value, (i === middle && odd) || x);
      const step = (to) => {
        x = to;
        for (const signal of [time, ...before]) signal.value++;
      };
      const start = [5, 0, 100, 1, 2];
      const { stage, xs } = await mountMany(xOf, () => step(start.shift()));
      isShared = true;
      for (const to of [3, 10, 20, 30]) {
        step(to);
        stage.flush();
      }
      odd = 20;
      time.value++;
      return xs();
    }, count >> 1);
    expect(xs).toEqual(all(30).with(count >> 1, 20));
  });

  test('are joined by a later one, which still runs once in each frame', async () => {
    const runs = await run(async () => {
      const [time, later] = [ds.signal(0), ds.signal(null)];
      const { stage } = await mountMany(
        () => time.value,
        () => time.value++,
        { wrap: (squares) => [squares, later] },
      );
      let runs = 0;
      later.value = ds.Rect({ x: () => (runs++, time.value) });
      return [0, 1, 2, 3].map(() => (time.value++, stage.flush(), runs));
    });
    expect(runs).toEqual([1, 2, 3, 4]);
  });

  test('find a node that was written to before them where it now is', async () => {
    const xs = await run(async () => {
      const [time, inset, ref] = [ds.signal(0), ds.signal(0), { current: null }];
      const { xs } = await mountMany(
        () => (time.value, ref.current.bounds.x),
        () => time.value++,
        { wrap: (squares) => [ds.Inset({ ref, left: inset, children: ds.Rect() }), squares] },
      );
      inset.value = 50;
      time.value++;
      return xs();
    });
    expect(xs).toEqual(all(50));
  });

  test('each get their own context and drawing area', async () => {
    const xs = await run(async () => {
      const [time, Shift] = [ds.signal(0), ds.createContext(0)];
      const place = (children, i) =>
        Shift.Provider({ value: i, children: ds.Inset({ right: i % 2, children }) });
      const scopes = new Map();
      const { xs, runs } = await mountMany(
        (i, scope) => (scopes.set(i, scope), time.value + ds.useContext(Shift)),
        () => time.value++,
        { wrap: (squares) => squares.map(place) },
      );
      return xs().map((x, i) => [x, scopes.get(i).size.width, runs[i]]);
    });
    expect(xs).toEqual(all(0).map((_, i) => [5 + i, 200 - (i % 2), 6]));
  });

  test('that keep writing what they read are stopped, and follow later writes', async () => {
    const seen = await run(async () => {
      const time = ds.signal(0);
      let loops = false;
      const { stage, errors, xs } = await mountMany(
        (i) => (loops && i === 1 ? time.value++ % 100 : time.value % 100),
        () => time.value++,
      );
      loops = true;
      time.value++;
      stage.flush();
      loops = false;
      time.value = 42;
      return [xs(), errors];
    });
    expect(seen).toEqual([all(42), [expect.stringMatching(/^Cycle detected: .* never settle: x of Rect/)]]);
  });

  test("lead an animation made outside any component to their stage's clock", async () => {
    const xs = await run(async () => {
      const [clock, target] = [ds.manualClock(), ds.signal(0)];
      const x = ds.animated(target, ds.tween({ duration: 100, easing: (t) => t }));
      const { xs } = await mountMany(
        () => x.value,
        () => (target.value++, clock.advance(200)),
        { clock },
      );
      target.value = 25;
      clock.advance(50);
      return xs();
    });
    expect(xs).toEqual(all(expect.closeTo(15, 6)));
  });
});
