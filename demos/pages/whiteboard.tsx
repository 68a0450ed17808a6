import {
  mdiCircle,
  mdiContentSaveOutline,
  mdiDotsHorizontal,
  mdiEllipseOutline,
  mdiEraser,
  mdiFolderOpenOutline,
  mdiFountainPenTip,
  mdiGreasePencil,
  mdiHandBackRightOutline,
  mdiImageOutline,
  mdiLasso,
  mdiMarker,
  mdiPen,
  mdiRedo,
  mdiUndo,
} from '@mdi/js';
import {
  AffineTransform,
  computed,
  Control,
  For,
  Group,
  Rect,
  signal,
  Transform,
  type Point,
} from 'drawscope';
import { Ink, InkCanvas, parseStrokes, serializeStrokes } from 'drawscope/ink';
import type { About, DemoContext } from '../gallery/demo.js';
import { theme } from '../gallery/theme.js';
import { element, slider } from '../gallery/toolbar.js';
import { boundsOf, createBoard } from './whiteboard/board.js';
import { BRUSHES, COLORS, doodle } from './whiteboard/brushes.js';
import { download, toolbarKit } from './whiteboard/toolbar.js';
import { ANTS, eraser, lasso, oval } from './whiteboard/tools.js';

export const about: About = {
  title: 'Whiteboard',
  summary:
    'Draw with a pen, finger or mouse. Scroll to pan; pinch or Ctrl-scroll to zoom. Lasso ink to move it.',
  group: 'Ink',
  order: 10,
  credit: 'Icons: Material Design Icons, by Pictogrammers',
};

const TOOLS = {
  Pen: mdiPen,
  Marker: mdiGreasePencil,
  Highlighter: mdiMarker,
  Dashes: mdiDotsHorizontal,
  Calligraphy: mdiFountainPenTip,
  Oval: mdiEllipseOutline,
  Eraser: mdiEraser,
  Lasso: mdiLasso,
  Pan: mdiHandBackRightOutline,
};

export async function start({ mount, toolbar, stopped }: DemoContext) {
  const board = createBoard(doodle());
  const { strokes, selected, erased, shift, camera } = board;
  const tool = signal<keyof typeof TOOLS>('Pen');
  const color = signal<keyof typeof COLORS>('Blue');
  const size = signal(4);
  const toWorld = computed(() => camera.value.inverse());
  const brush = computed(() => {
    const name = tool.value;
    if (name === 'Pan') return null;
    if (name === 'Eraser') return eraser(board);
    if (name === 'Lasso') return lasso(board);
    const made = BRUSHES[name === 'Oval' ? 'Marker' : name](COLORS[color.value], size.value);
    return name === 'Oval' ? oval(made) : made;
  });

  function look(dx: number, dy: number, factor = 1, pivot?: Point) {
    const zoom = Math.min(Math.max(camera.value.a * factor, 0.05), 40);
    camera.value = AffineTransform.translate(dx, dy)
      .scale(zoom / camera.value.a, undefined, pivot)
      .multiply(camera.value);
  }

  function selectionFrame() {
    const box = boundsOf(selected.value)?.translate(shift.value.x, shift.value.y);
    if (!box) return null;
    const { x, y, width, height } = camera.value.apply(box).bounds.inflate(8);
    return <Rect x={x} y={y} width={width} height={height} stroke={theme.accent} pathEffect={ANTS} />;
  }

  const stage = await mount(
    <Control
      width={({ size }) => size.width}
      cursor="grab"
      onDrag={({ dx, dy }) => look(dx, dy)}
      onPinch={({ dx, dy, scale, x, y }) => look(dx, dy, scale, { x: x - dx, y: y - dy })}
      onWheel={({ ctrlKey, deltaX, deltaY, x, y }) =>
        ctrlKey ? look(0, 0, 2 ** (-deltaY / 200), { x, y }) : look(-deltaX, -deltaY)
      }
    >
      <InkCanvas
        brush={brush}
        pointerToWorld={toWorld}
        strokeToWorld={toWorld}
        onStrokesFinished={(done) => board.commit([...strokes.value, ...done])}
      >
        <Transform matrix={camera}>
          <For each={strokes}>
            {(stroke) => (
              <Group
                x={() => (selected.value.has(stroke.value) ? shift.value.x : 0)}
                y={() => (selected.value.has(stroke.value) ? shift.value.y : 0)}
              >
                <Ink stroke={stroke} alpha={() => (erased.value.has(stroke.value) ? 0.2 : 1)} />
              </Group>
            )}
          </For>
        </Transform>
        {selectionFrame}
      </InkCanvas>
    </Control>,
  );

  function showAll() {
    const box = boundsOf(strokes.value)?.inflate(24);
    if (!box) return;
    const zoom = Math.min(stage.width / box.width, stage.height / box.height, 1.25) || 1;
    camera.value = AffineTransform.translate(stage.width / 2, stage.height / 2)
      .scale(zoom)
      .translate(-box.center.x, -box.center.y);
  }

  const status = element('span', { role: 'status' });
  const picker = element('input', { type: 'file', accept: '.json,application/json', hidden: true });
  picker.onchange = async () => {
    const file = picker.files?.[0];
    try {
      if (file) board.commit(parseStrokes(await file.text()));
      status.textContent = '';
      showAll();
    } catch (error) {
      status.textContent = (error as Error).message;
    }
    picker.value = '';
  };

  function save() {
    download('whiteboard.json', new Blob([serializeStrokes(strokes.value)], { type: 'application/json' }));
  }

  async function exportPng() {
    selected.value = new Set();
    const box = boundsOf(strokes.value);
    const region = box ? camera.value.apply(box).bounds.inflate(24) : undefined;
    const scale = Math.min(2, 4096 / Math.max(region?.width ?? 0, region?.height ?? 0));
    download('whiteboard.png', await stage.snapshot({ region, scale, background: theme.surface.value }));
  }

  const { iconButton, group, choice } = toolbarKit(stopped);
  const dots = Object.fromEntries(Object.keys(COLORS).map((name) => [name, mdiCircle])) as typeof COLORS;
  toolbar.append(
    choice('Tool', tool, TOOLS),
    choice('Colour', color, dots, COLORS),
    slider('Size', size, 1, 16),
    group(
      'Board',
      iconButton('Undo', mdiUndo, board.undo, board.canUndo),
      iconButton('Redo', mdiRedo, board.redo, board.canRedo),
      iconButton('Save', mdiContentSaveOutline, save),
      iconButton('Open', mdiFolderOpenOutline, () => picker.click()),
      iconButton('Export PNG', mdiImageOutline, exportPng),
    ),
    picker,
    status,
  );
  addEventListener(
    'keydown',
    (event) => {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
      event.preventDefault();
      (event.shiftKey ? board.redo : board.undo)();
    },
    { signal: stopped },
  );
  // The toolbar has just taken some of the stage's room.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  showAll();
  stage.flush();
}
