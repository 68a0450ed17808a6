// The palette and the buttons that float over the paper.
import {
  Box,
  Button,
  Column,
  Group,
  Layer,
  RoundRect,
  Row,
  Shape,
  Show,
  signal,
  type Child,
  type Point,
  type Prop,
} from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { COLORS, FIGURES, type Kind } from './figures.js';

const QUIET = { background: null, foreground: theme.text, width: 40, height: 40, padding: 0 };

export function Panel({ isUpright, children }: { isUpright?: boolean; children: Child }) {
  const Line = isUpright ? Column : Row;
  return (
    <Layer shadow={3}>
      <Line padding={4} gap={2}>
        <RoundRect cornerRadius={12} fill={theme.surface} stroke={theme.line} />
        {children}
      </Line>
    </Layer>
  );
}

export function IconButton(props: { label: string; icon: string; enabled?: Prop<boolean>; onClick(): void }) {
  const { icon, ...rest } = props;
  return (
    <Button {...QUIET} {...rest} tooltip={props.label} tooltipPlacement="bottom">
      <Box width={24} height={24}>
        <Shape path={icon} fill={theme.text} />
      </Box>
    </Button>
  );
}

function Sample({ kind, width, height }: { kind: Kind; width: number; height: number }) {
  const [fill, stroke] = COLORS[FIGURES[kind].color];
  return (
    <Shape
      path={FIGURES[kind].path(width, height)}
      fill={fill}
      stroke={stroke}
      strokeWidth={2}
      strokeJoin="round"
    />
  );
}

/** A click adds a shape with no point, and a drag with the stage point where it was dropped. */
export function Palette({ zoom, onAdd }: { zoom: Prop<number>; onAdd(kind: Kind, at?: Point): void }) {
  const dragged = signal<(Point & { kind: Kind }) | null>(null);
  return (
    <>
      <Box padding={12} height="fill" alignment="centerStart">
        <Panel isUpright>
          {(Object.keys(FIGURES) as Kind[]).map((kind) => (
            <Button
              {...QUIET}
              label={`Add ${kind.toLowerCase()}`}
              tooltip={kind}
              tooltipPlacement="right"
              onClick={() => onAdd(kind)}
              onDrag={({ stageX: x, stageY: y }) => (dragged.value = { kind, x, y })}
              onDragEnd={({ isCancelled }) => {
                if (dragged.value && !isCancelled) onAdd(kind, dragged.value);
                dragged.value = null;
              }}
            >
              <Box width={28} height={22}>
                <Group scale={0.5}>
                  <Sample kind={kind} width={56} height={44} />
                </Group>
              </Box>
            </Button>
          ))}
        </Panel>
      </Box>
      <Show
        when={dragged}
        render={(ghost) => {
          const { kind } = ghost.value;
          const [width, height] = FIGURES[kind].size;
          return (
            <Group x={() => ghost.value.x} y={() => ghost.value.y} scale={zoom} alpha={0.7}>
              <Group x={-width / 2} y={-height / 2}>
                <Sample kind={kind} width={width} height={height} />
              </Group>
            </Group>
          );
        }}
      />
    </>
  );
}
