// Turns a canvas's pointer and keyboard events into hovers, taps, pans and zooms.
import type { Point } from 'drawscope';

export interface Gestures {
  hover(point: Point | null): void;
  tap(point: Point): void;
  pan(dx: number, dy: number): void;
  /** Without a point, about the middle. */
  zoom(factor: number, point?: Point): void;
}

/** A press that moves further than this, in pixels, is no tap. */
const TAP_SLOP = 5;
const KEY_STEP = 60;

export function listen(canvas: HTMLCanvasElement, on: Gestures): void {
  const pressed = new Map<number, Point>();
  const pointOf = (event: MouseEvent) => ({ x: event.offsetX, y: event.offsetY });
  const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
  let travelled = 0;

  canvas.style.touchAction = 'none';
  canvas.onpointerdown = (event) => {
    if (event.button) return;
    travelled = pressed.size ? Infinity : 0;
    pressed.set(event.pointerId, pointOf(event));
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    const [last, point] = [pressed.get(event.pointerId), pointOf(event)];
    if (!last) return on.hover(point);
    const other = [...pressed.values()].find((position) => position !== last);
    pressed.set(event.pointerId, point);
    travelled += distance(last, point);
    if (other) on.zoom(distance(point, other) / distance(last, other) || 1, other);
    else on.pan(point.x - last.x, point.y - last.y);
  };
  canvas.onpointerup = (event) => {
    if (pressed.delete(event.pointerId) && travelled < TAP_SLOP) on.tap(pointOf(event));
  };
  canvas.onpointercancel = (event) => pressed.delete(event.pointerId);
  canvas.onpointerleave = (event) => event.pointerType === 'touch' || on.hover(null);
  canvas.onwheel = (event) => {
    event.preventDefault();
    on.zoom(
      Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : event.ctrlKey ? 0.01 : 0.003)),
      pointOf(event),
    );
  };

  const keys: Record<string, () => void> = {
    ArrowLeft: () => on.pan(KEY_STEP, 0),
    ArrowRight: () => on.pan(-KEY_STEP, 0),
    ArrowUp: () => on.pan(0, KEY_STEP),
    ArrowDown: () => on.pan(0, -KEY_STEP),
    '+': () => on.zoom(2),
    '-': () => on.zoom(0.5),
  };
  canvas.tabIndex = 0;
  canvas.style.outlineOffset = '-2px';
  canvas.onkeydown = (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  };
}
