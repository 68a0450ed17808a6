// Writes a bar chart as chart.png and chart.svg, with no browser.
//   npm run build && node demos/node/chart.js [folder]
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Box, Brush, Column, Rect, RoundRect, Row, Text } from 'drawscope';
import { renderToPng, renderToSvg } from 'drawscope/node';

/** Days that each planet takes to go round the Sun. */
const YEARS = { Mercury: 88, Venus: 225, Earth: 365, Mars: 687 };
const PIXELS_A_DAY = 0.5;

const bar = ([planet, days]) =>
  Row({
    id: planet,
    gap: 10,
    alignment: 'center',
    children: [
      Text({ text: planet, width: 70, textAlign: 'end' }),
      RoundRect({
        width: days * PIXELS_A_DAY,
        height: 26,
        cornerRadius: 4,
        fill: Brush.horizontalGradient(['steelblue', 'teal']),
      }),
      Text({ text: `${days} days`, fill: 'dimgray' }),
    ],
  });

const chart = Column({
  padding: 24,
  gap: 12,
  children: [
    Text({ text: 'A year on the inner planets', fontSize: 22, fontWeight: 'bold' }),
    Box({ height: 1, children: Rect({ fill: 'gainsboro' }) }),
    Object.entries(YEARS).map(bar),
  ],
});

const folder = process.argv[2] ?? '.';
const options = { width: 560, height: 240, background: 'white' };
await writeFile(join(folder, 'chart.png'), await renderToPng(chart, { ...options, pixelRatio: 2 }));
await writeFile(join(folder, 'chart.svg'), await renderToSvg(chart, options));
console.log(`Wrote chart.png and chart.svg in ${folder}`);
