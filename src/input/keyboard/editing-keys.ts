// Which keys belong to a real text field.

const EDITING_KEY = /^(Arrow.+|Home|End|Backspace|Delete|Insert|Dead|Copy|Cut|Paste|Undo|Redo)$/;
const MULTILINE_KEY = /^(Enter|PageUp|PageDown)$/;
/** Select all, the clipboard, undo and redo. */
const EDITING_SHORTCUT = /^[acvxyz]$/i;
/** The `keyCode` of a key that an input method takes. Safari marks the Enter that ends a composition only by this. */
const INPUT_METHOD = 229;

/** WebKit on Linux has no name for Tab with Shift held. */
export const keyOf = ({ key, code }: KeyboardEvent): string =>
  key === 'Unidentified' && code === 'Tab' ? code : key;

export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === INPUT_METHOD;

export function typesCharacter(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return [...event.key].length === 1 && !isShortcut;
}

/** Whether the `<input>` or `<textarea>` that the event is for would act on it. */
export function isEditingKey(event: KeyboardEvent): boolean {
  const { key } = event;
  const isMultiline = (event.target as Element).localName === 'textarea';
  return (
    typesCharacter(event) ||
    EDITING_KEY.test(key) ||
    EDITING_SHORTCUT.test(key) ||
    (isMultiline && MULTILINE_KEY.test(key))
  );
}
