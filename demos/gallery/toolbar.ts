// Plain HTML inputs for a demo's toolbar. Those that follow a signal stop when the demo is left.
import { effect, type Signal } from 'drawscope';

const bindings: (() => void)[] = [];
const bind = (update: () => void) => bindings.push(effect(update));

export function releaseToolbar(): void {
  for (const release of bindings.splice(0)) release();
}

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return element('button', { onclick }, label);
}

/** A labelled value, kept up to date with the signals that `text` reads. */
export function readout(label: string, text: () => string): HTMLElement {
  const value = element('b');
  bind(() => void (value.textContent = text()));
  return element('span', { className: 'readout' }, `${label} `, value);
}

export function slider(
  label: string,
  value: Signal<number>,
  min: number,
  max: number,
  step = 1,
): HTMLElement {
  const input = element('input', { type: 'range', min: `${min}`, max: `${max}`, step: `${step}` });
  input.oninput = () => (value.value = input.valueAsNumber);
  bind(() => void (input.valueAsNumber = value.value));
  return element('label', {}, label, input);
}

export function checkbox(label: string, isChecked: Signal<boolean>): HTMLElement {
  const input = element('input', { type: 'checkbox' });
  input.onchange = () => (isChecked.value = input.checked);
  bind(() => void (input.checked = isChecked.value));
  return element('label', {}, input, label);
}

export function select<T extends string>(
  label: string,
  value: Signal<T>,
  options: readonly T[],
): HTMLElement {
  const input = element('select', {}, ...options.map((option) => new Option(option)));
  input.onchange = () => (value.value = options[input.selectedIndex]);
  bind(() => void (input.value = value.value));
  return element('label', {}, label, input);
}

/** A button that asks for a file. */
export function fileButton(label: string, accept: string, onFile: (file: File) => void): HTMLElement {
  const input = element('input', { type: 'file', accept, hidden: true });
  input.onchange = () => {
    if (input.files?.length) onFile(input.files[0]);
    // So that choosing the same file again counts as a change.
    input.value = '';
  };
  return element(
    'span',
    {},
    button(label, () => input.click()),
    input,
  );
}
