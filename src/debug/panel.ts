import type { StageStats } from '../stage/stage.js';
import { htmlElement, setText } from './element.js';
import { HISTORY, type FrameRecorder } from './recorder.js';
import { STYLES } from './styles.js';
import { detailsOf, entryName, type TreeEntry } from './tree.js';

const SWITCHES = { bounds: 'Bounds', hitRegions: 'Hits', updates: 'Updates', picking: 'Pick' };
const FIGURES = ['ms script', 'updated', 'draw calls', 'nodes', 'textures', 'buffers'];
/** A frame's time at 60 a second, which fills the graph. */
const FRAME_BUDGET = 1000 / 60;

export type Switches = Record<keyof typeof SWITCHES, boolean>;

/** The box with the statistics, the switches and the tree. A shadow root keeps it and the page's styles apart. */
export class Panel {
  readonly #host = htmlElement('aside');
  readonly #status = htmlElement('span', 'status');
  readonly #bars = Array.from({ length: HISTORY }, () => htmlElement('i'));
  readonly #figures = FIGURES.map(() => htmlElement('b'));
  readonly #buttons = new Map<keyof Switches, HTMLElement>();
  readonly #details = htmlElement('section', 'details');
  #detailsKey = '';

  constructor(
    page: Document,
    container: HTMLElement | undefined,
    private readonly switches: Switches,
    tree: HTMLElement,
    onChange: () => void,
  ) {
    for (const name of Object.keys(SWITCHES) as (keyof Switches)[]) {
      const button = htmlElement('button', name, SWITCHES[name]);
      button.onclick = () => {
        switches[name] = !switches[name];
        onChange();
      };
      this.#buttons.set(name, button);
    }
    const figures = FIGURES.map((name, i) => htmlElement('div', '', this.#figures[i], ` ${name}`));
    const box = htmlElement(
      'details',
      container ? 'panel' : 'panel floating',
      htmlElement('summary', '', htmlElement('strong', '', 'drawscope'), this.#status),
      htmlElement('div', 'graph', ...this.#bars),
      htmlElement('div', 'figures', ...figures),
      htmlElement('div', 'switches', ...this.#buttons.values()),
      tree,
      this.#details,
    );
    box.open = true;
    this.#host.setAttribute('aria-label', 'drawscope inspector');
    this.#host.style.cssText = 'all:initial;display:contents';
    (container ?? page.body).append(this.#host);
    // A constructed sheet needs no leave from a Content-Security-Policy, but must be of the same window.
    const sheet = new (this.#host.ownerDocument.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const root = this.#host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(box);
  }

  render(stats: StageStats, { frames, rate, isStill }: FrameRecorder): void {
    const pace = isStill ? 'still' : rate ? `${Math.round(rate)} fps` : 'drawing';
    setText(this.#status, `frame ${stats.frames.toLocaleString('en')} · ${pace}`);
    this.#status.classList.toggle('moving', !isStill);
    for (const [i, bar] of this.#bars.entries()) {
      const cost = frames[i - HISTORY + frames.length]?.cost ?? 0;
      bar.style.height = `${Math.min(cost / FRAME_BUDGET, 1) * 100}%`;
      bar.className = cost > FRAME_BUDGET ? 'slow' : '';
    }
    const last = frames.at(-1);
    const { drawCalls, nodes, textures, buffers } = stats;
    for (const [i, value] of [
      last?.cost.toFixed(1),
      last?.updates,
      drawCalls,
      nodes,
      textures,
      buffers,
    ].entries())
      setText(this.#figures[i], value?.toLocaleString('en') ?? '–');
    for (const [name, button] of this.#buttons)
      button.setAttribute('aria-pressed', String(this.switches[name]));
  }

  dispose(): void {
    this.#host.remove();
  }

  describe(entry: TreeEntry | null): void {
    const [name, details] = entry ? [entryName(entry), detailsOf(entry)] : ['', []];
    const key = JSON.stringify([name, details]);
    if (key === this.#detailsKey) return;
    this.#detailsKey = key;
    this.#details.hidden = !entry;
    const items = details.flatMap(([term, value]) => [
      htmlElement('dt', '', term),
      htmlElement('dd', '', value),
    ]);
    this.#details.replaceChildren(htmlElement('strong', '', name), htmlElement('dl', '', ...items));
  }
}
