import {
  Column,
  computed,
  Control,
  DefaultTextStyle,
  RoundRect,
  Row,
  ScrollView,
  Select,
  signal,
  Text,
  TextField,
  WidgetTheme,
  type Child,
} from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { readout } from '../gallery/toolbar.js';
import { busiestOrigins, loadFlights, type Flight } from './dashboard/flights.js';
import { Scatter } from './dashboard/scatter.js';
import { Table } from './dashboard/table.js';
import { TimeSeries } from './dashboard/time-series.js';

export const about: About = {
  title: 'Dashboard',
  summary:
    '10,000 US flights of early 2001. Scroll or pinch over the line to zoom, point at a flight, or search.',
  group: 'Showcase',
  order: 15,
  credit:
    'Data from the U.S. Bureau of Transportation Statistics, through the vega-datasets package. Scales by d3-scale.',
};

const WIDE = 760;
const GAP = 12;

function Card({ title, height, children }: { title: string; height: number; children: Child }) {
  return (
    <Column width="fill" height={height} padding={14} gap={8}>
      <RoundRect cornerRadius={12} fill={theme.page} />
      <Text text={title} fontWeight="bold" />
      <Control width="fill" weight={1} height="fill">
        {children}
      </Control>
    </Column>
  );
}

export async function start({ mount, toolbar, stopped }: DemoContext) {
  const all = await loadFlights(stopped);
  const origin = signal('');
  const search = signal('');
  const shown = computed(() => {
    const words = search.value.toLowerCase().split(' ');
    const matches = ({ when, route }: Flight) =>
      words.every((word) => `${when} ${route}`.toLowerCase().includes(word));
    return all.filter((flight) => (!origin.value || flight.origin === origin.value) && matches(flight));
  });
  const data = { all, shown, pointed: signal<Flight | null>(null) };
  const forget = () => (data.pointed.value = null);
  const origins = busiestOrigins(all, 20).map((value) => ({ value, label: `From ${value}` }));
  toolbar.append(readout('Flights', () => shown.value.length.toLocaleString('en')));

  const scatter = (
    <Card title="Minutes late, by miles flown" height={310}>
      <Scatter {...data} />
    </Card>
  );
  const table = (
    <Card title="Flights" height={310}>
      <Table {...data} />
    </Card>
  );
  await mount(
    <DefaultTextStyle fontFamily={FONT} fontSize={14} fill={theme.text}>
      <WidgetTheme
        accentColor={theme.accent}
        contentColor={theme.onAccent}
        surfaceColor={theme.surface}
        textColor={theme.text}
        mutedColor={theme.muted}
        outlineColor={theme.line}
      >
        <ScrollView label="Dashboard">
          <Column width="fill" padding={GAP} gap={GAP}>
            <Row width="fill" gap={GAP}>
              <Select
                label="Origin"
                value={origin}
                onChange={forget}
                options={[{ value: '', label: 'All airports' }, ...origins]}
              />
              <TextField
                label="Search"
                type="search"
                placeholder="Search, as in “SFO Feb”"
                value={search}
                onChange={forget}
                weight={1}
              />
            </Row>
            <Card title="Minutes late, by time of departure" height={240}>
              <TimeSeries {...data} />
            </Card>
            {({ size }) =>
              size.width < WIDE ? (
                [scatter, table]
              ) : (
                <Row width="fill" gap={GAP}>
                  <Column weight={1}>{scatter}</Column>
                  <Column weight={1}>{table}</Column>
                </Row>
              )
            }
          </Column>
        </ScrollView>
      </WidgetTheme>
    </DefaultTextStyle>,
  );
}
