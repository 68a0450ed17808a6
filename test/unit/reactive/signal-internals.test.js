import { describe, expect, test } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';
import { renaming } from '../../support/signal-copies.js';
import { bundle } from '../../tools/serve.js';

/** Each short name that src/reactive/signal-internals.ts relies on. */
const MEMBERS = {
  v: '_value',
  t: '_targets and _target',
  e: '_prevTarget',
  x: '_nextTarget',
  N: '_notify',
  S: '_subscribe and _source',
  U: '_unsubscribe',
  f: '_flags',
  s: '_sources',
  n: '_nextSource',
};

const ENTRY = `
  export * from '@preact/signals-core';
  export * from './src/reactive/watch.ts';
  export { areInternalsKnown } from './src/reactive/signal-internals.ts';
`;

async function load(...plugins) {
  const code = await bundle('', { entryPoints: [], stdin: { contents: ENTRY, resolveDir: ROOT }, plugins });
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

/** What a watcher is told of a signal and of a computed, including after `listenAgain` and after it ends. */
function notices({ computed, listenAgain, signal, Watcher }) {
  const told = [];
  const written = signal(0);
  const doubled = computed(() => written.value * 2);
  const watchers = Object.entries({ written, doubled }).map(
    ([name, source]) => new Watcher(source, { invalidate: () => told.push(`${name} ${written.peek()}`) }),
  );
  doubled.peek();
  written.value = 1;
  listenAgain(doubled);
  written.value = 2;
  doubled.peek();
  for (const watcher of watchers) watcher.dispose();
  written.value = 3;
  return told.sort();
}

const EXPECTED = ['doubled 1', 'doubled 2', 'written 1', 'written 2'];

describe('the private members of signals-core', () => {
  test('are as expected in the installed version', async () => {
    const library = await load();
    expect(library.areInternalsKnown()).toBe(true);
    expect(notices(library)).toEqual(EXPECTED);
  });

  test.each(Object.entries(MEMBERS))('are given up for effects when %s (%s) is renamed', async (name) => {
    const library = await load(renaming(name));
    expect(library.areInternalsKnown()).toBe(false);
    expect(notices(library)).toEqual(EXPECTED);
  });
});
