import { scaleLinear, scaleUtc } from 'd3-scale';
import { batch, ClipRect, computed, Inset, Points, signal, Transform, Viewport, type Scope } from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { bottomAxis, leftAxis, MARGINS } from './axes.js';
import type { Flight } from './flights.js';
import { hoverOver, ring, type ChartProps } from './hover.js';

/** The line breaks where no flight left for this long, as on most nights. */
const LONGEST_LULL = 3 * 60 * 60 * 1000;

export function TimeSeries({ all, shown, pointed }: ChartProps) {
  const [start, end] = [all[0].time, all.at(-1)!.time];
  const pan = signal({ x: 0, y: 0 });
  const zoom = signal(1);
  const samples = computed(() =>
    shown.value.flatMap((flight, i, list): (Flight | null)[] =>
      i && flight.time - list[i - 1].time > LONGEST_LULL ? [null, flight] : [flight],
    ),
  );
  // Dates and minutes as they are. The transform places them, so zooming makes no new list.
  const points = computed(() =>
    samples.value.flatMap((flight) => (flight ? [flight.time, flight.delay] : [NaN, NaN])),
  );
  const [line, hover] = hoverOver((index) => samples.value[index], pointed);
  // Among thousands, the dots would only thicken the line.
  const showsDots = () => shown.value.length / zoom.value < 1000;

  const delayScale = ({ size }: Scope) => scaleLinear([-60, 520], [size.height, 0]);
  const timeScale = ({ size }: Scope) => {
    const zoomed = scaleUtc([start, end], [pan.value.x, pan.value.x + size.width * zoom.value]);
    return scaleUtc([zoomed.invert(0), zoomed.invert(size.width)], [0, size.width]);
  };
  const toPlot = (scope: Scope) => {
    const [perMillisecond, y] = [scope.size.width / (end - start), delayScale(scope)];
    return [perMillisecond, 0, 0, y(1) - y(0), -start * perMillisecond, y(0)] as const;
  };

  return (
    <Inset {...MARGINS}>
      {(scope) => leftAxis(delayScale(scope), scope.size)}
      {(scope) => bottomAxis(timeScale(scope), scope.size)}
      <Viewport
        role="application"
        label="Delay over time"
        description="Arrow keys pan; plus and minus zoom."
        {...{ pan, zoom, ...hover }}
        zoomAxis="x"
        panAxis="x"
        minZoom={1}
        maxZoom={2000}
        limits={({ size }) => ({ x: 0, y: 0, width: size.width, height: size.height })}
        onDoubleClick={() => batch(() => ([pan.value, zoom.value] = [{ x: 0, y: 0 }, 1]))}
      >
        <Transform matrix={toPlot}>
          <Points ref={line} points={points} mode="polygon" stroke={theme.accent} strokeSpace="stage" />
          <Points
            visible={showsDots}
            points={points}
            stroke={theme.accent}
            strokeWidth={4}
            strokeCap="round"
            strokeSpace="stage"
          />
        </Transform>
      </Viewport>
      <ClipRect>
        {(scope) =>
          pointed.value && ring(timeScale(scope)(pointed.value.time), delayScale(scope)(pointed.value.delay))
        }
      </ClipRect>
    </Inset>
  );
}
