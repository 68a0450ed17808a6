/* global field */
import { beforeEach } from 'vitest';
import { useInput } from '../../input/support.js';
import { install } from './page.js';

export function useField() {
  const ui = useInput({ sharesRenderer: true, permissions: ['clipboard-read', 'clipboard-write'] });
  beforeEach(() => ui.run(install));
  return Object.assign(ui, {
    mount: (props) => ui.run((props) => field.mount(props), props),
    input: () => ui.page.getByRole('textbox'),
    value: () => ui.run(() => field.value.value),
    caret: () => ui.run(() => field.caret()),
    xAfter: (text) => ui.run((text) => field.xAfter(text), text),
    /** The selected text, or the offset of the caret. The hidden input must agree with the field. */
    selected: () =>
      ui.run(() => {
        const { selectionStart: start, selectionEnd: end, value } = document.activeElement;
        const own = field.selection.value ?? { start: value.length, end: value.length };
        if (Math.min(own.start, own.end) !== start || Math.max(own.start, own.end) !== end)
          return { own, start, end };
        return start === end ? start : value.slice(start, end);
      }),
    async press(...keys) {
      for (const key of keys) await ui.page.keyboard.press(key);
    },
  });
}
