import type { ColorLike } from '../../color/parse-color.js';
import type { ControlProps } from '../../input/control-props.js';
import type { Prop } from '../../scene/description.js';
import { PropError } from '../../scene/prop-error.js';
import { boolean, number, oneOf, optional, refuse, type Readers } from '../../scene/readers.js';
import type { Reactive, TextStyle } from '../../text/style.js';
import type { WidgetProps } from '../props.js';

const TYPES = ['text', 'password', 'email', 'url', 'tel', 'search', 'number'] as const;

/** What a field is for. `'password'` hides the text; the others choose a phone's keyboard, and check nothing. */
export type TextFieldType = (typeof TYPES)[number];

/** A part of a field's value, in code units. With `start` equal to `end`, it is the caret. */
export interface TextSelection {
  /** Where it was begun. */
  readonly start: number;
  /** The end that moves, which is before `start` if it was made backwards. */
  readonly end: number;
}

export const FONT_PROPS = [
  'fontFamily',
  'fontSize',
  'fontWeight',
  'fontStyle',
  'letterSpacing',
  'lineHeight',
  'textAlign',
  'direction',
] as const;

/** The props of `TextField`. Its font is inherited, as that of `Text` is. */
export interface TextFieldProps
  extends
    WidgetProps,
    Pick<ControlProps, 'background' | 'stroke' | 'strokeWidth' | 'cornerRadius'>,
    Reactive<Pick<TextStyle, (typeof FONT_PROPS)[number]>> {
  /** A writable signal is kept up to date. A plain value is where it starts. Default: empty. */
  value?: Prop<string>;
  /** A hint that shows while it is empty. */
  placeholder?: Prop<string>;
  /** Whether it wraps, and Enter starts a new line. A password never does. Default false. */
  multiline?: Prop<boolean>;
  /** How many lines tall a `multiline` field is at least, unless it has a `height`. Default 3. */
  minLines?: Prop<number>;
  /** How many lines it grows to before it scrolls. Default 8. */
  maxLines?: Prop<number>;
  /** Default `'text'`. */
  type?: Prop<TextFieldType>;
  /** When true, the text can be selected and copied, but not changed. Default false. */
  readOnly?: Prop<boolean>;
  /** The most code units that the user can enter, as in HTML. Default: no limit. */
  maxLength?: Prop<number | null>;
  /** Kept as `value` is. Default: the caret, at the end. */
  selection?: Prop<TextSelection>;
  /** Selects all of the text whenever it takes the focus, except by a press. Default false. */
  selectOnFocus?: Prop<boolean>;
  /** HTML's attribute, such as `'username'`, by which the browser fills it in. */
  autoComplete?: Prop<string | null>;
  /** HTML's attribute, for autofill and for a form around the stage. */
  name?: Prop<string | null>;
  /** HTML's attribute, such as `'numeric'`, which chooses a phone's keyboard. Default: by `type`. */
  inputMode?: Prop<string | null>;
  /** HTML's attribute, such as `'send'`, which labels a phone's Enter key. */
  enterKeyHint?: Prop<string | null>;
  /** The colour of its text and caret. Default: the theme's `textColor`. */
  foreground?: Prop<ColorLike>;
  /** Room around the text. Default: 10 at the sides and 8 above and below. */
  padding?: Prop<number | { horizontal?: number; vertical?: number }>;
  /** The user changed the text. */
  onChange?(value: string): void;
  /** The user pressed Enter, or in a `multiline` field Control or Command with it. */
  onSubmit?(value: string): void;
}

/** The props that only a field has, once read. */
export interface FieldOptions {
  readonly placeholder: string;
  readonly multiline: boolean;
  readonly minLines: number;
  readonly maxLines: number;
  readonly type: TextFieldType;
  readonly readOnly: boolean;
  readonly maxLength: number | null;
  readonly selectOnFocus: boolean;
  readonly autoComplete: string | null;
  readonly name: string | null;
  readonly inputMode: string | null;
  readonly enterKeyHint: string | null;
  readonly padding: { readonly horizontal: number; readonly vertical: number };
}

export const DEFAULT_OPTIONS: FieldOptions = {
  placeholder: '',
  multiline: false,
  minLines: 3,
  maxLines: 8,
  type: 'text',
  readOnly: false,
  maxLength: null,
  selectOnFocus: false,
  autoComplete: null,
  name: null,
  inputMode: null,
  enterKeyHint: null,
  padding: { horizontal: 10, vertical: 8 },
};

const string = (value: unknown): string => (typeof value === 'string' ? value : refuse('a string'));

function count(least: number): (value: unknown) => number {
  return (value) =>
    value === Infinity || (Number.isInteger(value) && (value as number) >= least)
      ? (value as number)
      : refuse(`a whole number of at least ${least}`);
}

function padding(value: unknown): FieldOptions['padding'] {
  const sides = typeof value === 'object' && value ? value : { horizontal: value, vertical: value };
  const { horizontal, vertical, ...others } = { ...DEFAULT_OPTIONS.padding, ...sides };
  if (Object.keys(others).length) refuse('a number, or { horizontal, vertical }');
  return { horizontal: Math.max(number(horizontal), 0), vertical: Math.max(number(vertical), 0) };
}

export const OPTION_READERS: Readers<FieldOptions> = /* @__PURE__ */ (() => ({
  placeholder: optional(string, ''),
  multiline: boolean,
  minLines: (value) => number(count(1)(value)),
  maxLines: count(1),
  type: oneOf(TYPES),
  readOnly: boolean,
  maxLength: optional(count(0)),
  selectOnFocus: boolean,
  autoComplete: optional(string),
  name: optional(string),
  inputMode: optional(string),
  enterKeyHint: optional(string),
  padding,
}))();

export function checkValues(value: unknown, selection: TextSelection): void {
  const fail = (prop: string, given: unknown, expected: string): never => {
    throw new PropError('TextField', prop, given, new TypeError(`expected ${expected}`));
  };
  if (typeof value !== 'string') fail('value', value, 'a string');
  if (![selection.start, selection.end].every((offset) => offset >= 0))
    fail('selection', selection, 'a start and an end of at least 0');
}
