import { Line, Text, type Size } from 'drawscope';
import { theme } from '../../gallery/theme.js';

/** What d3's linear and time scales have in common. */
interface Scale<T> {
  (value: T): number;
  ticks(count: number): T[];
  tickFormat(count: number): (value: T) => string;
}

/** Room for the labels, around a plot. */
export const MARGINS = { left: 32, top: 6, right: 6, bottom: 20 };

const LABEL = { fontSize: 12, fill: theme.muted, softWrap: false };

export function bottomAxis<T>(scale: Scale<T>, { width, height }: Size) {
  const count = Math.max(width / 110, 2);
  return scale.ticks(count).map((tick) => {
    const x = Math.round(scale(tick)) + 0.5;
    return [
      <Line x1={x} x2={x} y2={height + 3} stroke={theme.line} />,
      <Text {...LABEL} text={scale.tickFormat(count)(tick)} x={x} y={height + 5} anchor="top" />,
    ];
  });
}

export function leftAxis(scale: Scale<number>, { width, height }: Size) {
  return scale.ticks(height / 45).map((tick) => {
    const y = Math.round(scale(tick)) + 0.5;
    return [
      <Line x1={-3} x2={width} y1={y} y2={y} stroke={tick ? theme.line : theme.muted} />,
      <Text {...LABEL} text={`${tick}`} x={-6} y={y} anchor="right" />,
    ];
  });
}
