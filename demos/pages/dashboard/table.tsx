import { Box, Circle, Column, Control, LazyList, Row, Text, type Prop } from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { lateness } from './flights.js';
import type { ChartProps } from './hover.js';
import { delayColor } from './scatter.js';

const ROW_HEIGHT = 26;

function Cells({ texts, fill }: { texts: string[]; fill?: Prop<string> }) {
  return (
    <Row width="fill" height={ROW_HEIGHT} padding={{ left: 20, right: 14 }} alignment="center">
      {texts.map((text, i) => (
        <Box weight={i === 2 ? 1 : 2} alignment={i < 2 ? 'topStart' : 'topEnd'}>
          <Text text={text} softWrap={false} fontSize={13} fill={fill} />
        </Box>
      ))}
    </Row>
  );
}

export function Table({ shown, pointed }: ChartProps) {
  return (
    <Column width="fill" height="fill">
      <Cells texts={['Departure', 'Route', 'Miles', 'Delay']} fill={theme.muted} />
      {() => !shown.value.length && <Text text="No flight matches." />}
      <LazyList label="Flights" count={() => shown.value.length} itemSize={ROW_HEIGHT} weight={1}>
        {(index) => () => {
          const flight = shown.value[index.value];
          return (
            flight && (
              <Control
                width="fill"
                height="fill"
                cornerRadius={6}
                background={() => (pointed.value === flight ? theme.line.value : null)}
                onPointerEnter={() => (pointed.value = flight)}
                onPointerLeave={() => (pointed.value = null)}
              >
                <Circle cx={9} radius={4} fill={delayColor(flight.delay)} />
                <Cells
                  texts={[
                    flight.when,
                    flight.route,
                    flight.distance.toLocaleString('en'),
                    lateness(flight.delay),
                  ]}
                />
              </Control>
            )
          );
        }}
      </LazyList>
    </Column>
  );
}
