import { mdiDownload, mdiFitToScreenOutline, mdiRedo, mdiUndo } from '@mdi/js';
import {
  Box,
  Control,
  DefaultTextStyle,
  Menu,
  onMount,
  signal,
  spring,
  WidgetTheme,
  type AnimationSpec,
  type Node,
  type Point,
  type ViewportHandle,
} from 'drawscope';
import { toSvg } from 'drawscope/svg';
import type { About, DemoContext } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { menuFor, runShortcut } from './diagram-editor/commands.js';
import { Diagram, newItem, newLink } from './diagram-editor/diagram.js';
import type { Kind } from './diagram-editor/figures.js';
import { IconButton, Palette, Panel } from './diagram-editor/panels.js';
import { Paper } from './diagram-editor/paper.js';
import { download } from './whiteboard/toolbar.js';

export const about: About = {
  title: 'Diagram editor',
  summary:
    'Drag shapes in from the palette, and drag the paper to select. Double-click to rename; right-click for more. Scroll to pan; pinch to zoom.',
  group: 'Showcase',
  order: 15,
  credit: 'Icons: Material Design Icons, by Pictogrammers',
};

function firstDiagram(): Diagram {
  const items = [
    newItem('Event', { x: 0, y: 0 }, 'Idea'),
    newItem('Step', { x: 220, y: 0 }, 'Sketch it'),
    newItem('Step', { x: 450, y: 0 }, 'Build it'),
    newItem('Decision', { x: 450, y: 180 }, 'Any good?'),
    newItem('Step', { x: 220, y: 180 }, 'Find out why not', 'Red'),
    newItem('Event', { x: 450, y: 350 }, 'Ship it'),
  ];
  const pairs = ['01', '12', '23', '34', '41', '35'];
  const diagram = new Diagram({
    items,
    links: pairs.map(([from, to]) => newLink(items[+from].id, items[+to].id)),
  });
  diagram.selection.value = [items[2].id];
  return diagram;
}

export async function start({ mount }: DemoContext) {
  const diagram = firstDiagram();
  const view = signal<ViewportHandle | null>(null);
  const picture = signal<Node | null>(null);
  const zoom = signal(1);
  const isMenuOpen = signal(false);
  const menuPoint = signal<Point>({ x: 0, y: 0 });

  const fit = (spec?: AnimationSpec) => view.value!.fit(picture.value, { padding: 72, maxZoom: 1.2, spec });

  function add(kind: Kind, at?: Point) {
    const { content, visibleBox } = view.value!;
    diagram.add([newItem(kind, at ? content.toLocal(at) : visibleBox.value.center)]);
  }

  async function save() {
    diagram.selection.value = [];
    const markup = await toSvg(stage, { node: picture.value! });
    download('diagram.svg', new Blob([markup], { type: 'image/svg+xml' }));
  }

  function Editor() {
    onMount(() => fit());
    return (
      <Control onKeyDown={(event) => runShortcut(diagram, event)}>
        <Control
          onContextMenu={({ stageX: x, stageY: y, target }) => {
            if (target === view.value) diagram.selection.value = [];
            menuPoint.value = { x, y };
            isMenuOpen.value = true;
          }}
        >
          <Paper diagram={diagram} view={view} zoom={zoom} picture={picture} />
        </Control>
        <Palette zoom={zoom} onAdd={add} />
        <Box padding={12} width="fill" alignment="topEnd">
          <Panel>
            <IconButton
              label="Undo"
              icon={mdiUndo}
              enabled={diagram.canUndo}
              onClick={() => diagram.travel(-1)}
            />
            <IconButton
              label="Redo"
              icon={mdiRedo}
              enabled={diagram.canRedo}
              onClick={() => diagram.travel(1)}
            />
            <IconButton label="Show all" icon={mdiFitToScreenOutline} onClick={() => fit(spring())} />
            <IconButton label="Export SVG" icon={mdiDownload} onClick={save} />
          </Panel>
        </Box>
      </Control>
    );
  }

  const stage = await mount(
    <DefaultTextStyle fontFamily={FONT} fontSize={15} fill={theme.text}>
      <WidgetTheme
        accentColor={theme.accent}
        contentColor={theme.onAccent}
        surfaceColor={theme.surface}
        textColor={theme.text}
        mutedColor={theme.muted}
      >
        <Editor />
        <Menu label="Edit" open={isMenuOpen} anchor={menuPoint} items={() => menuFor(diagram)} />
      </WidgetTheme>
    </DefaultTextStyle>,
  );
}
