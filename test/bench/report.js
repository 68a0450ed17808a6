import { CONTESTANTS } from './contestants/index.js';

const BYTES = ['heap', 'heapPerNode', 'uploaded', 'allocated', 'gzipped'];
const COUNTS = ['drawCalls'];

const rounded = (value) =>
  (value >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en');

function format(figure, value) {
  if (value === undefined) return '';
  if (COUNTS.includes(figure)) return rounded(value);
  if (!BYTES.includes(figure)) return value < 0.1 ? `${rounded(value * 1000)} µs` : `${rounded(value)} ms`;
  if (value >= 1e6) return `${rounded(value / 1e6)} MB`;
  return value >= 1e4 ? `${rounded(value / 1e3)} KB` : `${rounded(value)} B`;
}

/** Works out a row. `results` maps a trial's id to each contestant's figures. */
function judge(row, results) {
  const { figure, trial, baseline, against, peersFrom = trial, target, limit } = row;
  const figureOf = (source, who) => results.get(source.id)?.[who]?.[figure];
  const ours = figureOf(trial, 'drawscope');
  const others = baseline
    ? []
    : peersFrom.who.filter((who) => who !== 'drawscope' && (against?.includes(who) ?? true));
  const values = {
    drawscope: ours,
    ...Object.fromEntries(others.map((who) => [who, figureOf(peersFrom, who)])),
  };
  const peers = others.filter((who) => CONTESTANTS[who].role === 'peer' && values[who] !== undefined);
  const [best] = peers.sort((a, b) => values[a] - values[b]);
  const base = baseline ? results.get(baseline.id)?.drawscope?.[row.baselineFigure ?? figure] : values[best];
  const ratio = ours === 0 && base === 0 ? 1 : ours / base;
  const [measured, bound] = limit === undefined ? [ratio, target] : [ours ?? NaN, limit];
  return {
    label: row.label,
    cells: Object.fromEntries(Object.entries(values).map(([who, value]) => [who, format(figure, value)])),
    ratio: Number.isNaN(ratio)
      ? ''
      : `${ratio.toFixed(ratio < 0.1 ? 3 : 2)}× ${baseline ? format(figure, base) : CONTESTANTS[best].title}`,
    target: bound === undefined ? '' : `≤ ${limit === undefined ? `${target}×` : format(figure, limit)}`,
    verdict: bound === undefined || Number.isNaN(measured) ? '' : measured <= bound ? 'met' : 'MISSED',
  };
}

function table(title, lines, isMarkdown) {
  const columns = Object.keys(CONTESTANTS).filter((who) => lines.some((line) => line.cells[who]));
  const heading = (who) => CONTESTANTS[who].title + (CONTESTANTS[who].role === 'reference' ? ' †' : '');
  const grid = [
    [title, ...columns.map(heading), 'Ratio', 'Target', 'Result'],
    ...lines.map(({ label, cells, ratio, target, verdict }) => [
      label,
      ...columns.map((who) => cells[who] ?? ''),
      ratio,
      target,
      verdict,
    ]),
  ];
  const widths = grid[0].map((_, i) => Math.max(...grid.map((cells) => cells[i].length)));
  const isFigure = (i) => i > 0 && i <= columns.length;
  grid.splice(
    1,
    0,
    widths.map((width, i) => '-'.repeat(width - 1) + (isMarkdown && isFigure(i) ? ':' : '-')),
  );
  return grid
    .map((cells) => cells.map((cell, i) => (isFigure(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))))
    .map((cells) => (isMarkdown ? `| ${cells.join(' | ')} |` : cells.join('  ').trimEnd()))
    .join('\n');
}

/** The tables, as plain text or Markdown, and a count of the targets met. */
export function report(sections, results, isMarkdown) {
  const judged = sections.map(({ title, rows }) => ({
    title,
    lines: rows.map((row) => judge(row, results)),
  }));
  const tables = judged.map(({ title, lines }) => table(title, lines, isMarkdown));
  const verdicts = judged.flatMap(({ lines }) => lines.map((line) => line.verdict)).filter(Boolean);
  const met = verdicts.filter((verdict) => verdict === 'met').length;
  const note = tables.some((text) => text.includes('†')) ? ' † For reference, and not in the ratios.' : '';
  return [
    ...tables,
    `${met} of ${verdicts.length} targets met. Times are medians unless they say mean.${note}`,
  ].join('\n\n');
}
