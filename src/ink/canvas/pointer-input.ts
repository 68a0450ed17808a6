import { reject } from '../../base/check.js';
import { AffineTransform } from '../../geometry/affine-transform.js';
import { atan2Degrees, cosDegrees, sinDegrees } from '../../geometry/angle.js';
import type { Point } from '../../geometry/point.js';
import type { ControlHandlers } from '../../input/control-props.js';
import type { ControlPointerEvent, PointerSample } from '../../input/events.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import { leanOf } from '../inputs/tidy-input.js';
import type { WetStroke } from './gesture.js';
import type { LiveCanvas } from './live-canvas.js';
import { A_TOOL, isTool, type Tool } from './workflow.js';

const CENTIMETRES_PER_PIXEL = 2.54 / 96;
/** In CSS pixels. Browsers report a fingertip as up to about 80 across. */
const PALM_WIDTH = 120;

interface InkPress {
  /** Null for a touch that has been rejected, which must not reach the controls around either. */
  stroke: WetStroke | null;
  readonly pointerType: string;
  readonly worldToStroke: AffineTransform;
  last: Point;
}

const rounded = (value: number, steps: number): number => Math.round(value * steps) / steps;

/** The handlers that turn presses into strokes. They pass on whatever draws nothing. */
export function drawingHandlers(canvas: LiveCanvas): ControlHandlers {
  const presses = new Map<number, InkPress>();
  const { values } = canvas.node;

  const toStroke = (press: InkPress, point: Point): Point =>
    press.worldToStroke.apply(values.pointerToWorld?.apply(point) ?? point);

  /** A step on the stage, from a sample, in the stroke's units. */
  function stepOf(press: InkPress, sample: PointerSample, x: number, y: number): Point {
    const from = toStroke(press, sample);
    const to = toStroke(press, canvas.node.toLocal({ x: sample.stageX + x, y: sample.stageY + y }));
    return { x: to.x - from.x, y: to.y - from.y };
  }

  // Readings are rounded to more than any device resolves, which keeps saved files small.
  function inputOf(press: InkPress, sample: PointerSample): StrokeInput {
    const { x, y } = toStroke(press, { x: sample.x, y: sample.y });
    const input = { x, y, time: rounded(sample.time, 100) };
    const pressure = rounded(sample.pressure, 10_000);
    if (press.pointerType === 'mouse') return { ...input, toolType: 'mouse' };
    // Screens that cannot sense force report a constant 0, 0.5 or 1.
    if (press.pointerType === 'touch')
      return { ...input, toolType: 'touch', pressure: press.stroke || pressure % 0.5 ? pressure : undefined };
    const { tilt, orientation } = leanOf(sample.tiltX, sample.tiltY);
    const lean = stepOf(press, sample, cosDegrees(orientation), sinDegrees(orientation));
    const angles = { tilt: rounded(tilt, 100), orientation: rounded(atan2Degrees(lean.y, lean.x), 100) };
    return { ...input, toolType: 'stylus', pressure, ...angles };
  }

  function isPalm({ pointerType, native }: ControlPointerEvent): boolean {
    if (!values.palmRejection || pointerType !== 'touch') return false;
    const isPenDown = [...presses.values()].some((press) => press.pointerType === 'pen');
    return isPenDown || Math.max(native.width, native.height) > PALM_WIDTH;
  }

  function drop(press: InkPress): void {
    press.stroke?.cancel();
    press.stroke = null;
  }

  function end(event: ControlPointerEvent, finish: (press: InkPress) => void): void {
    const press = presses.get(event.pointerId);
    presses.delete(event.pointerId);
    if (press) finish(press);
    else event.pass();
  }

  function toolFor(event: ControlPointerEvent): Tool | null {
    if (event.isTaken) return null;
    const chosen = values.nextBrush?.(event);
    if (chosen === undefined) return event.button === 0 ? canvas.brush : null;
    return chosen === null || isTool(chosen)
      ? chosen
      : reject('InkCanvas', "nextBrush's result", A_TOOL, chosen);
  }

  return {
    onPointerDown(event) {
      const { pointerId, pointerType, x, y } = event;
      const strokeToWorld = values.strokeToWorld ?? AffineTransform.identity;
      const press: InkPress = {
        stroke: null,
        pointerType,
        worldToStroke: strokeToWorld.inverse(),
        last: { x, y },
      };
      if (isPalm(event)) return void presses.set(pointerId, press);
      const brush = toolFor(event);
      if (!brush) return event.pass();
      const step = stepOf(press, event, 1, 0);
      const unitLength = CENTIMETRES_PER_PIXEL / Math.hypot(step.x, step.y);
      const noiseSeed = Math.floor(Math.random() * 2 ** 32);
      press.stroke = canvas.start(inputOf(press, event), { brush, strokeToWorld, unitLength, noiseSeed });
      presses.set(pointerId, press);
      if (pointerType !== 'pen' || !values.palmRejection) return;
      for (const other of presses.values()) if (other.pointerType === 'touch') drop(other);
    },
    onPointerMove(event) {
      const press = presses.get(event.pointerId);
      if (!press) return event.pass();
      if (event.isTaken || isPalm(event)) drop(press);
      const read = (samples: readonly PointerSample[]): StrokeInput[] =>
        samples.map((sample) => inputOf(press, sample));
      press.stroke?.add(read(event.coalesced), read(event.predicted));
      press.last = event;
    },
    onPointerUp(event) {
      end(event, (press) => {
        // A pointer that has lifted reports no pressure and no tilt, so the last real readings are kept.
        const { x, y, time } = inputOf(press, event);
        press.stroke?.finish(event.x === press.last.x && event.y === press.last.y ? [] : { x, y, time });
      });
    },
    onPointerCancel: (event) => end(event, drop),
    // This follows every release, even one that a control inside has kept to itself.
    onPointerLeave: (event) => end(event, (press) => press.stroke?.finish()),
  };
}
