// The surface that is drawn on: the grid, the diagram, its handles and the marquee.
import {
  Bounds,
  For,
  Group,
  Points,
  Rect,
  Show,
  signal,
  Transformer,
  Viewport,
  type Node,
  type Signal,
  type ViewportDragEvent,
  type ViewportHandle,
} from 'drawscope';
import { theme } from '../../gallery/theme.js';
import { Connector, Port } from './connectors.js';
import type { Diagram } from './diagram.js';
import { ItemView } from './item-view.js';

const GRID = 24;

interface Props {
  diagram: Diagram;
  view: Signal<ViewportHandle | null>;
  zoom: Signal<number>;
  /** Receives the node around the diagram alone. */
  picture: Signal<Node | null>;
}

/** Their spacing on screen stays within a factor of two, so a view never needs many. */
function gridDots({ minX, minY, maxX, maxY }: Bounds, zoom: number) {
  const pitch = GRID / 2 ** Math.round(Math.log2(zoom));
  const coords = [];
  for (let x = Math.floor(minX / pitch) * pitch; x < maxX + pitch; x += pitch) {
    for (let y = Math.floor(minY / pitch) * pitch; y < maxY + pitch; y += pitch) coords.push(x, y);
  }
  return coords;
}

export function Paper({ diagram, view, zoom, picture }: Props) {
  const { selection, selectedItems, renaming } = diagram;
  const marquee = signal<Bounds | null>(null);
  const isTransforming = signal(false);
  const lone = () =>
    !isTransforming.value && !renaming.value && selectedItems.value.length === 1 && selectedItems.value[0];
  let kept: readonly number[] = [];

  function sweep({ isPanning, contentStart, contentX: x, contentY: y }: ViewportDragEvent) {
    if (isPanning) return;
    marquee.value = Bounds.fromPoints([contentStart, { x, y }]);
    selection.value = [...new Set([...kept, ...diagram.idsTouching(marquee.value)])];
  }

  return (
    <Viewport
      ref={view}
      label="Diagram"
      endless
      zoom={zoom}
      minZoom={0.2}
      maxZoom={6}
      wheel="pan"
      panButtons={['middle', 'space', 'touch']}
      onClick={() => (selection.value = [])}
      onDragStart={({ shiftKey }) => (kept = shiftKey ? selection.value : [])}
      onDrag={sweep}
      onDragEnd={() => (marquee.value = null)}
    >
      <Points
        points={() => (view.value ? gridDots(view.value.visibleBox.value, zoom.value) : [])}
        stroke={theme.line}
        strokeWidth={() => 2 / zoom.value}
        strokeCap="round"
      />
      <Transformer
        targets={() => selectedItems.value.map(({ id }) => diagram.nodes.value.get(id))}
        visible={() => !renaming.value}
        minWidth={48}
        minHeight={32}
        keyStep={4}
        onChangeStart={() => (isTransforming.value = true)}
        onChange={({ changes }) => diagram.drag(changes)}
        onChangeEnd={({ isCancelled }) => ((isTransforming.value = false), diagram.endDrag(isCancelled))}
      >
        <Group ref={picture}>
          <For each={diagram.items} key={({ id }) => id}>
            {(item) => <ItemView diagram={diagram} item={item} />}
          </For>
          <For each={diagram.links}>{(link) => <Connector diagram={diagram} link={link.value} />}</For>
        </Group>
      </Transformer>
      <Show when={lone} render={(item) => <Port diagram={diagram} item={item} zoom={zoom} />} />
      <Show
        when={marquee}
        render={(box) => () => [
          <Rect {...box.value} fill={theme.accent} alpha={0.1} />,
          <Rect {...box.value} stroke={theme.accent} strokeWidth={1 / zoom.value} />,
        ]}
      />
    </Viewport>
  );
}
