// Holds src/ to import-rules.js, and keeps each knot of files that import one another small and in one folder.
import { dirname } from 'node:path';
import { cruise, format } from 'dependency-cruiser';
import rules from './import-rules.js';

const LARGEST_KNOT = 15;

const { output: result } = await cruise(['src'], rules);
const { output: report, exitCode } = await format(result, { outputType: 'err' });
console.log(report.trim());
process.exitCode = exitCode && 1;

const circular = new Map(
  result.modules.map(({ source, dependencies }) => [
    source,
    dependencies.filter((each) => each.circular).map((each) => each.resolved),
  ]),
);
const seen = new Set();
for (const file of circular.keys()) {
  if (seen.has(file)) continue;
  const knot = new Set([file]);
  for (const member of knot) for (const next of circular.get(member)) knot.add(next);
  for (const member of knot) seen.add(member);
  if (knot.size <= LARGEST_KNOT && new Set([...knot].map(dirname)).size === 1) continue;
  console.error(`These ${knot.size} files import one another; at most ${LARGEST_KNOT} of one folder may:`, [
    ...knot,
  ]);
  process.exitCode = 1;
}
