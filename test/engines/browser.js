// Stands in for support/browser.js: gives a test file a page in WebKit or Firefox, with real input.
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { startFirefox } from './drivers/firefox.js';
import { Programs } from './drivers/programs.js';
import { startWebKit } from './drivers/webkit.js';

export const RENDERERS = ['webgl', 'canvas'];

const STARTERS = { firefox: startFirefox, webkit: startWebKit };
const LONGEST_SCRIPT = 100_000;

/** WebDriver's codes for keys that type no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** Results cross as JSON, since the drivers differ in what they can carry and what they say of a throw. */
function asyncScript(script, argument) {
  const expression = typeof script === 'string' ? script : `(${script})(${JSON.stringify(argument) ?? ''})`;
  return `const done = (result) => arguments[0](JSON.stringify(result));
    (async () => done({ value: await ${expression} }))().catch((error) => done({ fault: error + '\\n' + error.stack }));`;
}

function inputFor(act) {
  const point = (...actions) =>
    act({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
  const to = (x, y) => ({ type: 'pointerMove', x, y });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => (button = 0) => ({ type, button }));
  const strokes = (type, names) => names.map((name) => ({ type, value: KEYS[name] ?? name }));
  const chord = (names) => [...strokes('keyDown', names), ...strokes('keyUp', names.toReversed())];
  const strike = (actions) => act({ type: 'key', id: 'keyboard', actions });
  return {
    mouse: {
      move: (x, y) => point(to(x, y)),
      click: (x, y, button) => point(to(x, y), down(button), up(button)),
      drag: (from, ...stops) => point(to(...from), down(), ...stops.map((stop) => to(...stop)), up()),
      wheel: (x, y, deltaY) =>
        act({ type: 'wheel', id: 'wheel', actions: [{ type: 'scroll', x, y, deltaX: 0, deltaY }] }),
    },
    keyboard: {
      /** Each of `chords` is a key, or several joined by `+`. */
      press: (...chords) => strike(chords.flatMap((names) => chord(names.split('+')))),
      type: (text) => strike([...text].flatMap((character) => chord([character]))),
    },
  };
}

/** As in support/browser.js, but with `mouse` and `keyboard` in place of Playwright's `page`. */
export function useBrowser({ renderer = 'webgl', sharesRenderer = false, sharesPage = false } = {}) {
  const programs = new Programs();
  let session;
  const browser = {
    async run(script, argument) {
      const json = await session.send('execute', { script: asyncScript(script, argument), args: [] });
      const { value, fault } = JSON.parse(json);
      if (fault) throw new Error(fault);
      return value;
    },
    ...inputFor((source) => session.send('act', { actions: [source] })),
  };

  beforeAll(async () => {
    session = await STARTERS[inject('engine')](programs);
    await session.send('setTimeouts', { script: LONGEST_SCRIPT });
    await session.send('navigate', { url: inject('siteUrl') });
    // WebKit's driver now and then answers before the page's script has run. This throws until it has.
    await programs.untilReady(() => browser.run('errors.length'));
    await browser.run((name) => void (window.testRenderer = name), renderer);
    if (sharesRenderer || sharesPage) await browser.run(() => kit.useUpContexts());
  });
  afterEach(async () => {
    expect(await browser.run(() => (kit.reset(), window.errors.splice(0)))).toEqual([]);
  });
  afterAll(() => Promise.resolve(session?.end()).finally(() => programs.stop()));
  return browser;
}
