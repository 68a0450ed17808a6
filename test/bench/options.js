import { parseArgs } from 'node:util';
import { CONTESTANTS } from './contestants/index.js';
import { SECTIONS } from './rows.js';
import { LAP_SECONDS } from './workloads/common.js';

const unique = (names) => [...new Set(names)];
const SECTION_NAMES = unique(SECTIONS.map(({ name }) => name));
const ROW_NAMES = unique(SECTIONS.flatMap(({ rows }) => rows.map(({ name }) => name)));

const USAGE = `Usage: npm run bench -- [options]
  --only a,b       Run these sections: ${SECTION_NAMES.join(', ')}
                   or these rows: ${ROW_NAMES.join(', ')}
  --who a,b        Run these contestants: ${Object.keys(CONTESTANTS).join(', ')}
  --tune           Print only a line for each trial, and compare no pictures. Unless you choose, it runs the
                   section "frames", for drawscope and the 2D canvas.
  --ratio N        Run animation loops at this pixel ratio
  --laps N         Time animation loops for N laps of ${LAP_SECONDS} s
  --options JSON   Give these options to mount in animation loops
  --quick          Run few frames, and no scene of a million nodes: a check, not a measurement
  --profile        Print the functions in which drawscope spends its time (which slows it)
  --profile-mount  The same, up to an animation loop's first pixels
  --screenshots    Save what each contestant drew, at rest and in motion, in test/.output/bench
  --markdown       Print the tables as Markdown`;

function positive(option, text) {
  if (text !== undefined && !(Number(text) > 0)) throw new Error(`--${option} needs a number above 0.`);
  return text && Number(text);
}

function chosen(option, list, known) {
  const names = list?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} does not know "${unknown}".`);
  return names;
}

/** Reads the command line, or prints how to use it and exits. */
export function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  try {
    const { values } = parseArgs({
      options: {
        only: text,
        who: text,
        tune: flag,
        ratio: text,
        laps: text,
        options: text,
        'profile-mount': flag,
        quick: flag,
        profile: flag,
        screenshots: flag,
        markdown: flag,
        help: flag,
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    return {
      ...values,
      only: chosen('only', values.only ?? (values.tune && 'frames'), [...SECTION_NAMES, ...ROW_NAMES]),
      who: chosen('who', values.who ?? (values.tune && 'drawscope,canvas'), Object.keys(CONTESTANTS)),
      ratio: positive('ratio', values.ratio),
      laps: positive('laps', values.laps),
      options: JSON.parse(values.options ?? '{}'),
      profile: values['profile-mount'] ? 'mount' : values.profile && 'frames',
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
