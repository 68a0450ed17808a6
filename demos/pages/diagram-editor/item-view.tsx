import {
  Control,
  Group,
  onCleanup,
  Shape,
  Show,
  signal,
  Text,
  TextField,
  type ControlHandle,
  type Node,
  type ReadonlySignal,
} from 'drawscope';
import type { Diagram } from './diagram.js';
import { COLORS, FIGURES, type Item } from './figures.js';

const INK = '#1c2030';
const FIELD_HEIGHT = 32;

interface Props {
  diagram: Diagram;
  item: ReadonlySignal<Item>;
}

function NameField({ diagram, item, onClose }: Props & { onClose(): void }) {
  const name = signal(item.value.label);
  const width = () => Math.max(item.value.width - 16, 96);

  function close(keeps: boolean) {
    if (diagram.renaming.value !== item.value.id) return;
    diagram.renaming.value = null;
    const label = name.value.trim();
    if (keeps && label && label !== item.value.label) diagram.update([item.value.id], { label });
  }

  return (
    <TextField
      label="Name"
      value={name}
      x={() => (item.value.width - width()) / 2}
      y={() => (item.value.height - FIELD_HEIGHT) / 2}
      width={width}
      height={FIELD_HEIGHT}
      textAlign="center"
      autoFocus
      selectOnFocus
      onBlur={() => close(true)}
      onSubmit={() => (close(true), onClose())}
      onKeyDown={({ key }) => key === 'Escape' && (close(false), onClose())}
    />
  );
}

export function ItemView({ diagram, item }: Props) {
  const { id, kind } = item.value;
  const control = signal<ControlHandle | null>(null);
  const isRenaming = () => diagram.renaming.value === id;
  const register = (node: Node) => (diagram.nodes.value = new Map(diagram.nodes.value).set(id, node));
  onCleanup(() => (diagram.nodes.value = new Map([...diagram.nodes.value].filter(([each]) => each !== id))));

  return (
    <Group
      id={id}
      ref={register}
      x={() => item.value.x}
      y={() => item.value.y}
      rotation={() => item.value.rotation}
    >
      <Control
        ref={control}
        role="button"
        label={() => item.value.label}
        aria={{ roledescription: kind }}
        selected={() => diagram.isSelected(id)}
        cursor="move"
        onPointerDown={(event) => (event.button === 1 ? event.pass() : diagram.pick(id, event.shiftKey))}
        onClick={({ pointerId, shiftKey }) => {
          if (!shiftKey) diagram.selection.value = [id];
          // By key; a pointer has done this already, on going down.
          else if (pointerId < 0) diagram.pick(id, true);
        }}
        onDoubleClick={() => (diagram.renaming.value = id)}
        onContextMenu={(event) => (diagram.pick(id, false), event.pass())}
      >
        <Shape
          path={() => FIGURES[kind].path(item.value.width, item.value.height)}
          fill={() => COLORS[item.value.color][0]}
          stroke={() => COLORS[item.value.color][1]}
          strokeWidth={2}
          strokeJoin="round"
        />
        <Text
          text={() => item.value.label}
          visible={() => !isRenaming()}
          x={10}
          width={() => item.value.width - 20}
          height={() => item.value.height}
          textAlign="center"
          verticalAlign="center"
          overflow="ellipsis"
          fill={INK}
        />
      </Control>
      <Show when={isRenaming}>
        <NameField diagram={diagram} item={item} onClose={() => control.value?.focus()} />
      </Show>
    </Group>
  );
}
