import {
  animated,
  Box,
  Circle,
  ClipRect,
  Column,
  computed,
  DefaultTextStyle,
  For,
  onFrame,
  prefersReducedMotion,
  RoundRect,
  Row,
  Show,
  signal,
  spring,
  Text,
  transition,
  type ReadonlySignal,
} from 'drawscope';
// The package's exports do not list its data files.
import records from '../../node_modules/vega-datasets/data/gapminder.json';
import type { About, DemoContext } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { checkbox, select, slider } from '../gallery/toolbar.js';

export const about: About = {
  title: 'Bar-chart race',
  summary:
    'A keyed list in a Column: countries slide in, overtake one another and drop out as the years pass.',
  group: 'Animation',
  order: 0,
  credit:
    'Free data for 62 countries from Gapminder.org (CC BY 4.0), through vega-datasets. Years between every fifth are interpolated.',
};

const [FIRST_YEAR, LAST_YEAR, YEARS_APART] = [1955, 2005, 5];
const MS_PER_YEAR = 700;
const PLACES = 10;
const GAP = 6;

const MEASURES = {
  Population: {
    field: 'pop',
    format: (value: number) => `${Math.round(value / 1e6).toLocaleString('en')} M`,
  },
  'Births per woman': { field: 'fertility', format: (value: number) => value.toFixed(2) },
  'Life expectancy': { field: 'life_expect', format: (value: number) => value.toFixed(1) },
} as const;
type Measure = keyof typeof MEASURES;

/** In the order of the data's `cluster`. */
const REGIONS = [
  { name: 'South Asia', color: theme.amber },
  { name: 'Europe', color: theme.accent },
  { name: 'Sub-Saharan Africa', color: theme.green },
  { name: 'Americas', color: theme.coral },
  { name: 'East Asia, Pacific', color: theme.teal },
  { name: 'Middle East, North Africa', color: theme.violet },
];

const histories = [...new Set(records.map(({ country }) => country))].map((name) =>
  records.filter(({ country }) => country === name).sort((a, b) => a.year - b.year),
);

interface Entry {
  country: string;
  cluster: number;
  share: number;
  label: string;
}

function leaders(measure: Measure, year: number): Entry[] {
  const { field, format } = MEASURES[measure];
  const position = (year - FIRST_YEAR) / YEARS_APART;
  const ranked = histories
    .map((history) => {
      const [before, after] = [history[Math.floor(position)], history[Math.ceil(position)]];
      return { ...before, value: before[field] + (after[field] - before[field]) * (position % 1) };
    })
    .sort((a, b) => b.value - a.value)
    .slice(0, PLACES);
  return ranked.map(({ country, cluster, value }) => ({
    country,
    cluster,
    share: value / ranked[0].value,
    label: format(value),
  }));
}

const slide = transition({
  enter: { alpha: 0, y: 30, collapse: true },
  spec: spring({ stiffness: 200 }),
  move: spring({ stiffness: 260 }),
  appear: true,
});

function Bar({ entry, height }: { entry: ReadonlySignal<Entry>; height: ReadonlySignal<number> }) {
  const { country, cluster } = entry.peek();
  const share = animated(() => entry.value.share, spring({ stiffness: 200 }));
  return (
    <Row width="fill" height={height} gap={10} alignment="center">
      <Box width={112} alignment="centerEnd">
        <Text text={country} maxLines={1} overflow="ellipsis" />
      </Box>
      <Box weight={share} height="fill">
        <RoundRect cornerRadius={5} fill={REGIONS[cluster].color} />
      </Box>
      <Box width={58}>
        <Text text={() => entry.value.label} fontWeight="bold" />
      </Box>
      <Box weight={() => Math.max(1 - share.value, 1e-6)} />
    </Row>
  );
}

function Legend({ regions }: { regions: typeof REGIONS }) {
  return (
    <Row gap={16}>
      {regions.map(({ name, color }) => (
        <Row gap={6} alignment="center">
          <Circle radius={5} fill={color} />
          <Text text={name} fontSize={13} fill={theme.muted} />
        </Row>
      ))}
    </Row>
  );
}

export async function start({ mount, toolbar }: DemoContext) {
  const measure = signal<Measure>('Population');
  const year = signal(FIRST_YEAR);
  const isPlaying = signal(!prefersReducedMotion());
  const barHeight = signal(30);
  const entries = computed(() => leaders(measure.value, year.value));
  const wholeYear = signal(FIRST_YEAR);
  toolbar.append(
    checkbox('Play', isPlaying),
    select('Rank by', measure, Object.keys(MEASURES) as Measure[]),
    slider('Year', wholeYear, FIRST_YEAR, LAST_YEAR, 1),
  );
  // Dragging the slider moves the race; the race moving the slider must not round it off.
  wholeYear.subscribe((whole) => whole !== Math.floor(year.peek()) && (year.value = whole));

  function Playback() {
    let held = 0;
    onFrame((dt) => {
      held = year.value < LAST_YEAR ? 0 : held + dt;
      year.value = held > 2500 ? FIRST_YEAR : Math.min(year.value + dt / MS_PER_YEAR, LAST_YEAR);
      wholeYear.value = Math.floor(year.value);
    });
    return null;
  }

  await mount(
    <DefaultTextStyle fontFamily={FONT} fontSize={14} fill={theme.text}>
      <Show when={isPlaying}>
        <Playback />
      </Show>
      <Column width="fill" height="fill" padding={20} gap={16}>
        <Row width="fill" arrangement="spaceBetween" alignment="baseline">
          <Text text={measure} fontSize={20} fontWeight="bold" />
          <Text text={() => `${wholeYear.value}`} fontSize={40} fontWeight="bold" fill={theme.muted} />
        </Row>
        <ClipRect>
          <Column
            width="fill"
            weight={1}
            gap={GAP}
            onResize={({ height }) => (barHeight.value = (height + GAP) / PLACES - GAP)}
          >
            <For each={entries} key={({ country }) => country} transition={slide}>
              {(entry) => <Bar entry={entry} height={barHeight} />}
            </For>
          </Column>
        </ClipRect>
        <Column width="fill" gap={6} alignment="center">
          {({ size }) =>
            (size.width > 760 ? [REGIONS] : [0, 2, 4].map((i) => REGIONS.slice(i, i + 2))).map((regions) => (
              <Legend regions={regions} />
            ))
          }
        </Column>
      </Column>
    </DefaultTextStyle>,
  );
}
