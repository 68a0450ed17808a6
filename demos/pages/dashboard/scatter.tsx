import { scaleLinear, scaleThreshold } from 'd3-scale';
import { Control, Inset, Points, Transform, type Scope } from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { bottomAxis, leftAxis, MARGINS } from './axes.js';
import { hoverOver, ring, type ChartProps } from './hover.js';

/** A flight counts as late from a quarter of an hour. */
export const delayColor = scaleThreshold<number, typeof theme.teal>(
  [15, 60],
  [theme.teal, theme.amber, theme.coral],
);
const delaySize = scaleLinear([0, 300], [3, 8]).clamp(true);

const distanceScale = ({ size }: Scope) => scaleLinear([0, 4600], [0, size.width]);
const delayScale = ({ size }: Scope) => scaleLinear([-60, 520], [size.height, 0]);

function toPlot(scope: Scope) {
  const [x, y] = [distanceScale(scope), delayScale(scope)];
  return [x(1) - x(0), 0, 0, y(1) - y(0), x(0), y(0)] as const;
}

export function Scatter({ shown, pointed }: ChartProps) {
  const [dots, hover] = hoverOver((index) => shown.value[index], pointed);
  return (
    <Inset {...MARGINS}>
      {(scope) => [leftAxis(delayScale(scope), scope.size), bottomAxis(distanceScale(scope), scope.size)]}
      <Control role="img" label="Delay against distance" width="fill" height="fill" {...hover}>
        <Transform matrix={toPlot}>
          <Points
            ref={dots}
            points={() => shown.value.flatMap(({ distance, delay }) => [distance, delay])}
            colors={() => shown.value.map(({ delay }) => delayColor(delay).value)}
            sizes={() => shown.value.map(({ delay }) => delaySize(delay))}
            alpha={0.7}
            strokeCap="round"
            strokeSpace="stage"
          />
        </Transform>
      </Control>
      {(scope) =>
        pointed.value &&
        ring(distanceScale(scope)(pointed.value.distance), delayScale(scope)(pointed.value.delay))
      }
    </Inset>
  );
}
