// Runs drawscope beside its peers in one Chromium. Tables go to stdout, and progress to stderr.
// Fails if a contestant threw, or did not draw what the others drew. Try `npm run bench -- --help`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { ROOT } from '../../.ci/build/entry-points.js';
import { showApp } from '../tools/apps.js';
import { Arena } from './arena.js';
import { CONTESTANTS } from './contestants/index.js';
import { readOptions } from './options.js';
import { thumbnail, unlikeness } from './pictures.js';
import { format, report } from './report.js';
import { SECTIONS } from './rows.js';
import { median } from './statistics.js';

/** `budget` is the milliseconds of timed frames that a contestant gets for a figure, if that is enough for the least. */
const FULL = { budget: 450, leastFrames: 5 };
const QUICK = { budget: 100, leastFrames: 1 };
/** Pictures that are more unlike than this are not of the same scene. */
const MOST_UNLIKENESS = 0.25;
const SCREENSHOTS = join(ROOT, 'test/.output/bench');

const options = readOptions();

function isChosen(section, { name, trial }) {
  if (options.quick && trial.isHuge) return false;
  if (options.tune && trial.pixelRatio) return false;
  return options.only.includes(section.name) || options.only.includes(name);
}

const sections = SECTIONS.map((section) => ({
  ...section,
  rows: section.rows.filter((row) => isChosen(section, row)),
})).filter(({ rows }) => rows.length);
const trials = new Set(
  sections
    .flatMap(({ rows }) => rows.flatMap((row) => [row.peersFrom, row.baseline, row.trial]))
    .filter(Boolean),
);

/** Runs a contestant once, in a fresh page. */
async function play(arena, trial, who) {
  if (trial.app)
    return { figures: { gzipped: (await showApp(arena.browser, trial.app, trial.renderer)).gzipped } };
  const { role, file = who, options: mountOptions } = CONTESTANTS[who];
  const { figures, png, motionPng, profile } = await arena.run(
    `${trial.isLoop ? 'animations' : 'contestants'}/${file}.js`,
    {
      ...(options.quick ? QUICK : FULL),
      // A peer keeps nothing from frame to frame, so for it the second half of a lap only mirrors the first.
      laps: options.laps ?? (options.quick ? 0.1 : role === 'ours' ? 1 : 0.5),
      ...(trial.isLoop && { pixelRatio: options.ratio }),
      ...trial,
      options: { ...options.options, ...mountOptions },
      profile: role === 'ours' && options.profile,
      screenshots: options.screenshots,
      wantsPicture: options.screenshots || !options.tune,
    },
  );
  if (options.screenshots) writeFileSync(join(SCREENSHOTS, `${trial.id}-${who}.png`), png);
  if (motionPng) writeFileSync(join(SCREENSHOTS, `${trial.id}-${who}-moving.png`), motionPng);
  if (profile.length) console.log(`\nProfile of ${trial.id}: ${who}\n${profile.join('\n')}\n`);
  if (!png) return { figures };
  const picture = thumbnail(PNG.sync.read(png));
  if (picture.every((value) => value === picture[0])) throw new Error('drew nothing');
  return { figures, picture };
}

function progressLine(trial, who, figures, seconds, difference) {
  const values = Object.entries(figures).map(([name, value]) => `${name} ${format(name, value).padStart(8)}`);
  const notes = `took ${seconds.toFixed(1)} s${difference ? `, picture ${(difference * 100).toFixed(1)}% off` : ''}`;
  return [trial.id.padEnd(14), who.padEnd(12), ...values, `(${notes})`].join('  ');
}

/** Runs each contestant of a trial in one more page, and adds its figures to `runs`. One that fails drops out. */
async function runPage(arena, trial, runs, failures) {
  let first;
  for (const [who, pages] of runs) {
    if (pages.length && trial.rivals && !trial.rivals.includes(who)) continue;
    const start = Date.now();
    try {
      const { figures, picture } = await play(arena, trial, who);
      first ??= { who, picture };
      const difference = picture ? unlikeness(first.picture, picture) : 0;
      console.error(progressLine(trial, who, figures, (Date.now() - start) / 1000, difference));
      if (difference > MOST_UNLIKENESS)
        throw new Error(`did not draw what ${first.who} drew; see --screenshots`);
      pages.push(figures);
    } catch (error) {
      runs.delete(who);
      failures.push(`FAILED ${trial.id}: ${who}: ${error.message}`);
    }
  }
}

/**
 * Sets each contestant's figures in `results`, as medians over the `pages`. Contestants, and the trials of a heat, take
 * turns, so that a slow spell of the machine falls on them all.
 */
async function runHeat(arena, heat, results, failures) {
  const chosen = ({ who }) => who.filter((name) => options.who.includes(name));
  const runs = heat.map((trial) => new Map(chosen(trial).map((who) => [who, []])));
  for (let page = 0; page < (options.quick ? 1 : (heat[0].pages ?? 1)); page++)
    for (const [i, trial] of heat.entries()) await runPage(arena, trial, runs[i], failures);
  const medians = (pages) =>
    Object.fromEntries(Object.keys(pages[0]).map((name) => [name, median(pages.map((page) => page[name]))]));
  for (const [i, { id }] of heat.entries())
    results.set(id, Object.fromEntries([...runs[i]].map(([who, pages]) => [who, medians(pages)])));
}

if (options.screenshots) mkdirSync(SCREENSHOTS, { recursive: true });
const arena = await Arena.open();
const results = new Map();
const failures = [];
try {
  const heatOf = ({ heat, id }) => heat ?? id;
  for (const name of new Set([...trials].map(heatOf)))
    await runHeat(
      arena,
      [...trials].filter((trial) => heatOf(trial) === name),
      results,
      failures,
    );
  if (!options.tune)
    console.log(`\n${report(sections, results, options.markdown)}\n\n${await arena.describe()}`);
  if (options.quick) console.log('A quick run has too few frames to judge by.');
} finally {
  await arena.close();
}
for (const failure of failures) console.error(failure);
process.exitCode = failures.length ? 1 : 0;
