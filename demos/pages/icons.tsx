import * as mdi from '@mdi/js';
import { animated, Group, RoundRect, Shape, signal, spring, type Scope } from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { palette, theme } from '../gallery/theme.js';
import { button, checkbox, readout } from '../gallery/toolbar.js';

export const about: About = {
  title: '500 icons',
  summary: 'SVG path data, drawn as it comes. Point at an icon to magnify it.',
  group: 'Showcase',
  order: 20,
  credit: 'Material Design Icons by Pictogrammers (Apache 2.0), from the @mdi/js package.',
};

const COUNT = 500;
/** The icons are 24 units wide; this leaves a gap around each. */
const CELL = 32;
const ALL = Object.entries(mdi).filter(([name]) => name.startsWith('mdi') && !name.endsWith('Outline'));
const STRIDE = Math.floor(ALL.length / COUNT);

/** A centred grid of square cells, about the shape of the area. */
function gridOf({ width, height }: { width: number; height: number }) {
  const columns = Math.ceil(Math.sqrt((COUNT * (width || 1)) / (height || 1)));
  const rows = Math.ceil(COUNT / columns);
  const pitch = Math.min(width / (columns + 2), height / (rows + 2));
  return { columns, pitch, left: (width - columns * pitch) / 2, top: (height - rows * pitch) / 2 };
}

export async function start({ mount, toolbar }: DemoContext) {
  const page = signal(0);
  const isOutlined = signal(false);
  const pointed = signal<number>();
  const iconAt = (index: number) => ALL[index * STRIDE + (page.value % STRIDE)];

  function Icon({ index }: { index: number }) {
    const lift = animated(
      () => (pointed.value === index ? 1 : 0),
      spring({ stiffness: 500, dampingRatio: 0.7 }),
    );
    const color = palette[Math.floor((index / COUNT) * palette.length)];
    const place = ({ size }: Scope) => {
      const { columns, pitch, left, top } = gridOf(size);
      const [column, row] = [index % columns, Math.floor(index / columns)];
      return { x: left + (column + 0.5) * pitch, y: top + (row + 0.5) * pitch, scale: pitch / CELL };
    };
    return (
      <Group
        x={(scope) => place(scope).x}
        y={(scope) => place(scope).y}
        scale={(scope) => place(scope).scale * (1 + lift.value * 1.8)}
        zIndex={() => Number(lift.value > 0.01)}
      >
        <RoundRect
          x={-CELL / 2}
          y={-CELL / 2}
          width={CELL}
          height={CELL}
          cornerRadius={6}
          fill={theme.raised}
          alpha={() => lift.value * 3}
        />
        <Group x={-12} y={-12}>
          <Shape
            path={() => iconAt(index)[1]}
            fill={() => (isOutlined.value ? null : color.value)}
            stroke={() => (isOutlined.value ? color.value : null)}
            strokeWidth={0.8}
            strokeJoin="round"
          />
        </Group>
      </Group>
    );
  }

  toolbar.append(
    button('Other icons', () => page.value++),
    checkbox('Outline', isOutlined),
    readout('Icon', () => (pointed.value === undefined ? '–' : iconAt(pointed.value)[0].slice('mdi'.length))),
  );
  const stage = await mount(Array.from({ length: COUNT }, (_, index) => <Icon index={index} />));
  // By cell, not by hit test, so that a magnified icon does not stand in the way of its neighbours.
  stage.canvas.onpointermove = stage.canvas.onpointerdown = ({ offsetX, offsetY }) => {
    const { columns, pitch, left, top } = gridOf(stage);
    const column = Math.floor((offsetX - left) / pitch);
    const index = Math.floor((offsetY - top) / pitch) * columns + column;
    pointed.value = column >= 0 && column < columns && index >= 0 && index < COUNT ? index : undefined;
  };
}
