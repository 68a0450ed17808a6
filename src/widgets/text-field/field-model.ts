import { batch, computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { currentOwner, runWithOwner } from '../../reactive/owner.js';
import type { Scope } from '../../scene/area.js';
import type { PropError } from '../../scene/prop-error.js';
import type { Caret } from '../../text/editing/row.js';
import { readProps } from '../../text/read-props.js';
import { bind, type WidgetValue } from '../props.js';
import { secretMaskOf } from './mask.js';
import {
  DEFAULT_OPTIONS,
  OPTION_READERS,
  type FieldOptions,
  type TextFieldProps,
  type TextSelection,
} from './props.js';

const AT_END: TextSelection = { start: Infinity, end: Infinity };

/** A field's options, text and selection. It needs no DOM. Make it while the field's component runs. */
export class FieldModel {
  readonly owner = currentOwner()!;
  readonly value: WidgetValue<string>;
  readonly givenSelection: WidgetValue<TextSelection>;
  /** What an input method is working on, and the whole text meanwhile, which the app's value may lag behind. */
  readonly composition = signal<(TextSelection & { readonly text: string }) | null>(null);
  /** The last caret that a pointer or our own keys placed, which knows the side that it is on. */
  readonly #placed = signal<Caret | null>(null);

  constructor(
    readonly props: ReadonlySignal<TextFieldProps>,
    readonly scope: Scope,
  ) {
    this.value = bind(
      () => props.value.value,
      () => '',
      scope,
    );
    // By its numbers, so that an equal selection in a new object does not move the caret back.
    let last: TextFieldProps['selection'];
    const selection = (): typeof last =>
      (last = isSameSelection(last, props.value.selection) ? last : props.value.selection);
    this.givenSelection = bind(selection, () => AT_END, scope);
  }

  /** A bad option has its default here, and is in `faults`. */
  readonly #read = computed(() => {
    const faults: PropError[] = [];
    const own = this.run(() =>
      readProps('TextField', this.props.value, OPTION_READERS, this.scope, (fault) => faults.push(fault)),
    );
    const options = { ...DEFAULT_OPTIONS, ...own };
    return { options: { ...options, multiline: options.multiline && options.type !== 'password' }, faults };
  });

  get options(): FieldOptions {
    return this.#read.value.options;
  }

  get faults(): readonly PropError[] {
    return this.#read.value.faults;
  }

  readonly isMultiline = computed(() => this.options.multiline);
  readonly isSecret = computed(() => this.options.type === 'password');

  /** The app's value, with line ends as an element would hold them. */
  readonly appText = computed(() => {
    const value: unknown = this.run(() => this.value.get());
    return typeof value === 'string' ? value.replace(/\r\n?|\n/g, this.isMultiline.value ? '\n' : ' ') : '';
  });

  readonly text = computed(() => this.composition.value?.text ?? this.appText.value);
  readonly mask = computed(() => secretMaskOf(this.text.value, this.isSecret.value));

  /** Within the text. */
  readonly selection = computed((): TextSelection => {
    const { start, end } = this.run(() => this.givenSelection.get());
    const within = (offset: number): number =>
      Math.max(Math.min(Math.floor(offset), this.text.value.length), 0) || 0;
    return { start: within(start), end: within(end) };
  });

  /** The fixed end of the selection, in the text that is shown. */
  get anchor(): number {
    return this.mask.value.toShown(this.selection.value.start);
  }

  /** The moving end of the selection, in the text that is shown. */
  get caret(): Caret {
    const offset = this.mask.value.toShown(this.selection.value.end);
    return this.#placed.value?.offset === offset ? this.#placed.value : { offset };
  }

  /** Selects a part of the text that is shown. */
  select(anchor: number, caret: Caret): void {
    const { toValue } = this.mask.value;
    batch(() => {
      this.setSelection({ start: toValue(anchor), end: toValue(caret.offset) });
      this.#placed.value = caret;
    });
  }

  setSelection(selection: TextSelection): void {
    if (
      isSameSelection(
        selection,
        this.run(() => this.givenSelection.get()),
      )
    )
      return;
    this.givenSelection.set(selection);
    this.#placed.value = null;
  }

  /** Runs a task in the field's component, whose contexts a prop's function may read. */
  run<T>(task: () => T): T {
    return runWithOwner(this.owner, task);
  }
}

function isSameSelection(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b] as (Partial<TextSelection> | undefined)[];
  return first?.start !== undefined && first.start === second?.start && first.end === second.end;
}
