import { signal } from '@preact/signals-core';
import { AffineTransform } from '../../geometry/affine-transform.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { Vec } from '../../geometry/vec.js';
import type { ControlDragEvent, ControlEvent, ControlKeyEvent } from '../../input/events.js';
import { moved, resized, turned } from './edits.js';
import type { FramePlace } from './frame-box.js';
import { changeOf, type Selection } from './selection.js';
import type { TransformerEvent, TransformerProps } from './transformer-props.js';

/** What the user has taken hold of: the whole frame, the handle that turns it, or one at a place on it. */
export type Grip = 'move' | 'rotate' | FramePlace;

export interface Rules {
  readonly keepAspect: boolean;
  readonly fromCenter: boolean;
  readonly rotationSnap: number;
  readonly min: Point;
  readonly max: Point;
  readonly limits: BoundsLike | null;
  readonly keyStep: number;
}

/** The selection, and the turn and stretch from the transformer's coordinates to the stage's. */
export interface SelectionView {
  readonly selection: Selection;
  readonly toStage: AffineTransform;
  /** Takes a stage point to those coordinates. Null where it has no place in them. */
  fromStage(point: Point): Vec | null;
}

export interface EditorHost {
  /** As things are at this moment. */
  look(): SelectionView | null;
  rules(): Rules;
  listeners(): Pick<TransformerProps, 'onChangeStart' | 'onChange' | 'onChangeEnd'>;
}

type ModifierKeys = Pick<ControlEvent, 'shiftKey' | 'altKey'>;

/** One change, from its start to its end. */
interface Edit extends SelectionView {
  readonly grip: Grip;
  matrix: AffineTransform;
}

const SHIFT_SNAP = 15;
const SHIFT_STEPS = 10;
const NO_MODIFIERS = { shiftKey: false, altKey: false };

/** Turns drags and keys into the events of a transformer. */
export class Editor {
  /** What is being dragged, if anything. */
  readonly grip = signal<Grip | null>(null);
  #drag: { readonly edit: Edit; readonly start: Vec; now: Vec } | null = null;

  constructor(private readonly host: EditorHost) {}

  /** Returns whether it took the drag, as it does for one finger or the main button. */
  startDrag(grip: Grip, event: ControlDragEvent): boolean {
    const sight = this.#drag || event.buttons & 6 ? null : this.host.look();
    const start = sight?.fromStage(event.control.toStage(event.start));
    if (!sight || !start) return false;
    this.#drag = { edit: this.#begin(sight, grip), start, now: start };
    this.grip.value = grip;
    return true;
  }

  drag(event: ControlDragEvent): void {
    if (!this.#drag) return;
    this.#drag.now = this.#drag.edit.fromStage({ x: event.stageX, y: event.stageY }) ?? this.#drag.now;
    this.modify(event);
  }

  /** Works the drag out again, for the keys that are now held. */
  modify(modifiers: ModifierKeys): void {
    if (!this.#drag) return;
    const { edit, start, now } = this.#drag;
    const { grip, selection } = edit;
    const { center } = selection.frame;
    const step = now.subtract(start);
    if (grip === 'rotate') {
      const snap = this.host.rules().rotationSnap || (modifiers.shiftKey ? SHIFT_SNAP : 0);
      this.#turn(edit, now.subtract(center).direction - start.subtract(center).direction, snap);
    } else if (grip !== 'move') this.#resize(edit, grip, selection.frame.along(step), modifiers);
    else if (!modifiers.shiftKey) this.#move(edit, step);
    else this.#move(edit, Math.abs(step.x) > Math.abs(step.y) ? { x: step.x, y: 0 } : { x: 0, y: step.y });
  }

  endDrag(isCancelled: boolean): void {
    const edit = this.#drag?.edit;
    this.#drag = this.grip.value = null;
    if (!edit) return;
    if (isCancelled) this.#change(edit, AffineTransform.identity, true);
    this.#end(edit, isCancelled);
  }

  /** A whole change by key. `way` is a direction on the stage to move in, along the sides to pull in, or in x to turn. */
  nudge(grip: Grip, way: Point, { shiftKey }: ControlKeyEvent): void {
    const sight = this.#drag ? null : this.host.look();
    if (!sight) return;
    const { keyStep, rotationSnap } = this.host.rules();
    const length = keyStep * (shiftKey ? SHIFT_STEPS : 1);
    const edit = this.#begin(sight, grip);
    if (grip === 'rotate')
      this.#turn(edit, way.x * (rotationSnap || (shiftKey ? SHIFT_SNAP : 1)), rotationSnap);
    else if (grip === 'move') this.#move(edit, sight.toStage.inverseApply(way).unit().multiply(length));
    else this.#resize(edit, grip, Vec.from(way).multiply(length), NO_MODIFIERS);
    this.#end(edit, false);
  }

  #move(edit: Edit, step: Point): void {
    this.#change(edit, moved(edit.selection.frame, step, this.host.rules().limits));
  }

  #turn(edit: Edit, degrees: number, snap: number): void {
    this.#change(edit, turned(edit.selection.frame, degrees, snap, this.host.rules().limits) ?? edit.matrix);
  }

  #resize(edit: Edit, place: FramePlace, pull: Point, { shiftKey, altKey }: ModifierKeys): void {
    const { frame, isAskew } = edit.selection;
    const { keepAspect, fromCenter, min, max, limits } = this.host.rules();
    const pixel = (direction: Vec): number => 1 / edit.toStage.applyToVector(direction).magnitude;
    const matrix = resized(frame, place, pull, {
      keepsAspect: keepAspect || shiftKey || isAskew,
      isFromCenter: fromCenter || altKey,
      min: { x: min.x || pixel(frame.across), y: min.y || pixel(frame.down) },
      max,
      limits,
    });
    this.#change(edit, matrix);
  }

  #begin(sight: SelectionView, grip: Grip): Edit {
    const edit = { ...sight, grip, matrix: AffineTransform.identity };
    this.host.listeners().onChangeStart?.(eventOf(edit, false));
    return edit;
  }

  #change(edit: Edit, matrix: AffineTransform, isCancelled = false): void {
    if (matrix.equals(edit.matrix)) return;
    edit.matrix = matrix;
    this.host.listeners().onChange?.(eventOf(edit, isCancelled));
  }

  #end(edit: Edit, isCancelled: boolean): void {
    this.host.listeners().onChangeEnd?.(eventOf(edit, isCancelled));
  }
}

function eventOf({ grip, matrix, selection }: Edit, isCancelled: boolean): TransformerEvent {
  const changes = selection.targets.map((target) => changeOf(target, matrix));
  return { action: typeof grip === 'string' ? grip : 'resize', changes, matrix, isCancelled };
}
