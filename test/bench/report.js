import { CONTESTANTS } from './contestants/index.js';

const BYTES = ['heap', 'heapPerNode', 'uploaded', 'allocated', 'gzipped'];
const COUNTS = ['drawCalls'];

const rounded = (value) =>
  (value >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en');

export function format(figure, value) {
  if (value === undefined) return '';
  if (COUNTS.includes(figure)) return rounded(value);
  if (!BYTES.includes(figure)) return value < 0.1 ? `${rounded(value * 1000)} µs` : `${rounded(value)} ms`;
  if (value >= 1e6) return `${rounded(value / 1e6)} MB`;
  return value >= 1e4 ? `${rounded(value / 1e3)} KB` : `${rounded(value)} B`;
}

/** Works out a row. `results` maps a trial's id to each contestant's figures. */
function workOut(row, results) {
  const { figure, trial, baseline, against, ratioTo, peersFrom = trial, ours = 'drawscope' } = row;
  const figureOf = (source, who) => results.get(source.id)?.[who]?.[figure];
  const others = baseline ? [] : (against ?? peersFrom.who.filter((who) => CONTESTANTS[who].role !== 'ours'));
  const values = {
    [ours]: figureOf(trial, ours),
    ...Object.fromEntries(others.map((who) => [who, figureOf(peersFrom, who)])),
  };
  const peers = ratioTo ? [ratioTo] : others.filter((who) => CONTESTANTS[who].role === 'peer');
  const [best] = peers.filter((who) => values[who] !== undefined).sort((a, b) => values[a] - values[b]);
  const base = baseline ? results.get(baseline.id)?.[ours]?.[row.baselineFigure ?? figure] : values[best];
  const ratio = values[ours] === 0 && base === 0 ? 1 : values[ours] / base;
  return {
    label: row.label,
    cells: Object.fromEntries(Object.entries(values).map(([who, value]) => [who, format(figure, value)])),
    ratio: Number.isNaN(ratio)
      ? ''
      : `${ratio.toFixed(ratio < 0.1 ? 3 : 2)}× ${baseline ? format(figure, base) : CONTESTANTS[best].title}`,
  };
}

function table(title, lines, isMarkdown) {
  const columns = Object.keys(CONTESTANTS).filter((who) => lines.some((line) => line.cells[who]));
  const heading = (who) => CONTESTANTS[who].title + (CONTESTANTS[who].role === 'reference' ? ' †' : '');
  const grid = [
    [title, ...columns.map(heading), 'Ratio'],
    ...lines.map(({ label, cells, ratio }) => [label, ...columns.map((who) => cells[who] ?? ''), ratio]),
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

/** The tables, as plain text or Markdown. */
export function report(sections, results, isMarkdown) {
  const tables = sections.map(({ title, rows }) =>
    table(
      title,
      rows.map((row) => workOut(row, results)),
      isMarkdown,
    ),
  );
  const note = tables.some((text) => text.includes('†'))
    ? ' † For reference, and in no ratio that does not name it.'
    : '';
  return [
    ...tables,
    `Times in an animation loop are means, and others medians unless they say mean.${note}`,
  ].join('\n\n');
}
