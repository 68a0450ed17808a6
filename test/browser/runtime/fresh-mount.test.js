import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser();

/** Set these to search at length. */
const numRuns = Number(process.env.EDIT_FUZZ_RUNS ?? 40);
const seed = Number(process.env.EDIT_FUZZ_SEED ?? 1);
/** On 0–255. A path is kept while its scale changes a little, so an edge can differ by a part of a pixel. */
const MOST_PIXEL_DIFFERENCE = 40;

const WEIGHTS = {
  set: 2,
  setScope: 8,
  setChild: 5,
  addShape: 6,
  addCrowd: 1,
  remove: 1,
  wrap: 4,
  move: 1,
  reverse: 1,
};
const edit = fc.constantFrom(
  ...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name)),
);
const number = fc.noBias(fc.nat(0xffff));
const step = fc.tuple(
  fc.noBias(edit),
  number,
  number,
  number,
  fc.constantFrom('', 'draw', 'hit', 'hit, draw'),
);

test(
  'any edits end in the same tree, pixels and hit tests as a fresh mount',
  { timeout: numRuns * 5000 },
  async () => {
    await browser.page.addScriptTag({ path: join(import.meta.dirname, '../../support/edited-scene.js') });
    // With this many stages open, new ones share a renderer, and so need not compile its shaders again.
    await browser.run(async () => {
      for (let i = 0; i < 4; i++) await kit.mount(null);
    });
    let blanks = 0;
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.array(step, { maxLength: 60, size: 'max' })), async (steps) => {
        const { facts, pixels, isBlank } = await browser.run(
          (steps) => window.compareWithFreshMount(steps),
          steps,
        );
        expect(facts).toEqual([]);
        expect(pixels).toBeLessThanOrEqual(MOST_PIXEL_DIFFERENCE);
        blanks += isBlank;
      }),
      { numRuns, seed, endOnFailure: !process.env.EDIT_FUZZ_SHRINK },
    );
    expect(blanks).toBeLessThan(numRuns / 3);
  },
);
