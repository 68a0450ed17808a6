import { signal, untracked } from '@preact/signals-core';
import { reject } from '../../base/check.js';
import type { AffineTransform } from '../../geometry/affine-transform.js';
import { Transform } from '../../nodes/transform.js';
import type { Child } from '../../scene/description.js';
import type { Scene } from '../../scene/scene.js';
import { InkBrush } from '../brush/ink-brush.js';
import { InkStroke } from '../ink-stroke.js';
import type { StrokeInputBatch } from '../inputs/stroke-input-batch.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import { tidyInput } from '../inputs/tidy-input.js';
import { WetInk } from './wet-ink.js';
import type { ShapeInProgress, Tool } from './workflow.js';

/** A stroke that is being drawn. Once it has been finished or cancelled, further calls do nothing. */
export interface WetStroke {
  /** False once it has been finished or cancelled. */
  readonly isActive: boolean;
  /**
   * Adds inputs, mending or dropping any that a batch would refuse. `predicted` inputs are drawn until the next
   * call, and never kept.
   */
  add(inputs: StrokeInput | Iterable<StrokeInput>, predicted?: Iterable<StrokeInput>): void;
  /** Ends it, perhaps with some last inputs. */
  finish(inputs?: StrokeInput | Iterable<StrokeInput>): void;
  /** Removes it, and delivers nothing. */
  cancel(): void;
}

/** One stroke or shape, from its first input until it is done or cancelled. */
export class InkGesture implements WetStroke {
  /** A finished stroke whose brush is animated dries before it is done. */
  state: 'active' | 'drying' | 'done' | 'cancelled' = 'active';
  /** What it made, once it is done. */
  result: unknown = null;
  /** In world coordinates. */
  readonly view: Child;

  readonly #ink: WetInk | null = null;
  readonly #shape: ShapeInProgress | null = null;
  readonly #preview = signal<Child>(null);
  #predicted: StrokeInput[] = [];
  #isStale = false;
  /** Milliseconds since its first input. */
  #now = 0;
  #sinceEnd: number | null = null;
  #stopClock: (() => void) | null = null;

  /** `inputs` holds the first input. */
  constructor(
    private readonly scene: Scene,
    private readonly tool: Tool,
    private readonly inputs: StrokeInputBatch,
    private readonly strokeToWorld: AffineTransform,
    private readonly onEnd: () => void,
  ) {
    if (tool instanceof InkBrush) {
      this.#ink = new WetInk(tool, inputs, strokeToWorld);
      this.view = this.#ink.view;
      if (this.#ink.model.dryingTime)
        this.#stopClock = scene.clock.add((dt) => scene.guard(() => this.#tick(dt)));
    } else {
      const shape = untracked(() => tool.start(inputs.at(0)!, strokeToWorld));
      if (typeof shape?.update !== 'function' || typeof shape.complete !== 'function')
        reject('ShapeWorkflow.start', 'the result', 'an object with update and complete', shape);
      this.#shape = shape;
      this.view = Transform({ matrix: strokeToWorld, children: this.#preview });
    }
    this.#invalidate();
  }

  get isActive(): boolean {
    return this.state === 'active';
  }

  add(inputs: StrokeInput | Iterable<StrokeInput>, predicted: Iterable<StrokeInput> = []): void {
    if (!this.isActive) return;
    const real = tidied('inputs', inputs, this.inputs.at(-1)!);
    this.#predicted = tidied('predicted', predicted, real.at(-1) ?? this.inputs.at(-1)!);
    this.inputs.add(real);
    this.#now = Math.max(this.#now, this.inputs.duration);
    this.#invalidate();
  }

  finish(inputs: StrokeInput | Iterable<StrokeInput> = []): void {
    if (!this.isActive) return;
    this.add(inputs);
    this.#sinceEnd = 0;
    this.state = 'drying';
    if (!this.#stopClock) this.#complete();
  }

  cancel(): void {
    if (this.isActive) this.abandon();
  }

  /** Cancels it even if it is drying. */
  abandon(): void {
    if (this.state !== 'active' && this.state !== 'drying') return;
    this.#end('cancelled');
    this.scene.guard(() => untracked(() => this.#shape?.cancel?.()));
  }

  #tick(dt: number): void {
    this.#now += dt;
    this.#invalidate();
    if (this.#sinceEnd !== null && (this.#sinceEnd += dt) >= this.#ink!.model.dryingTime) this.#complete();
  }

  #complete(): void {
    const { tool, inputs, strokeToWorld } = this;
    if (tool instanceof InkBrush) this.result = InkStroke.from(tool, inputs, strokeToWorld);
    else {
      this.#refresh();
      this.#attempt(() => {
        const made = this.#shape!.complete(inputs);
        this.result = made instanceof InkStroke ? made.transform(strokeToWorld) : made;
      });
    }
    if (this.state === 'drying') this.#end('done');
  }

  #end(state: 'done' | 'cancelled'): void {
    this.state = state;
    this.#stopClock?.();
    this.onEnd();
  }

  /** However many inputs arrive in a frame, it is built once. */
  #invalidate(): void {
    if (!this.#isStale) this.scene.beforeLayoutEnds(() => this.#refresh());
    this.#isStale = true;
  }

  #refresh(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    this.#attempt(() => {
      this.#ink?.update(this.#predicted, this.#now, this.#sinceEnd);
      if (this.#shape) this.#preview.value = this.#shape.update(this.inputs, this.#predicted);
    });
  }

  /** A workflow that throws loses its gesture, and nothing else. */
  #attempt(task: () => void): void {
    try {
      if (this.state !== 'cancelled') untracked(task);
    } catch (error) {
      this.scene.report(error);
      this.abandon();
    }
  }
}

function tidied(name: string, given: StrokeInput | Iterable<StrokeInput>, last: StrokeInput): StrokeInput[] {
  if (typeof given !== 'object' || given === null)
    reject('WetStroke', name, 'an input or a list of them', given);
  const inputs: StrokeInput[] = [];
  for (const raw of Symbol.iterator in given ? given : [given]) {
    const input = raw && tidyInput(raw, inputs.at(-1) ?? last);
    if (input) inputs.push(input);
  }
  return inputs;
}
