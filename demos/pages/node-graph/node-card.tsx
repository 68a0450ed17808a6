import {
  Circle,
  Control,
  For,
  Group,
  HSVColor,
  Oval,
  RoundRect,
  Slider,
  stated,
  Text,
  useControl,
  type ControlDragEvent,
  type ControlKeyEvent,
} from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { HEADER, ROW, WIDTH, type Graph, type GraphNode, type Input } from './graph.js';

type Props = { graph: Graph; node: GraphNode };

export const HUES = { Number: theme.teal, Add: theme.amber, Multiply: theme.violet, Flower: theme.pink };
const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};
const PORT = {
  role: 'button',
  cursor: 'crosshair',
  cornerRadius: 8,
  hitSlop: { mouse: 6, pen: 6, touch: 14 },
};

const range = (count: number, most: number) => Array.from({ length: Math.min(count, most) }, (_, i) => i);
const portRadius = () => (useControl()!.hovered.value ? 7.5 : 5.5);

/** Moves the loose end of the pending wire with a drag that began on one of a node's ports. */
function pull({ graph, node }: Props, { x, y }: ControlDragEvent) {
  const [pending, at] = [graph.pending.value, node.position.value];
  if (pending) graph.pending.value = { ...pending, to: { x: at.x + x, y: at.y + y } };
}

const drop = (graph: Graph, { isCancelled }: ControlDragEvent) =>
  graph.connect(isCancelled ? undefined : graph.nearest.value);

function Outlet({ graph, node }: Props) {
  const begin = () => (graph.pending.value = { from: node, to: { x: node.outlet.x + 30, y: node.outlet.y } });
  return (
    <Control
      {...PORT}
      label="Start a wire"
      onClick={begin}
      onDragStart={begin}
      onDrag={(event) => pull({ graph, node }, event)}
      onDragEnd={(event) => drop(graph, event)}
    >
      <Circle
        cx={WIDTH}
        cy={HEADER / 2}
        radius={portRadius}
        fill={HUES[node.kind]}
        stroke={theme.surface}
        strokeWidth={2}
      />
    </Control>
  );
}

function Inlet({ graph, input }: { graph: Graph; input: Input }) {
  const { node, source, name, y } = input;
  function unplug(event: ControlDragEvent) {
    if (!source.value) return event.pass();
    graph.pending.value = { from: source.value, to: input.point };
    source.value = null;
  }

  return [
    <Text text={name} x={16} y={y} anchor="left" fill={theme.muted} />,
    <Text text={() => input.value} x={WIDTH - 14} y={y} anchor="right" />,
    <Control
      {...PORT}
      label={() => `${graph.pending.value ? 'Connect' : 'Disconnect'} ${name}`}
      onClick={() => (graph.pending.value ? graph.connect(input) : (source.value = null))}
      onDragStart={unplug}
      onDrag={(event) => pull({ graph, node }, event)}
      onDragEnd={(event) => drop(graph, event)}
    >
      <Circle
        cx={0}
        cy={y}
        radius={() => (graph.accepts(input) ? 7.5 : portRadius())}
        fill={() => (source.value ? HUES[source.value.kind] : theme.surface).value}
        stroke={() => (source.value ? theme.surface : theme.muted).value}
        strokeWidth={2}
      />
    </Control>,
  ];
}

function Flower({ inputs: [petals, rings, hue] }: { inputs: Input[] }) {
  const ringCount = () => Math.min(rings.value, 8);
  return (
    <Group x={WIDTH / 2} y={HEADER + ROW * 3 + WIDTH / 2}>
      <For each={() => range(rings.value, 8)}>
        {(ring) => (
          <For each={() => range(petals.value, 36)}>
            {(petal) => (
              <Group
                rotation={() => ((petal.value + ring.value / 2) * 360) / Math.min(petals.value || 1, 36)}
                scale={() => 1 - ring.value / (ringCount() + 1)}
              >
                <Oval
                  x={2}
                  y={-13}
                  width={66}
                  height={26}
                  alpha={0.85}
                  fill={() => new HSVColor((hue.value * 10 + ring.value * 22) % 360, 0.7, 0.96)}
                />
              </Group>
            )}
          </For>
        )}
      </For>
      <Circle cx={0} cy={0} radius={7} fill={theme.amber} />
    </Group>
  );
}

export function NodeCard({ graph, node }: Props) {
  const hue = HUES[node.kind];
  function onKeyDown({ key, pass, target, control }: ControlKeyEvent) {
    if (target !== control) pass();
    else if (STEPS[key]) node.moveBy(...STEPS[key]);
    else if (key === 'Delete' || key === 'Backspace') graph.remove(node);
    else pass();
  }

  return (
    <Control
      x={() => node.position.value.x}
      y={() => node.position.value.y}
      width={WIDTH}
      height={node.height}
      role="group"
      label={`${node.kind} node`}
      description="Arrow keys move it, and Delete removes it."
      focusable
      raiseOnPress
      cursor="move"
      cornerRadius={10}
      onDrag={({ dx, dy }) => node.moveBy(dx, dy)}
      onKeyDown={onKeyDown}
    >
      <RoundRect cornerRadius={10} fill={theme.surface} />
      <RoundRect height={HEADER} cornerRadius={{ topLeft: 10, topRight: 10 }} fill={hue} alpha={0.2} />
      <RoundRect
        cornerRadius={10}
        stroke={stated({ normal: theme.line, highlighted: theme.muted, focused: hue })}
        strokeWidth={1.5}
      />
      <Text text={node.kind} x={14} y={HEADER / 2} anchor="left" fontWeight="bold" />
      {node.kind === 'Number' && (
        <Slider
          x={12}
          y={HEADER + 7}
          width={WIDTH - 24}
          label="Value"
          value={node.setting}
          min={1}
          max={12}
          step={1}
          color={hue}
        />
      )}
      {node.inputs.map((input) => (
        <Inlet graph={graph} input={input} />
      ))}
      {node.kind === 'Flower' ? (
        <Flower inputs={node.inputs} />
      ) : (
        [
          <Text text={node.result} x={WIDTH - 14} y={HEADER / 2} anchor="right" fontWeight="bold" />,
          <Outlet graph={graph} node={node} />,
        ]
      )}
    </Control>
  );
}
