// The grid of labelled tiles that the drawing demos share.
import { Group, Inset, onFrame, prefersReducedMotion, RoundRect, signal, Text } from 'drawscope';
import type { Child, ReadonlySignal, Size } from 'drawscope';
import { FONT, theme } from '../../gallery/theme.js';

/** Each tile draws in a square area of this side, which is then scaled to fit. */
export const SIDE = 100;
const PITCH = { x: 112, y: 130 };
const MARGIN = 12;

/** The number of columns that makes the tiles largest, and their scale. */
function arrange(count: number, { width, height }: Size) {
  let best = { columns: 1, rows: count, scale: 0 };
  for (let columns = 1; columns <= count; columns++) {
    const rows = Math.ceil(count / columns);
    const scale = Math.min(
      (width - MARGIN * 2) / (columns * PITCH.x),
      (height - MARGIN * 2) / (rows * PITCH.y),
    );
    if (scale > best.scale) best = { columns, rows, scale };
  }
  return best;
}

export function Tiles({ tiles }: { tiles: Record<string, Child> }) {
  const entries = Object.entries(tiles);
  return ({ size }: { size: Size }) => {
    const { columns, rows, scale } = arrange(entries.length, size);
    return entries.map(([label, content], i) => (
      <Group
        x={size.width / 2 + (((i % columns) - columns / 2) * PITCH.x + (PITCH.x - SIDE) / 2) * scale}
        y={size.height / 2 + ((Math.floor(i / columns) - rows / 2) * PITCH.y + 4) * scale}
        scale={scale}
      >
        <Inset right={size.width - SIDE} bottom={size.height - SIDE}>
          <RoundRect cornerRadius={14} fill={theme.raised} />
          {content}
        </Inset>
        <Text
          text={label}
          x={SIDE / 2}
          y={SIDE + 12}
          anchor="center"
          softWrap={false}
          fontFamily={FONT}
          fontSize={Math.min(13 / scale, 17)}
          fill={theme.muted}
        />
      </Group>
    ));
  };
}

/** Seconds since the component started. It stands still for those who prefer less motion. */
export function seconds(): ReadonlySignal<number> {
  const time = signal(1);
  if (!prefersReducedMotion()) onFrame((dt) => (time.value += dt / 1000));
  return time;
}
