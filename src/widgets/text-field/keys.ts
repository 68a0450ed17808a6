// The keys that depend on where lines wrap, and Enter. The hidden input acts on all others, as its system does.
import type { ControlKeyEvent } from '../../input/events.js';
import type { Caret } from '../../text/editing/row.js';
import { graphemeEndsIn } from '../../text/shaping/boundaries.js';
import type { FieldModel } from './field-model.js';
import type { FieldView } from './field-view.js';

export function fieldKeys(model: FieldModel, view: FieldView): (event: ControlKeyEvent) => void {
  /** The x that a run of moves up and down keeps to, for as long as the caret is where the last one left it. */
  let column: { readonly x: number; readonly caret: Caret } | null = null;

  function rowsAway(count: number, from: Caret): Caret {
    const layout = view.layout.value;
    const place = view.placeOf(from);
    const x = column?.caret === from ? column.x : place.x;
    const row = layout.rowAt(x, place.y + (count + 0.5) * view.rowHeight.value);
    const caret =
      row === layout.rowOf(from) ? { offset: count < 0 ? 0 : layout.text.length } : row.caretAt(x);
    column = { x, caret };
    return caret;
  }

  function destination({ key, shiftKey, ctrlKey, altKey, metaKey }: ControlKeyEvent): Caret | null {
    if (ctrlKey || altKey) return null;
    const { caret, anchor } = model;
    const row = view.layout.value.rowOf(caret);
    // Command with an arrow is a Mac's Home and End.
    const [home, end] = !metaKey
      ? ['Home', 'End']
      : row.base
        ? ['ArrowRight', 'ArrowLeft']
        : ['ArrowLeft', 'ArrowRight'];
    if (key === home) return { offset: row.start, touches: 'after' };
    if (key === end) return { offset: row.end, touches: 'before' };
    if (metaKey || !/^(Arrow|Page)(Up|Down)$/.test(key)) return null;

    const sign = key.endsWith('Up') ? -1 : 1;
    const from = !shiftKey && (anchor - caret.offset) * sign > 0 ? { offset: anchor } : caret;
    if (key.startsWith('Arrow')) return rowsAway(sign, from);
    const count = sign * Math.max(Math.round(view.room / view.rowHeight.value) - 1, 1);
    view.scrollTo(view.scrolled.value + count * view.rowHeight.value);
    return rowsAway(count, from);
  }

  /** Chromium moves no caret in a read-only input, which would leave a long line out of the keyboard's reach. */
  function readOnlyDestination({ key, shiftKey, ctrlKey, altKey, metaKey }: ControlKeyEvent): Caret | null {
    const layout = view.layout.value;
    const { text } = layout;
    if (key === 'Home' || key === 'End') return { offset: key === 'Home' ? 0 : text.length };
    if (ctrlKey || altKey || metaKey || !/^Arrow(Left|Right)$/.test(key)) return null;
    const { anchor, caret } = model;
    const { offset } = caret;
    const isForward = (key === 'ArrowLeft') === (layout.rowOf(caret).base === 1);
    if (!shiftKey && anchor !== offset) return { offset: (isForward ? Math.max : Math.min)(anchor, offset) };
    const row = layout.rowOf({ offset: isForward ? offset : offset - 1 });
    const stops = [row.start, ...graphemeEndsIn(text, row.start, Math.min(row.next, text.length))];
    return {
      offset: (isForward ? stops.find((at) => at > offset) : stops.findLast((at) => at < offset)) ?? offset,
    };
  }

  return (event) => {
    const { onSubmit } = model.props.value;
    const isMultiline = model.isMultiline.value;
    if (event.key === 'Enter' && onSubmit && (!isMultiline || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      return onSubmit(model.text.value);
    }
    const caret =
      (isMultiline && destination(event)) || (model.options.readOnly && readOnlyDestination(event));
    if (!caret) return event.pass();
    event.preventDefault();
    model.select(event.shiftKey ? model.anchor : caret.offset, caret);
  };
}
