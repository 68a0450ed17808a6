import { computed, untracked } from '@preact/signals-core';
import type { ControlHandlers } from '../../input/control-props.js';
import { stableComponent } from '../../nodes/stable-component.js';
import { effect, onCleanup } from '../../reactive/lifecycle.js';
import { component, type Child } from '../../scene/description.js';
import { framed } from '../frame.js';
import { joinHandlers } from '../handlers.js';
import { given } from '../props.js';
import { themed } from '../theme.js';
import { FieldModel } from './field-model.js';
import { FieldView } from './field-view.js';
import { HiddenInput } from './hidden-input.js';
import { fieldKeys } from './keys.js';
import { FieldLook } from './look.js';
import { fieldPointers } from './pointers.js';
import { checkValues, DEFAULT_OPTIONS, FONT_PROPS, type TextFieldProps } from './props.js';

const OTHER_OWN_PROPS = [
  'value',
  'selection',
  'foreground',
  'background',
  'stroke',
  'strokeWidth',
  'onChange',
  'onSubmit',
];

/** The props that go on to the control. A password must not be among them. */
function controlPropsOf(props: TextFieldProps): object {
  const own: readonly string[] = [...Object.keys(DEFAULT_OPTIONS), ...FONT_PROPS, ...OTHER_OWN_PROPS];
  return given(Object.fromEntries(Object.entries(props).filter(([name]) => !own.includes(name))));
}

/** Mounts its children afresh when its `key` changes. */
const Keyed = /* @__PURE__ */ component((props: { children: Child }) => props.children);

/**
 * Text that the user edits, on one line or many. It is drawn in the scene, while a hidden input supplies
 * composition, a phone's keyboard, the clipboard, undo and autofill. It is 200 wide unless you size it.
 *
 * @example
 * <TextField label="Name" placeholder="Ada Lovelace" value={name} onSubmit={save} />
 */
export const TextField = /* @__PURE__ */ stableComponent<TextFieldProps>(function TextField(props, scope) {
  const model = new FieldModel(props, scope);
  const view = new FieldView(model);
  const look = FieldLook({ model, view });
  const check = computed(() => {
    const [fault] = [...model.faults, ...view.faults];
    if (fault) throw fault;
    model.run(() => checkValues(model.value.get(), model.givenSelection.get()));
  });

  let input: HiddenInput | null = null;
  function field(document: Document): HTMLElement {
    input?.dispose();
    return (input = untracked(() => new HiddenInput(document, model, view))).element;
  }
  onCleanup(() => input?.dispose());

  effect(() => {
    if (view.control.value?.focused.value) view.revealCaret();
  });

  const handlers: ControlHandlers = {
    ...fieldPointers(model, view),
    onKeyDown: fieldKeys(model, view),
    onFocus() {
      if (model.options.selectOnFocus) model.setSelection({ start: 0, end: model.text.value.length });
      else input?.takeSelection();
    },
    onBlur: () => model.isMultiline.value || view.scrollTo(0),
  };
  const height = (): number => view.naturalHeight;

  return () => {
    void check.value;
    const rest = controlPropsOf(props.value);
    const isMultiline = model.isMultiline.value;
    const control = framed({
      cursor: 'text',
      width: 200,
      height,
      focusRing: false,
      cornerRadius: themed('cornerRadius'),
      ...rest,
      ...joinHandlers(rest, handlers),
      dragAxis: isMultiline ? 'y' : 'x',
      field,
      children: look,
    });
    return Keyed({ key: isMultiline, children: control });
  };
});
