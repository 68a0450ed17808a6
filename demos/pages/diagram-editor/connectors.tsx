import {
  Circle,
  computed,
  Control,
  Group,
  Shape,
  Show,
  signal,
  stated,
  Vec,
  type Point,
  type Prop,
  type ReadonlySignal,
} from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { newItem, newLink, type Diagram, type Link } from './diagram.js';
import { edgeOf, middleOf, reachOf, spaceOf, type Item } from './figures.js';

const LINE = '#7d839a';
const HEAD = 11;
/** Between an arrow and the shapes that it joins. */
const GAP = 4;

type Ends = readonly [Point, Point] | null;

/** Null while the two overlap. */
function endsOf(from: Item, to: Item | Point): Ends {
  const aim = 'kind' in to ? middleOf(to) : to;
  const end = 'kind' in to ? edgeOf(to, middleOf(from)) : to;
  const start = edgeOf(from, aim);
  return reachOf(from, end) > 1 && start.distanceTo(end) > HEAD + GAP * 2 ? [start, end] : null;
}

function Arrow({ ends, color }: { ends: ReadonlySignal<Ends>; color: Prop<string> }) {
  const step = computed(() => (ends.value ? Vec.from(ends.value[1]).subtract(ends.value[0]) : Vec.zero));
  const tip = () => step.value.magnitude - GAP;
  return (
    <Group x={() => ends.value?.[0].x} y={() => ends.value?.[0].y} rotation={() => step.value.direction}>
      <Shape
        path={() => ends.value && `M${GAP} 0H${tip() - HEAD}`}
        stroke={color}
        strokeWidth={2}
        strokeCap="round"
      />
      <Shape path={() => ends.value && `M${tip()} 0l${-HEAD} -5.5v11z`} fill={color} />
    </Group>
  );
}

export function Connector({ diagram, link }: { diagram: Diagram; link: Link }) {
  const [from, to] = [link.from, link.to].map((id) => computed(() => diagram.byId.value.get(id)!));
  const isSelected = () => diagram.isSelected(link.id);
  return (
    <Control
      role="button"
      label={() => `${from.value.label} to ${to.value.label}`}
      aria={{ roledescription: 'Connector' }}
      selected={isSelected}
      hitSlop={{ mouse: 5, pen: 5, touch: 10 }}
      cursor="pointer"
      onClick={({ shiftKey }) => diagram.pick(link.id, shiftKey)}
      onContextMenu={(event) => (diagram.pick(link.id, false), event.pass())}
    >
      <Arrow
        ends={computed(() => endsOf(from.value, to.value))}
        color={() => (isSelected() ? theme.accent.value : LINE)}
      />
    </Control>
  );
}

/** A knob beside an item. Drag it onto another to connect them, or onto the paper for a new step. */
export function Port(props: { diagram: Diagram; item: ReadonlySignal<Item>; zoom: ReadonlySignal<number> }) {
  const { diagram, item, zoom } = props;
  const pointer = signal<Point | null>(null);
  const target = computed(() => pointer.value && (diagram.itemAt(pointer.value) ?? pointer.value));
  const place = computed(() => {
    const outward = Vec.fromDirection(item.value.rotation, 26 / zoom.value);
    return spaceOf(item.value).apply({ x: 1, y: 0 }).add(outward);
  });

  function drop(to: Item | Point) {
    if ('kind' in to) return diagram.connect(item.value.id, to.id);
    const next = newItem('Step', to);
    diagram.add([next], [newLink(item.value.id, next.id)]);
    diagram.renaming.value = next.id;
  }

  return (
    <Control
      cursor="crosshair"
      tooltip="Drag to connect"
      hitSlop={{ touch: 8 }}
      onDrag={({ x, y }) => (pointer.value = { x, y })}
      onDragEnd={({ isCancelled }) => {
        if (target.value && !isCancelled) drop(target.value);
        pointer.value = null;
      }}
    >
      <Show
        when={target}
        render={(to) => <Arrow ends={computed(() => endsOf(item.value, to.value))} color={theme.accent} />}
      />
      <Group
        x={() => place.value.x}
        y={() => place.value.y}
        rotation={() => item.value.rotation}
        scale={() => 1 / zoom.value}
        visible={() => !pointer.value}
      >
        <Circle cx={0} cy={0} radius={stated({ normal: 9, highlighted: 11 })} fill={theme.accent} />
        <Shape
          path="M-4 0h8M0-4l4 4-4 4"
          stroke={theme.onAccent}
          strokeWidth={1.75}
          strokeCap="round"
          strokeJoin="round"
        />
      </Group>
    </Control>
  );
}
