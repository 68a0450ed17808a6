import { transform } from 'esbuild';
import * as ds from 'drawscope';
import * as devRuntime from 'drawscope/jsx-dev-runtime';
import * as runtime from 'drawscope/jsx-runtime';
import { describe, expect, test } from 'vitest';

const MODULES = { drawscope: ds, 'drawscope/jsx-runtime': runtime, 'drawscope/jsx-dev-runtime': devRuntime };
const { Circle, For, Group, Rect } = ds;
const Dot = () => Circle();
const keyOf = (item) => item.id;

describe.each([false, true])('JSX compiled with jsxDev %s', (jsxDev) => {
  async function evaluate(source) {
    const options = { loader: 'jsx', jsx: 'automatic', jsxImportSource: 'drawscope', jsxDev, format: 'cjs' };
    const { code } = await transform(`report(${source})`, options);
    const names = { require: (name) => MODULES[name], Circle, For, Group, Rect, Dot, keyOf };
    return new Promise((report) =>
      new Function('report', ...Object.keys(names), code)(report, ...Object.values(names)),
    );
  }

  test.each([
    ['<Rect x={1} />', Rect({ x: 1 })],
    ['<Group><Rect /></Group>', Group({ children: Rect({}) })],
    ['<Group><Rect /><Circle /></Group>', Group({ children: [Rect({}), Circle({})] })],
    ['<Dot size={2} />', ds.component(Dot)({ size: 2 })],
    ['<For each={[]} key={keyOf}>{Dot}</For>', For({ each: [], key: keyOf, children: Dot })],
    ['<For {...{ each: [] }} key={keyOf}>{Dot}</For>', For({ each: [], key: keyOf, children: Dot })],
  ])('%s describes what the call does', async (source, call) => {
    expect(await evaluate(source)).toEqual(call);
  });

  test('a key means the same before and after a spread', async () => {
    for (const children of ['', '<Rect />', '<Rect /><Circle />']) {
      const before = await evaluate(`<Group key={0} {...{ x: 1 }}>${children}</Group>`);
      expect(before.key).toBe(0);
      expect(await evaluate(`<Group {...{ x: 1 }} key={0}>${children}</Group>`)).toEqual(before);
    }
  });

  test('an HTML tag is refused by name', async () => {
    await expect(evaluate('<div />')).rejects.toThrow('A JSX tag must be a node or a component, got "div"');
  });
});
