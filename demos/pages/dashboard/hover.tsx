import {
  Circle,
  signal,
  type ControlPointerEvent,
  type PointsNode,
  type ReadonlySignal,
  type Signal,
} from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { describe, type Flight } from './flights.js';

export interface ChartProps {
  all: readonly Flight[];
  /** Those that pass the filters. */
  shown: ReadonlySignal<readonly Flight[]>;
  /** The one that is pointed at, in any of the views. */
  pointed: Signal<Flight | null>;
}

/** The `ref` for a `Points`, and the props that give the control around it a tooltip for each point. */
export function hoverOver(
  flightAt: (index: number) => Flight | null | undefined,
  pointed: Signal<Flight | null>,
) {
  const ref = signal<PointsNode | null>(null);
  const here = signal<Flight | null>(null);
  const point = ({ stageX: x, stageY: y }: ControlPointerEvent) => {
    pointed.value = here.value = flightAt(ref.value?.indexAt({ x, y }, { slop: 10 }) ?? -1) ?? null;
  };
  const props = {
    tooltip: () => here.value && describe(here.value),
    tooltipDelay: 0,
    tooltipPlacement: 'followPointer',
    onPointerMove: point,
    onPointerDown: point,
    onPointerLeave: () => void (pointed.value = here.value = null),
  } as const;
  return [ref, props] as const;
}

export const ring = (x: number, y: number) => (
  <Circle cx={x} cy={y} radius={6} stroke={theme.text} strokeWidth={2} />
);
