// Places the runs of a text, given their widths.
import type { SvgFont, SvgText, TextChunk, TextRun } from './tree.js';

export type MeasureRun = (text: string, font: SvgFont) => number;

export interface PlacedRun {
  readonly run: TextRun;
  readonly chunk: TextChunk;
  /** The left end of its baseline. On a path: how far along it, and how far below. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** What `textLength` adds after each character, and what it stretches the run by. */
  readonly spacing: number;
  readonly stretch: number;
}

export function layOutText({ chunks }: SvgText, measure: MeasureRun): PlacedRun[] {
  const placed: PlacedRun[] = [];
  let [penX, penY] = [0, 0];
  for (const chunk of chunks) {
    const { runs, length } = chunk;
    const widths = runs.map(({ text, span }) => measure(text, span.font));
    const natural = runs.reduce((sum, run, i) => sum + widths[i] + (i && run.dx), 0);
    const gaps = length && !length.stretches ? runs.reduce((sum, { text }) => sum + [...text].length, -1) : 0;
    const spacing = gaps > 0 ? (length!.width - natural) / gaps : 0;
    const stretch = length?.stretches && natural > 1e-9 ? length.width / natural : 1;
    const whole = natural * stretch + spacing * gaps;

    const left = (chunk.x ?? penX) + runs[0].dx - whole * chunk.anchor;
    let y = chunk.path ? 0 : (chunk.y ?? penY);
    let along = 0;
    for (const [i, run] of runs.entries()) {
      const width = widths[i] * stretch + (spacing && spacing * [...run.text].length);
      along += i && run.dx * stretch;
      y += run.dy;
      const x = left + (chunk.direction === 'rtl' ? whole - along - width : along);
      placed.push({ run, chunk, x, y: y + run.span.drop, width, spacing, stretch });
      along += width;
    }
    if (!chunk.path) [penX, penY] = [chunk.direction === 'rtl' ? left : left + whole, y];
  }
  return placed;
}
