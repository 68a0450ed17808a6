// Runs drawscope beside its peers in one Chromium. Tables go to stdout, and progress to stderr.
// Fails if a contestant threw or drew nothing, but not for a missed target. Try `npm run bench -- --help`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../tools/entry-points.js';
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

/** Runs a contestant in as many fresh pages as the trial asks for, and takes the median of each figure. */
async function play(arena, trial, who) {
  if (trial === SIZE_TRIAL) return { figures: await bundleOneCircle() };
  const isOurs = who === 'drawscope';
  const settings = {
    ...trial,
    ...(options.quick ? QUICK : FULL),
    isOurs,
    profile: isOurs && options.profile,
    screenshots: options.screenshots,
  };
  const runs = [];
  while (runs.length < (options.quick ? 1 : (trial.pages ?? 1))) runs.push(await arena.run(who, settings));
  const [{ figures, thumbnail, png, profile }] = runs;
  if (png) writeFileSync(join(SCREENSHOTS, `${trial.id}-${who}.png`), png, 'base64');
  if (profile.length) console.log(`\nProfile of ${trial.id}\n${profile.join('\n')}\n`);
  const medians = Object.keys(figures).map((name) => [name, median(runs.map((run) => run.figures[name]))]);
  return { figures: Object.fromEntries(medians), thumbnail };
}

async function runTrial(arena, trial, failures) {
  const figures = {};
  let first;
  for (const who of trial.who.filter((name) => options.who.includes(name))) {
    const start = Date.now();
    try {
      const result = await play(arena, trial, who);
      first ??= { who, thumbnail: result.thumbnail };
      const difference = mean(
        result.thumbnail?.map((value, i) => Math.abs(value - first.thumbnail[i])) ?? [0],
      );
      const likeness = who === first.who ? '' : `, picture ${difference.toFixed(1)} from ${first.who}'s`;
      console.error(`${trial.id}: ${who} took ${((Date.now() - start) / 1000).toFixed(1)} s${likeness}`);
      if (difference > MOST_DIFFERENCE)
        throw new Error(`did not draw what ${first.who} drew; see --screenshots`);
      figures[who] = result.figures;
    } catch (error) {
      failures.push(`FAILED ${trial.id}: ${who}: ${error.message}`);
    }
  }
  return figures;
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
