import {
  animate,
  Box,
  Circle,
  Column,
  Control,
  DefaultTextStyle,
  Easing,
  manualClock,
  Path,
  RoundRect,
  Row,
  Shape,
  signal,
  spring,
  stated,
  step,
  Text,
  timeline,
  tween,
  type AnimationSpec,
  type Scope,
} from 'drawscope';
import type { About } from '../gallery/demo.js';
import { FONT, palette, theme } from '../gallery/theme.js';

export const about: About = {
  title: 'Easings and springs',
  summary: 'Each curve is a spec, recorded with a manual clock. Point at one, or click it, to play it again.',
  group: 'Animation',
  order: 10,
};

const DURATION = 1200;
const SAMPLES = 240;
const eased = (easing: Easing) => tween({ duration: DURATION, easing });

const SPECS = {
  'Spring, ratio 1': spring({ stiffness: 50 }),
  'Spring, ratio 0.5': spring({ stiffness: 100, dampingRatio: 0.5 }),
  'Spring, ratio 0.25': spring({ stiffness: 400, dampingRatio: 0.25 }),
  fastOutSlowIn: eased(Easing.fastOutSlowIn),
  easeInOutSine: eased(Easing.easeInOutSine),
  easeOutExpo: eased(Easing.easeOutExpo),
  easeInCirc: eased(Easing.easeInCirc),
  easeInOutBack: eased(Easing.easeInOutBack),
  easeOutElastic: eased(Easing.easeOutElastic),
  easeOutBounce: eased(Easing.easeOutBounce),
  'steps(5)': eased(Easing.steps(5)),
  'linear(points)': eased(
    Easing.linear([
      [0.3, 0.6],
      [0.6, 0.6],
      [0.6, 0.2],
    ]),
  ),
};

/** A spec's value at even intervals. */
function record(spec: AnimationSpec): number[] {
  const clock = manualClock();
  const value = signal(0);
  animate(value, 1, spec, { clock });
  return Array.from(
    { length: SAMPLES + 1 },
    (_, i) => (clock.advance(i && DURATION / SAMPLES), value.peek()),
  );
}

/** Leaves room above and below for overshoot. */
const toY = (value: number, { size }: Scope) => size.height * (0.9 - value * 0.62);

function Tile({ name, spec, index }: { name: string; spec: AnimationSpec; index: number }) {
  const samples = record(spec);
  const color = palette[index % palette.length];
  const time = signal(0);
  const player = timeline(step(time, 1, eased(Easing.linear())));
  const curve = (scope: Scope) =>
    Path.build((path) =>
      samples.forEach((value, i) =>
        path[i ? 'lineTo' : 'moveTo']((i / SAMPLES) * scope.size.width, toY(value, scope)),
      ),
    );

  return (
    <Control
      role="button"
      label={`Play ${name}`}
      highlightOnHover
      onPointerEnter={() => player.play()}
      onClick={() => player.play()}
    >
      <Column weight={1} height="fill" padding={{ horizontal: 14, vertical: 10 }} gap={4}>
        <RoundRect cornerRadius={12} fill={stated({ normal: theme.raised, highlighted: theme.line })} />
        <Box width="fill" weight={1}>
          <Shape path={curve} stroke={color} strokeWidth={2} strokeJoin="round" />
          <Circle
            cx={({ size }) => time.value * size.width}
            cy={(scope) => toY(samples[Math.round(time.value * SAMPLES)], scope)}
            radius={5}
            fill={color}
          />
        </Box>
        <Text text={name} maxLines={1} overflow="ellipsis" />
      </Column>
    </Control>
  );
}

export default function Easings() {
  const tiles = Object.entries(SPECS).map(([name, spec], index) => (
    <Tile name={name} spec={spec} index={index} />
  ));
  const grid = ({ size }: Scope) => {
    const across = size.width > 640 ? 4 : 2;
    return Array.from({ length: tiles.length / across }, (_, row) => (
      <Row weight={1} gap={10}>
        {tiles.slice(row * across, (row + 1) * across)}
      </Row>
    ));
  };
  return (
    <DefaultTextStyle fontFamily={FONT} fontSize={13} fill={theme.text}>
      <Column width="fill" height="fill" padding={16} gap={10}>
        {grid}
      </Column>
    </DefaultTextStyle>
  );
}
