// The real `<input>` or `<textarea>` behind a field. The browser edits it, and the model follows.
import { batch, effect, untracked } from '@preact/signals-core';
import type { FieldModel } from './field-model.js';
import type { FieldView } from './field-view.js';
import { overlayStyle, scrollLike } from './overlay.js';
import type { FieldOptions, TextSelection } from './props.js';

export type InputElement = HTMLInputElement | HTMLTextAreaElement;

/** HTML's limit for `maxlength`. */
const MOST_LENGTH = 2 ** 31 - 1;

/** Only `text` and `password` inputs tell their selection and keep any value, so other types are only hinted. */
function attributesOf(options: FieldOptions): Record<string, string | number | null> {
  const { type, multiline, maxLength } = options;
  const isProse = type === 'text' || type === 'search';
  const hint = type === 'text' || type === 'password' ? null : type;
  return {
    type: multiline ? null : type === 'password' ? type : 'text',
    inputmode: options.inputMode ?? (hint === 'number' ? 'decimal' : hint),
    autocomplete: options.autoComplete ?? (isProse || type === 'number' ? null : hint),
    autocapitalize: isProse ? null : 'none',
    autocorrect: isProse ? null : 'off',
    enterkeyhint: options.enterKeyHint,
    name: options.name,
    placeholder: options.placeholder || null,
    readonly: options.readOnly ? '' : null,
    maxlength: maxLength !== null && maxLength <= MOST_LENGTH ? maxLength : null,
    // Nobody would see the marks, and checking a long text takes time.
    spellcheck: 'false',
  };
}

function selectionOf(element: InputElement): TextSelection {
  const [start, end] = [element.selectionStart ?? 0, element.selectionEnd ?? 0];
  return element.selectionDirection === 'backward' ? { start: end, end: start } : { start, end };
}

export class HiddenInput {
  readonly element: InputElement;
  /** While an input method composes: where it began, and what it has so far. */
  #composing: { readonly start: number; data: string } | null = null;
  /** What the app's value was once it had been told of the last edit. */
  #answer: string | null = null;
  readonly #stops: (() => void)[] = [];
  readonly #listening = new AbortController();

  constructor(
    document: Document,
    private readonly model: FieldModel,
    private readonly view: FieldView,
  ) {
    const element = (this.element = document.createElement(model.isMultiline.peek() ? 'textarea' : 'input'));
    // Some password managers send only `change`.
    for (const type of ['input', 'change']) this.#on(element, type, () => this.#takeInput());
    this.#on(
      element,
      'compositionstart',
      () => (this.#composing = { start: element.selectionStart ?? 0, data: '' }),
    );
    this.#on(
      element,
      'compositionupdate',
      (event) => this.#composing && (this.#composing.data = (event as CompositionEvent).data),
    );
    for (const type of ['compositionend', 'blur']) this.#on(element, type, () => this.#endComposition());
    // Browsers differ in where they send `selectionchange`, and all send it late.
    for (const type of ['selectionchange', 'select', 'keydown', 'keyup'])
      this.#on(element, type, () => this.takeSelection());
    this.#on(document, 'selectionchange', () => this.#hasFocus && this.takeSelection());
    this.#on(element, 'scroll', () => this.#followScroll());

    this.#follow(() => {
      for (const [name, value] of Object.entries(attributesOf(model.options))) {
        if (value === null) element.removeAttribute(name);
        else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
      }
    });
    this.#follow(() => {
      if (model.appText.value !== this.#answer) untracked(() => this.#takeNewValue());
    });
    this.#follow(() => this.#write(model.text.value, model.selection.value));
    this.#follow(() => Object.assign(element.style, overlayStyle(model, view)));
    this.#follow(() => {
      if (!view.control.value?.focused.value) return;
      const dir = view.layout.value.rowOf(model.caret).base ? 'rtl' : 'ltr';
      if (element.dir !== dir) element.dir = dir;
      this.#followScroll();
    });
  }

  dispose(): void {
    this.#listening.abort();
    for (const stop of this.#stops) stop();
    this.model.composition.value = null;
  }

  takeSelection(): void {
    if (this.element.value !== this.model.text.value) return;
    const [own, known] = [selectionOf(this.element), this.model.selection.value];
    if (own.start !== known.start || own.end !== known.end) this.model.setSelection(own);
  }

  get #hasFocus(): boolean {
    return (this.element.getRootNode() as Document).activeElement === this.element;
  }

  /** As in HTML, a value that the app sets of its own accord ends any composition, and puts the caret at the end. */
  #takeNewValue(): void {
    const { model } = this;
    const { length } = (this.#answer = model.appText.value);
    this.#composing = model.composition.value = null;
    if (model.props.value.selection === undefined) model.setSelection({ start: length, end: length });
  }

  #takeInput(): void {
    const { element, model } = this;
    const text = element.value;
    const selection = selectionOf(element);
    const hasChanged = text !== model.text.value;
    model.composition.value = this.#composing && { ...this.#composedRange(text, selection.end), text };
    model.setSelection(selection);
    try {
      if (!hasChanged) return;
      model.value.set(text);
      model.props.value.onChange?.(text);
    } finally {
      this.#answer = model.appText.value;
      if (!this.#composing) this.#acceptAnswer(text, selection);
    }
  }

  /** A phone's keyboard may reopen a word that was there before, so the composition need not start where it began. */
  #composedRange(text: string, caret: number): TextSelection {
    const { start: begun, data } = this.#composing!;
    const start = text.startsWith(data, begun) ? begun : text.lastIndexOf(data, caret);
    return start < 0 ? { start: 0, end: 0 } : { start, end: start + data.length };
  }

  #endComposition(): void {
    if (!this.#composing) return;
    // Firefox sends the last `input` after this.
    this.#takeInput();
    this.#composing = this.model.composition.value = null;
    this.#acceptAnswer(this.element.value, selectionOf(this.element));
  }

  /** The app may have refused or rewritten what was typed. The caret then keeps its distance from the end. */
  #acceptAnswer(typed: string, { start, end }: TextSelection): void {
    const { model } = this;
    const text = model.text.value;
    if (text === typed) return;
    const growth = text.length - typed.length;
    const { value: now } = model.selection;
    const isMovedByApp = now.start !== Math.min(start, text.length) || now.end !== Math.min(end, text.length);
    if (!isMovedByApp)
      model.setSelection({ start: Math.max(start + growth, 0), end: Math.max(end + growth, 0) });
    this.#write(text, model.selection.value);
  }

  /** Writes only what differs, since a new value clears the browser's undo history and a new selection ends a composition. */
  #write(text: string, { start, end }: TextSelection): void {
    const { element } = this;
    if (element.value !== text) element.value = text;
    const own = selectionOf(element);
    if (own.start === start && own.end === end) return;
    element.setSelectionRange(
      Math.min(start, end),
      Math.max(start, end),
      end < start ? 'backward' : 'forward',
    );
  }

  #followScroll(): void {
    scrollLike(this.element, this.model, this.view);
  }

  #follow(task: () => unknown): void {
    this.#stops.push(effect(() => this.#guard(task)));
  }

  #on(target: EventTarget, type: string, task: (event: Event) => unknown): void {
    const listener = (event: Event): void =>
      this.#guard(() => batch(() => untracked(() => this.model.run(() => task(event)))));
    target.addEventListener(type, listener, { signal: this.#listening.signal });
  }

  #guard(task: () => unknown): void {
    try {
      task();
    } catch (error) {
      this.model.owner.environment.report(error);
    }
  }
}
