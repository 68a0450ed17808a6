import { Column, computed, DefaultTextStyle, Row, signal, type TextAlign } from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { element, select, slider } from '../gallery/toolbar.js';
import { Brushes, CARD_HEIGHT, OnAPath, Paragraph, Scripts, Spans, Zoom } from './typography/specimens.js';

export const about: About = {
  title: 'Typography',
  summary:
    'Text shaped by the browser and painted with any brush. Narrow the column, or zoom into 6 px type.',
  group: 'Text and layout',
  order: 0,
};

const LEAST_CARD_WIDTH = 290;
const GAP = 14;

export async function start({ host, mount, toolbar }: DemoContext) {
  const align = signal<TextAlign>('justify');
  const percent = signal(100);
  const doublings = signal(2.5);
  const offset = signal(0);
  toolbar.append(
    select('Align', align, ['start', 'center', 'end', 'justify']),
    slider('Column', percent, 40, 100),
    slider('Zoom', doublings, 0, 10, 0.02),
    slider('Offset', offset, -180, 180),
  );
  const cards = [
    <Brushes />,
    <Paragraph align={align} percent={percent} />,
    <Spans />,
    <Scripts percent={percent} />,
    <OnAPath offset={offset} />,
    <Zoom scale={computed(() => 2 ** doublings.value)} />,
  ];

  // The stage is as tall as its cards, and the page scrolls it.
  const scroller = host.appendChild(element('section'));
  Object.assign(scroller, { tabIndex: 0, ariaLabel: 'Samples of text' });
  scroller.style.cssText = 'height:100%;overflow-y:auto';
  const sheet = scroller.appendChild(element('div'));
  sheet.style.height = '100%';
  const perRow = signal(1);
  const rows = () =>
    Array.from({ length: cards.length / perRow.value }, (_, row) => (
      <Row width="fill" gap={GAP}>
        {cards.slice(row * perRow.value, (row + 1) * perRow.value)}
      </Row>
    ));

  await mount(
    <DefaultTextStyle fontFamily={`${FONT}, sans-serif`} fontSize={16} fill={theme.text}>
      <Column
        width="fill"
        padding={GAP}
        gap={GAP}
        onResize={({ width }) => {
          perRow.value = Math.min(Math.max(Math.floor(width / (LEAST_CARD_WIDTH + GAP)), 1), 3);
          sheet.style.height = `${(cards.length / perRow.value) * (CARD_HEIGHT + GAP) + GAP}px`;
        }}
      >
        {rows}
      </Column>
    </DefaultTextStyle>,
    {},
    sheet,
  );
}
