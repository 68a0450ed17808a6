// Runs drawscope beside its peers in one Chromium. Tables go to stdout, and progress to stderr.
// Fails if a contestant threw or drew nothing, but not for a missed target. Try `npm run bench -- --help`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../.ci/build/entry-points.js';
import { bundleOneCircle } from '../tools/one-circle.js';
import { Arena } from './arena.js';
import { readOptions } from './options.js';
import { report } from './report.js';
import { SECTIONS, SIZE_TRIAL } from './rows.js';
import { mean, median } from './statistics.js';

/** `budget` is the milliseconds of timed frames that a contestant gets for a figure, if that is enough for the least. */
const FULL = { budget: 1200, leastFrames: 5 };
const QUICK = { budget: 100, leastFrames: 1 };
/** Pictures whose tiles differ by more than this on average, out of 255, are not of the same scene. */
const MOST_DIFFERENCE = 5;
const SCREENSHOTS = join(ROOT, 'test/.output/bench');

const options = readOptions();
const sections = SECTIONS.map(({ title, rows }) => ({
  title,
  rows: rows.filter((row) => options.only.includes(row.name) && !(options.quick && row.trial.isHuge)),
})).filter(({ rows }) => rows.length);
const trials = new Set(
  sections
    .flatMap(({ rows }) => rows.flatMap((row) => [row.peersFrom, row.baseline, row.trial]))
    .filter(Boolean),
);

/** Runs a contestant once, in a fresh page. */
async function play(arena, trial, who) {
  if (trial === SIZE_TRIAL) return { figures: await bundleOneCircle() };
  const isOurs = who === 'drawscope';
  const { figures, thumbnail, png, profile } = await arena.run(who, {
    ...trial,
    ...(options.quick ? QUICK : FULL),
    isOurs,
    profile: isOurs && options.profile,
    screenshots: options.screenshots,
  });
  if (png) writeFileSync(join(SCREENSHOTS, `${trial.id}-${who}.png`), png, 'base64');
  if (profile.length) console.log(`\nProfile of ${trial.id}\n${profile.join('\n')}\n`);
  return { figures, thumbnail };
}

/**
 * Returns each contestant's figures, as medians over the trial's `pages`. Contestants take turns, so that a slow
 * spell of the machine falls on them all.
 */
async function runTrial(arena, trial, failures) {
  const runs = new Map(trial.who.filter((who) => options.who.includes(who)).map((who) => [who, []]));
  let first;
  for (let page = 0; page < (options.quick ? 1 : (trial.pages ?? 1)); page++) {
    for (const who of runs.keys()) {
      const start = Date.now();
      try {
        const { figures, thumbnail } = await play(arena, trial, who);
        first ??= { who, thumbnail };
        const difference = mean(thumbnail?.map((value, i) => Math.abs(value - first.thumbnail[i])) ?? [0]);
        const likeness = who === first.who ? '' : `, picture ${difference.toFixed(1)} from ${first.who}'s`;
        console.error(`${trial.id}: ${who} took ${((Date.now() - start) / 1000).toFixed(1)} s${likeness}`);
        if (difference > MOST_DIFFERENCE)
          throw new Error(`did not draw what ${first.who} drew; see --screenshots`);
        runs.get(who).push(figures);
      } catch (error) {
        runs.delete(who);
        failures.push(`FAILED ${trial.id}: ${who}: ${error.message}`);
      }
    }
  }
  const medians = (pages) =>
    Object.fromEntries(Object.keys(pages[0]).map((name) => [name, median(pages.map((page) => page[name]))]));
  return Object.fromEntries([...runs].map(([who, pages]) => [who, medians(pages)]));
}

if (options.screenshots) mkdirSync(SCREENSHOTS, { recursive: true });
const arena = await Arena.open();
const results = new Map();
const failures = [];
try {
  const machine = await arena.describe();
  for (const trial of trials) results.set(trial.id, await runTrial(arena, trial, failures));
  console.log(`\n${report(sections, results, options.markdown)}\n\n${machine}`);
  if (options.quick) console.log('A quick run has too few frames to judge by.');
} finally {
  await arena.close();
}
for (const failure of failures) console.error(failure);
process.exitCode = failures.length ? 1 : 0;
