// Selecting and scrolling by mouse, finger, pen and wheel.
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';
import type { ControlHandlers } from '../../input/control-props.js';
import type { ControlPointerEvent } from '../../input/events.js';
import type { Caret } from '../../text/editing/row.js';
import { wordAround } from '../../text/shaping/boundaries.js';
import type { FieldModel } from './field-model.js';
import type { FieldView } from './field-view.js';

/** What one, two and three presses in a row select by. */
const UNITS = ['grapheme', 'word', 'paragraph'] as const;
type Unit = (typeof UNITS)[number];

/** The most milliseconds, and stage pixels, between presses that count as being in a row. */
const REPEAT_TIME = 500;
const REPEAT_DISTANCE = 5;
const REPEAT_TAP_DISTANCE = 24;
const LONG_PRESS = 500;
/** How often the text scrolls on while a selection is held beyond its edge, in milliseconds. */
const SCROLL_INTERVAL = 50;

interface CaretRange {
  readonly from: Caret;
  readonly to: Caret;
}

function rangeAt(model: FieldModel, view: FieldView, point: Point, unit: Unit): CaretRange {
  const { row, x } = view.locate(point);
  if (unit === 'grapheme') {
    const caret = row.caretAt(x);
    return { from: caret, to: caret };
  }
  const { text } = model.mask.value;
  const at = row.graphemeAt(x);
  const start = at && text.lastIndexOf('\n', at - 1) + 1;
  const lineFeed = text.indexOf('\n', at);
  const end = lineFeed < 0 ? text.length : lineFeed;
  // Selecting a password by words would tell where its spaces are.
  const [from, to] =
    unit === 'word' && !model.isSecret.value && start < end ? wordAround(text, at) : [start, end];
  return { from: { offset: from, touches: 'after' }, to: { offset: to, touches: 'before' } };
}

/** The handlers of a field's control. Call it while the field's component runs. */
export function fieldPointers(model: FieldModel, view: FieldView): ControlHandlers {
  let last: { readonly event: ControlPointerEvent; readonly count: number } | null = null;
  /** The pointer that is selecting, and what it selected as it went down. */
  let hold: { readonly pointerId: number; readonly unit: Unit; readonly first: CaretRange } | null = null;
  /** A finger that is down, which may yet scroll instead. */
  let tap: ControlPointerEvent | null = null;
  /** How far the text had scrolled when the press began. */
  let scrolled = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function countPress(event: ControlPointerEvent): Unit {
    const reach = event.pointerType === 'mouse' ? REPEAT_DISTANCE : REPEAT_TAP_DISTANCE;
    const isRepeat =
      last &&
      event.time - last.event.time <= REPEAT_TIME &&
      Math.hypot(event.stageX - last.event.stageX, event.stageY - last.event.stageY) <= reach;
    last = { event, count: isRepeat ? Math.min(last!.count + 1, UNITS.length - 1) : 0 };
    return UNITS[last.count];
  }

  function extend(point: Point): void {
    const { unit, first } = hold!;
    const { from, to } = rangeAt(model, view, point, unit);
    if (from.offset < first.from.offset) model.select(first.to.offset, from);
    else model.select(first.from.offset, to.offset < first.to.offset ? first.to : to);
  }

  /** Beyond the edge, it selects only a little further at a time, and goes on for as long as the text scrolls. */
  function follow(point: Point): void {
    clearTimeout(timer);
    const { width, height } = view.size;
    const step = view.rowHeight.value;
    const [x, y] = [clamp(point.x, 0, width), clamp(point.y, 0, height)];
    const beyond = view.along(point.x - x, point.y - y);
    if (
      beyond &&
      view.scrollTo(view.scrolled.value + Math.sign(beyond) * Math.max(Math.abs(beyond) / 2, step / 2))
    )
      timer = setTimeout(() => follow(point), SCROLL_INTERVAL);
    extend(model.isMultiline.value ? { x: point.x, y } : { x, y });
  }

  function grab(event: ControlPointerEvent, unit: Unit): void {
    const keepsAnchor = event.shiftKey && event.control.focused.value;
    const anchor = { offset: model.anchor };
    // Taking the focus may select or scroll, and the press must have the last word.
    event.control.focus();
    view.scrollTo(scrolled);
    const first = keepsAnchor ? { from: anchor, to: anchor } : rangeAt(model, view, event, unit);
    hold = { pointerId: event.pointerId, unit, first };
    extend(event);
  }

  function letGo(): void {
    hold = tap = null;
    clearTimeout(timer);
  }
  model.owner.addCleanup(letGo);

  return {
    onPointerDown(event) {
      if (event.button || event.target !== event.control) return event.pass();
      const unit = countPress(event);
      scrolled = view.scrolled.value;
      // A single finger may be about to scroll, so it places the caret only when it lifts.
      if (event.pointerType === 'touch' && unit === 'grapheme') return void (tap = event);
      grab(event, unit);
      event.capture();
    },
    onPointerMove: (event) =>
      hold?.pointerId === event.pointerId ? follow({ x: event.x, y: event.y }) : event.pass(),
    onPointerUp(event) {
      if (tap?.pointerId === event.pointerId)
        grab(event, event.time - tap.time < LONG_PRESS ? 'grapheme' : 'word');
      letGo();
    },
    onPointerCancel: letGo,
    onDragStart(event) {
      if (!tap || !view.canScroll(view.along(-event.totalX, -event.totalY))) event.pass();
      if (tap) tap = last = null;
    },
    onDrag: ({ dx, dy }) => hold || view.scrollTo(view.scrolled.value + view.along(-dx, -dy)),
    onWheel(event) {
      // With Control held, the wheel zooms the page.
      if (event.ctrlKey || !view.scrollTo(view.scrolled.value + view.along(event.deltaX, event.deltaY)))
        event.pass();
    },
  };
}
