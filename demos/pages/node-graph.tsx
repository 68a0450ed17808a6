import {
  Button,
  Control,
  DefaultTextStyle,
  For,
  Points,
  Row,
  Shape,
  Show,
  signal,
  stated,
  Translate,
  Viewport,
  Group,
  type Point,
  type Scope,
} from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { Graph, WIDTH, type Input, type Kind } from './node-graph/graph.js';
import { HUES, NodeCard } from './node-graph/node-card.js';

export const about: About = {
  title: 'Node graph',
  summary:
    'Drag nodes, pull wires between ports, and click a wire to cut it. Drag the paper to pan; scroll or pinch to zoom.',
  group: 'Controls',
  order: 10,
};

const KINDS: Kind[] = ['Number', 'Add', 'Multiply', 'Flower'];
const SIZE = { width: 700, height: 380 };
const GRID = 28;

function curve(from: Point, to: Point): string {
  const reach = Math.max(Math.abs(to.x - from.x) / 2, 40);
  return `M${from.x} ${from.y}C${from.x + reach} ${from.y} ${to.x - reach} ${to.y} ${to.x} ${to.y}`;
}

function Wire({ input }: { input: Input }) {
  const { source } = input;
  return (
    <Show when={source}>
      <Control
        hitSlop={{ mouse: 5, pen: 5, touch: 10 }}
        cursor="pointer"
        tooltip="Click to cut"
        onClick={() => (source.value = null)}
      >
        <Shape
          path={() => curve(source.value!.outlet, input.point)}
          stroke={() => HUES[source.value!.kind].value}
          strokeWidth={stated({ normal: 2.5, highlighted: 5 })}
        />
      </Control>
    </Show>
  );
}

function startingGraph(): Graph {
  const graph = new Graph();
  const [a, b, c] = [5, 4, 8].map((value, i) => graph.add('Number', { x: 0, y: i * 150 }, value));
  const sum = graph.add('Add', { x: 268, y: 20 }, 0, [a, b]);
  const product = graph.add('Multiply', { x: 268, y: 260 }, 0, [b, c]);
  graph.add('Flower', { x: SIZE.width - WIDTH, y: 70 }, 0, [sum, b, product]);
  return graph;
}

export async function start({ mount, host }: DemoContext) {
  const graph = startingGraph();
  const [width, height] = [host.clientWidth, host.clientHeight];
  const zoom = signal(Math.min(width / (SIZE.width + 40), height / (SIZE.height + 140), 1.15));
  const pan = signal<Point>({
    x: (width - SIZE.width * zoom.value) / 2,
    y: (height - SIZE.height * zoom.value) / 2,
  });

  function add(kind: Kind) {
    const shift = (graph.nodes.value.length % 5) * 24;
    graph.add(kind, {
      x: (30 + shift - pan.value.x) / zoom.value,
      y: (70 + shift - pan.value.y) / zoom.value,
    });
  }

  // The dots keep their spacing within a factor of two, so a view never needs many.
  const pitch = () => GRID * 2 ** (Math.log2(zoom.value) - Math.round(Math.log2(zoom.value)));
  function dots({ size }: Scope) {
    const coords = [];
    for (let x = -pitch(); x < size.width + pitch(); x += pitch()) {
      for (let y = -pitch(); y < size.height + pitch(); y += pitch()) coords.push(x, y);
    }
    return new Float32Array(coords);
  }

  const { pending, nearest } = graph;
  await mount(
    <DefaultTextStyle fontFamily={FONT} fill={theme.text}>
      <Translate x={() => pan.value.x % pitch()} y={() => pan.value.y % pitch()}>
        <Points points={dots} stroke={theme.line} strokeWidth={2.5} strokeCap="round" />
      </Translate>
      <Control onPreviewKeyDown={({ key }) => key === 'Escape' && graph.connect(undefined)}>
        <Viewport label="Node graph" pan={pan} zoom={zoom} minZoom={0.3} maxZoom={3} momentum>
          <For each={graph.inputs}>{(input) => <Wire input={input.value} />}</For>
          <Group>
            <For each={graph.nodes}>{(node) => <NodeCard graph={graph} node={node.value} />}</For>
          </Group>
          <Show when={pending}>
            <Shape
              path={() => curve(pending.value!.from.outlet, nearest.value?.point ?? pending.value!.to)}
              stroke={theme.text}
              strokeWidth={2.5}
              strokeCap="round"
            />
          </Show>
        </Viewport>
      </Control>
      <Row padding={12} gap={6}>
        {KINDS.map((kind) => (
          <Button
            label={`New ${kind} node`}
            padding={{ horizontal: 11 }}
            background={theme.raised}
            foreground={theme.text}
            onClick={() => add(kind)}
          >
            {`+ ${kind}`}
          </Button>
        ))}
      </Row>
    </DefaultTextStyle>,
  );
}
