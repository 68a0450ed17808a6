import { batch, signal, untracked } from '@preact/signals-core';
import { checkPoint, reject } from '../../base/check.js';
import { AffineTransform } from '../../geometry/affine-transform.js';
import type { BoxValues } from '../../nodes/box-props.js';
import type { PathLike } from '../../path/path.js';
import { runWithOwner } from '../../reactive/owner.js';
import type { Node } from '../../scene/kind.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { checkFields, checkInvertible } from '../check.js';
import { InkStroke } from '../ink-stroke.js';
import { StrokeInputBatch } from '../inputs/stroke-input-batch.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import { tidyInput } from '../inputs/tidy-input.js';
import { InkGesture } from './gesture.js';
import { HandOver } from './hand-over.js';
import type { InkCanvasHandle, InkCanvasProps, StartStrokeOptions } from './ink-canvas-props.js';
import { A_TOOL, isTool, type Tool } from './workflow.js';

export interface CanvasValues extends BoxValues {
  /** Undefined stands for the default brush. */
  readonly brush: Tool | null | undefined;
  readonly nextBrush: InkCanvasProps['nextBrush'] | null;
  readonly pointerToWorld: AffineTransform | null;
  readonly strokeToWorld: AffineTransform | null;
  readonly mask: PathLike | null;
  readonly palmRejection: boolean;
  readonly cursor: string | null;
  readonly onStrokesFinished: InkCanvasProps['onStrokesFinished'] | null;
  readonly onShapesFinished: InkCanvasProps['onShapesFinished'] | null;
}

/** How long wet ink waits for an app that has neither shown anything new nor returned a promise. */
const GRACE_MILLISECONDS = 100;

/** The strokes of one `InkCanvas`, from their start until the app has taken them over. */
export class LiveCanvas implements InkCanvasHandle {
  /** Those that are shown, in the order that they started. */
  readonly gestures = signal<readonly InkGesture[]>([]);
  /** The node that holds their views. */
  readonly wetRoot: { current: Node | null } = { current: null };
  #undelivered: InkGesture[] = [];

  constructor(
    readonly node: ScopeNode<CanvasValues, unknown>,
    private readonly defaultBrush: Tool,
  ) {
    node.owner.addCleanup(() => {
      // Strokes that only waited for others to end would otherwise be lost.
      for (const gesture of this.#undelivered) gesture.abandon();
    });
  }

  get isDrawing(): boolean {
    return this.#undelivered.length > 0;
  }

  /** What pointers draw with now. */
  get brush(): Tool | null {
    const { brush } = this.node.values;
    return brush === undefined ? this.defaultBrush : brush;
  }

  start(first: StrokeInput, options: StartStrokeOptions = {}): InkGesture {
    const where = 'InkCanvas.start';
    const { scene, owner, values } = this.node;
    if (owner.isDisposed) throw new Error(`${where}: the canvas has been removed`);
    scene.update();
    checkPoint(where, 'first', first);
    checkFields(where, 'options', options, ['brush', 'strokeToWorld', 'unitLength', 'noiseSeed']);
    const {
      brush = this.brush,
      strokeToWorld = values.strokeToWorld ?? AffineTransform.identity,
      ...rest
    } = options;
    if (!isTool(brush)) reject(where, 'brush', A_TOOL, brush);
    const matrix = checkInvertible(where, 'strokeToWorld', strokeToWorld);
    const inputs = new StrokeInputBatch(rest).add(tidyInput(first, undefined)!);
    const gesture: InkGesture = new InkGesture(scene, brush, inputs, matrix, () => this.#noteEnd(gesture));
    this.#undelivered.push(gesture);
    this.gestures.value = [...this.gestures.peek(), gesture];
    return gesture;
  }

  cancelAll(): void {
    for (const gesture of this.#undelivered) gesture.cancel();
  }

  #noteEnd(ended: InkGesture): void {
    if (ended.result === null || ended.result === undefined) {
      this.#undelivered = this.#undelivered.filter((gesture) => gesture !== ended);
      this.#hide(ended);
    }
    const done = this.#undelivered;
    if (!done.every(({ state }) => state === 'done')) return;
    this.#undelivered = [];
    const { onStrokesFinished, onShapesFinished } = this.node.values;
    const isStroke = ({ result }: InkGesture): boolean => result instanceof InkStroke;
    this.#deliver(done.filter(isStroke), onStrokesFinished);
    this.#deliver(
      done.filter((gesture) => !isStroke(gesture)),
      onShapesFinished,
    );
  }

  #deliver(gestures: InkGesture[], handler: ((results: never[]) => unknown) | null | undefined): void {
    if (!gestures.length) return;
    const { scene, owner } = this.node;
    const releaseAll = (): void => gestures.forEach((gesture) => this.#hide(gesture));
    if (!handler) return releaseAll();
    const { waiting } = scene.service(HandOver);
    for (const gesture of gestures)
      if (gesture.result instanceof InkStroke) waiting.set(gesture.result, () => this.#hide(gesture));

    const dryNodes = (): number => scene.nodeCount - countNodes(this.wetRoot.current);
    const before = dryNodes();
    const results = gestures.map(({ result }) => result as never);
    let outcome: unknown;
    try {
      outcome = batch(() => untracked(() => runWithOwner(owner, () => handler(results))));
    } catch (error) {
      scene.report(error);
      return releaseAll();
    }
    if (typeof (outcome as Promise<unknown> | undefined)?.then === 'function') {
      Promise.resolve(outcome)
        .catch((error) => scene.report(error))
        .then(releaseAll);
    } else if (!(gestures[0].result instanceof InkStroke)) releaseAll();
    else {
      // The app may show the strokes with something other than `Ink`, which can only be told by new nodes.
      scene.afterUpdate(() => dryNodes() > before && releaseAll());
      setTimeout(releaseAll, GRACE_MILLISECONDS);
    }
  }

  #hide(gesture: InkGesture): void {
    const shown = this.gestures.peek();
    if (!shown.includes(gesture)) return;
    this.gestures.value = shown.filter((other) => other !== gesture);
    const handOver = this.node.scene.services.get(HandOver) as HandOver | undefined;
    handOver?.waiting.delete(gesture.result as InkStroke);
  }
}

function countNodes(node: Node | null): number {
  const { children = [] } = (node ?? {}) as ScopeNode;
  return children.reduce((sum, child) => sum + countNodes(child), 1);
}
