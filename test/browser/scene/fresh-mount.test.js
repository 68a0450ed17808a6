import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { editSteps, FUZZ } from '../../support/edit-steps.js';

const browser = useBrowser({ sharesRenderer: true });

/** On 0–255. A path is kept while its scale changes a little, so an edge can differ by a part of a pixel. */
const MOST_PIXEL_DIFFERENCE = 40;

test(
  'any edits end in the same tree, pixels and hit tests as a fresh mount',
  { timeout: FUZZ.numRuns * 5000 },
  async () => {
    await browser.page.addScriptTag({ path: join(import.meta.dirname, '../../support/edited-scene.js') });
    let blanks = 0;
    await fc.assert(
      fc.asyncProperty(editSteps(60), async (steps) => {
        const { facts, pixels, pixelsOffEdges, isBlank } = await browser.run(
          (steps) => window.compareWithFreshMount(steps),
          steps,
        );
        expect(facts).toEqual([]);
        expect(pixels).toBeLessThanOrEqual(MOST_PIXEL_DIFFERENCE);
        expect(pixelsOffEdges).toBeLessThanOrEqual(1);
        blanks += isBlank;
      }),
      FUZZ,
    );
    expect(blanks).toBeLessThan(FUZZ.numRuns / 3);
  },
);
