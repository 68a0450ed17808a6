import { untracked } from '@preact/signals-core';
import type { SceneNode } from '../scene/node.js';
import type { Service } from '../scene/scene.js';
import type { CanvasStage } from '../stage/canvas-stage.js';
import { DebugMarks } from './marks.js';
import { Panel, type Switches } from './panel.js';
import { FrameRecorder } from './recorder.js';
import { TreeView } from './tree-view.js';
import { nodesOf } from './tree.js';

/** The panel follows a moving scene at most this often, in milliseconds. */
const REFRESH = 200;
/** A refresh waits this many times as long as the last one took, so its share of the time stays small. */
const THRIFT = 8;

/**
 * Keeps the panel and the marks in step with a stage. It follows the stage's frames, and asks for none.
 * Only a person's own action in it brings the scene up to date early, as a hit test would.
 */
export class Inspector implements Service {
  readonly #recorder: FrameRecorder;
  readonly #marks: DebugMarks;
  readonly #tree: TreeView;
  readonly #panel: Panel;
  #timer = 0;
  #cost = 0;
  /** A refresh has found changes pending, and has left the scene's part to the frame that takes them. */
  #waitsForFrame = false;
  #isDisposed = false;

  constructor(
    private readonly stage: CanvasStage,
    private readonly switches: Switches,
    container: HTMLElement | undefined,
  ) {
    const { scene } = stage;
    this.#recorder = new FrameRecorder(scene);
    this.#marks = new DebugMarks(stage, (node, isFinal) => this.#pick(node, isFinal));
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
    if (this.#waitsForFrame) this.#showScene();
    this.#recorder.beforeFrame(this.stage.frameTime);
  }

  afterFrame(): void {
    this.#recorder.afterFrame(this.stage.frameTime);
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
    this.#timer ||= setTimeout(this.#follow, Math.max(REFRESH, this.#cost * THRIFT));
  }

  readonly #follow = (): void => {
    this.#timer = 0;
    this.#showFigures();
    if (!this.stage.scene.isStale) return this.#showScene();
    this.#waitsForFrame = true;
    // What is pending may turn out to need no drawing.
    if (this.stage.canShow) this.#refreshSoon();
  };

  readonly #refresh = (): void => {
    this.stage.scene.update();
    if (this.#isDisposed) return;
    this.#showFigures();
    this.#showScene();
  };

  #showFigures(): void {
    const recorder = this.#recorder;
    recorder.forgetOld(this.stage.now);
    this.#panel.render(this.stage.stats, recorder);
    if (!recorder.isStill) this.#refreshSoon();
  }

  #showScene(): void {
    this.#waitsForFrame = false;
    const start = performance.now();
    // An effect that opens the inspector must not come to depend on what it reads.
    untracked(() => {
      if (this.switches.hitRegions) this.#marks.mapHits();
      this.#tree.render(this.#recorder.recent);
      this.#panel.describe(this.#tree.selected);
      this.#mark();
    });
    this.#cost = performance.now() - start;
  }
}
