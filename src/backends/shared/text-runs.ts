import type { PlacedMark } from '../../text/text-figure.js';

/** Gathers neighbouring marks that are painted alike. */
export function runsOf(marks: Iterable<PlacedMark>): PlacedMark[][] {
  const runs: PlacedMark[][] = [];
  let last: PlacedMark | undefined;
  for (const mark of marks) {
    if (mark.pass === last?.pass && mark.look === last.look && mark.source === last.source)
      runs.at(-1)!.push(mark);
    else runs.push([mark]);
    last = mark;
  }
  return runs;
}
