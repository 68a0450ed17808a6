import { batch, computed, Inset, Rect, signal, Viewport, type Node } from 'drawscope';
import { loadSvg, parseSvg, Svg, toSvg, type SvgPart } from 'drawscope/svg';
import type { About, DemoContext } from '../gallery/demo.js';
import { theme } from '../gallery/theme.js';
import { button, element, fileButton, readout } from '../gallery/toolbar.js';
import harbor from './svg-viewer/harbor.svg?raw';

export const about: About = {
  title: 'SVG viewer',
  summary: 'Drop an SVG file on it. Point at a part, zoom in as far as you like, and export it again.',
  group: 'Showcase',
  order: 25,
};

/** The id of the frame around what is pointed at. A file's ids are strings. */
const FRAME = 0;

const areaOf = ({ bounds }: Node) => bounds.width * bounds.height;

function download(name: string, markup: string): void {
  const href = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** The ids from the outside in. A shape carries its group's id if it has none of its own. */
function trailOf(shape: Node): string {
  const ids: unknown[] = [];
  for (let node: Node | null = shape; node; node = node.parent) if (node.id) ids.unshift(node.id);
  return [...new Set(ids)].join(' › ') || `a ${shape.type} with no id`;
}

export async function start({ host, mount, toolbar }: DemoContext) {
  const file = signal({ name: 'harbor.svg', document: parseSvg(harbor) });
  const fault = signal('');
  const pointed = signal<Node | null>(null);
  const outlined = signal<Node['id']>();
  const picture = signal<Node | null>(null);
  const pan = signal({ x: 0, y: 0 });
  const zoom = signal(1);

  // While a prop is undefined, the file's own value holds.
  function outlineOf(id: string): SvgPart {
    const isPointed = computed(() => outlined.value === id && pointed.value !== null);
    return {
      stroke: () => (isPointed.value ? 'magenta' : undefined),
      strokeWidth: () => (isPointed.value ? 2 : undefined),
      strokeSpace: () => (isPointed.value ? 'stage' : undefined),
    };
  }
  const parts = computed(() => Object.fromEntries(file.value.document.ids.map((id) => [id, outlineOf(id)])));
  // Shapes with no id are not parts, so a frame marks what was hit.
  const frame = signal({ x: 0, y: 0, width: 0, height: 0 });

  function resetView(): void {
    pointed.value = null;
    pan.value = { x: 0, y: 0 };
    zoom.value = 1;
  }

  async function open(chosen: File): Promise<void> {
    try {
      const document = await loadSvg(chosen);
      batch(() => {
        file.value = { name: chosen.name, document };
        fault.value = '';
        resetView();
      });
    } catch (error) {
      fault.value = `${chosen.name}: ${(error as Error).message}`;
    }
  }

  async function exportFile(): Promise<void> {
    resetView();
    download(
      file.value.name.replace(/(\.svgz?)?$/i, '-exported.svg'),
      await toSvg(stage, { node: picture.value! }),
    );
  }

  toolbar.append(
    fileButton('Open…', '.svg,.svgz,image/svg+xml', open),
    button('Export', exportFile),
    button('Reset view', resetView),
    readout('Part', () => (pointed.value ? trailOf(pointed.value) : '–')),
  );
  const notes = element('p', { role: 'status' });
  notes.style.cssText = `position: absolute; inset: auto 0 0; z-index: 1; margin: 0;
    background: var(--raised); white-space: pre-line; pointer-events: none`;
  host.append(notes);
  const lines = computed(() => (fault.value ? [fault.value] : file.value.document.warnings.slice(0, 5)));
  const stopNotes = lines.subscribe((shown) => {
    notes.textContent = shown.join('\n');
    notes.style.padding = shown.length ? '8px 12px' : '0';
  });

  const stage = await mount(
    <>
      <Viewport label="Picture" pan={pan} zoom={zoom} minZoom={0.5} maxZoom={1000}>
        <Inset all={16}>
          <Svg ref={picture} src={() => file.value.document} fit="contain" color={theme.text} parts={parts} />
        </Inset>
      </Viewport>
      {() => pointed.value && <Rect id={FRAME} {...frame.value} stroke="magenta" strokeWidth={0} />}
    </>,
  );

  const point = ({ clientX, clientY, buttons }: MouseEvent) => {
    const { left, top } = stage.canvas.getBoundingClientRect();
    const hit = buttons ? null : stage.hitTest(clientX - left, clientY - top);
    if (hit?.id === FRAME || hit === pointed.value) return;
    pointed.value = hit;
    if (!hit) return;
    let part = hit;
    for (let node = hit.parent; node; node = node.parent) if (node.id === hit.id) part = node;
    // Outlining most of the picture, as the id of its outermost element would, shows nothing.
    const isSmall = hit.id !== undefined && areaOf(part) < areaOf(picture.value!) / 2;
    outlined.value = isSmall ? hit.id : undefined;
    const { x, y, width, height } = (isSmall ? part : hit).bounds;
    frame.value = { x: x - 4, y: y - 4, width: width + 8, height: height + 8 };
  };
  host.addEventListener('pointermove', point);
  host.addEventListener('pointerup', point);
  host.addEventListener('wheel', () => (pointed.value = null), { passive: true });
  host.addEventListener('pointerleave', ({ pointerType }) => {
    if (pointerType !== 'touch') pointed.value = null;
  });
  host.ondragover = (event) => event.preventDefault();
  host.ondrop = (event) => {
    event.preventDefault();
    const [dropped] = event.dataTransfer?.files ?? [];
    if (dropped) void open(dropped);
  };
  return stopNotes;
}
