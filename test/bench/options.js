import { parseArgs } from 'node:util';
import { CONTESTANTS } from './contestants/index.js';
import { SECTIONS } from './rows.js';

const WORKLOADS = [...new Set(SECTIONS.flatMap(({ rows }) => rows.map((row) => row.name)))];

const USAGE = `Usage: npm run bench -- [options]
  --only a,b     Run these workloads: ${WORKLOADS.join(', ')}
  --who a,b      Run these contestants: ${Object.keys(CONTESTANTS).join(', ')}
  --quick        Run few frames, and no scene of a million nodes: a check, not a measurement
  --profile      Print the functions in which drawscope spends its time (which slows it)
  --screenshots  Save what each contestant drew in test/.output/bench
  --markdown     Print the tables as Markdown`;

function chosen(option, list, known) {
  const names = list?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} does not know "${unknown}".`);
  return names;
}

/** Reads the command line, or prints how to use it and exits. */
export function readOptions() {
  const [list, flag] = [{ type: 'string' }, { type: 'boolean' }];
  try {
    const { values } = parseArgs({
      options: {
        only: list,
        who: list,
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
      only: chosen('only', values.only, WORKLOADS),
      who: chosen('who', values.who, Object.keys(CONTESTANTS)),
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
