import type { SceneNode } from '../scene/node.js';
import type { Service } from '../scene/scene.js';
import type { CanvasStage } from '../stage/canvas-stage.js';
import { Marks } from './marks.js';
import { Panel, type Switches } from './panel.js';
import { Recorder } from './recorder.js';
import { TreeView } from './tree-view.js';
import { nodesOf } from './tree.js';

/** The panel follows a moving scene at most this often, in milliseconds. */
const REFRESH = 200;
/** A refresh waits this many times as long as the last one took, so its share of the time stays small. */
const THRIFT = 8;

/** Keeps the panel and the marks in step with a stage. It follows the stage's frames, and asks for none. */
export class Inspector implements Service {
  readonly #recorder: Recorder;
  readonly #marks: Marks;
  readonly #tree: TreeView;
  readonly #panel: Panel;
  #timer = 0;
  #cost = 0;
  #isDisposed = false;

  constructor(
    private readonly stage: CanvasStage,
    private readonly switches: Switches,
    container: HTMLElement | undefined,
  ) {
    const { scene } = stage;
    this.#recorder = new Recorder(scene);
    this.#marks = new Marks(stage, (node, isFinal) => this.#pick(node, isFinal));
    this.#tree = new TreeView(scene, this.#refresh, () => this.#mark());
    this.#panel = new Panel(
      stage.canvas.ownerDocument,
      container,
      switches,
      this.#tree.element,
      this.#refresh,
    );
    this.#refresh();
  }

  beforeFrame(): void {
    this.#recorder.beforeFrame();
  }

  afterFrame(): void {
    this.#recorder.afterFrame();
    this.#marks.isHitMapStale = true;
    this.#mark();
    this.#refreshSoon();
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    clearTimeout(this.#timer);
    this.stage.scene.services.delete(Inspector);
    this.#recorder.dispose();
    this.#marks.dispose();
    this.#panel.dispose();
  }

  #pick(node: SceneNode | null, isFinal: boolean): void {
    this.#tree.hovered = isFinal ? null : node;
    if (!isFinal) return this.#mark();
    this.switches.picking = false;
    this.#tree.select(node);
  }

  #mark(): void {
    const { hovered, selected } = this.#tree;
    const focus = hovered ?? selected;
    this.#marks.draw(this.switches, this.#recorder.recent.keys(), focus ? nodesOf(focus) : []);
  }

  #refreshSoon(): void {
    this.#timer ||= setTimeout(this.#refresh, Math.max(REFRESH, this.#cost * THRIFT));
  }

  readonly #refresh = (): void => {
    clearTimeout(this.#timer);
    this.#timer = 0;
    const start = performance.now();
    const recorder = this.#recorder;
    this.stage.scene.update();
    if (this.#isDisposed) return;
    recorder.forgetOld();
    if (this.switches.hitRegions) this.#marks.mapHits();
    this.#tree.render(recorder.recent);
    this.#panel.render(this.stage.stats, recorder, this.#tree.selected);
    this.#mark();
    this.#cost = performance.now() - start;
    if (!recorder.isStill) this.#refreshSoon();
  };
}
