// Tells assistive technology what a control is.
import { effect, untracked } from '@preact/signals-core';
import { Mirror } from '../../accessibility/mirror.js';
import { canvasOf } from '../../accessibility/page.js';
import type { Reflection } from '../../accessibility/reflection.js';
import { LiveControl, type ControlSemantics } from '../control/live-control.js';
import { isCheckable, isSelectable } from '../control/roles.js';

type AriaValues = Record<string, string | number | boolean | null | undefined>;

function attributesOf(control: LiveControl): AriaValues {
  const { label, description, tooltip, selected, checked, value, min, max, tabStop, aria } = control.values;
  const role = control.values.role ?? 'group';
  const hint = typeof tooltip === 'string' ? tooltip : null;
  const isToggle = role === 'button' && control.node.props.selected !== undefined;
  const isField = control.values.field !== null;
  const attributes: AriaValues = {
    id: control.elementId,
    role: isField ? control.values.role : role,
    tabindex: control.canFocus && tabStop ? 0 : control.canFocus || isField ? -1 : null,
    disabled: isField && !control.isEnabled ? '' : null,
    'aria-label': label,
    'aria-description': description ?? (hint === label ? null : hint),
    'aria-disabled': control.isEnabled ? null : true,
    'aria-checked': isCheckable(role) ? (checked ?? selected) : checked,
    'aria-selected': isSelectable(role) ? selected : null,
    'aria-pressed': isToggle ? selected : null,
    [typeof value === 'string' ? 'aria-valuetext' : 'aria-valuenow']: value,
    'aria-valuemin': min,
    'aria-valuemax': max,
  };
  for (const [name, each] of Object.entries(aria ?? {}))
    attributes[name] = each instanceof LiveControl ? each.identify() : (each as AriaValues[string]);
  return attributes;
}

function answersPointers({ isFocusable, clicks, drags, values }: LiveControl): boolean {
  const { tooltip, onPointerDown, onPointerUp, onPointerMove, onPointerEnter, onContextMenu } = values;
  const others = tooltip ?? onPointerDown ?? onPointerUp ?? onPointerMove ?? onPointerEnter ?? onContextMenu;
  return isFocusable || clicks || drags || others !== null;
}

/** A control's element in the mirror. */
class Semantics implements ControlSemantics {
  readonly element: HTMLElement;
  readonly #reflection: Reflection;
  readonly #stop: () => void;
  #written: AriaValues = {};

  constructor(private readonly control: LiveControl) {
    const { node, values } = control;
    const mirror = node.scene.service(Mirror);
    // The rows of a long list come and go on every frame while it scrolls.
    const isPassing = values.aria?.['aria-posinset'] !== undefined && !control.isFocusable && !control.clicks;
    this.#reflection = mirror.add(node, null, !isPassing);
    const field = values.field?.(canvasOf(node.scene).ownerDocument);
    if (field) this.#reflection.holdField(field);
    field?.addEventListener('focus', () => mirror.everyFrame.add(this.#reflection));
    field?.addEventListener('blur', () => mirror.everyFrame.delete(this.#reflection));
    this.element = field ?? this.#reflection.element;
    controls.set(this.#reflection.element, control);
    controls.set(this.element, control);
    // The controls around it can disable it without its own props changing.
    this.#stop = effect(() => {
      void (control.isEnabled && control.isInteractive);
      untracked(() => this.update());
    });
  }

  update(): void {
    const { control, element } = this;
    const attributes = attributesOf(control);
    for (const name in { ...this.#written, ...attributes }) {
      const value = attributes[name] ?? null;
      if (value === (this.#written[name] ?? null)) continue;
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, String(value));
    }
    this.#written = attributes;
    this.#reflection.takesPointers = control.isInteractive && answersPointers(control);
  }

  dispose(): void {
    const { node } = this.control;
    this.#stop();
    node.scene.service(Mirror).remove(node);
  }
}

const controls = /* @__PURE__ */ new WeakMap<EventTarget, LiveControl>();

/** The control that an element of the mirror stands for. */
export function controlBehind(element: EventTarget | null): LiveControl | undefined {
  return controls.get(element!);
}

/** Gives a control an element if it has a role or takes the focus, and otherwise none. */
export function describeToScreenReaders(control: LiveControl): void {
  const isWanted = control.values.role !== null || control.values.field !== null || control.isFocusable;
  if (isWanted && control.semantics) return control.semantics.update();
  const drop = (): void => {
    control.semantics?.dispose();
    control.semantics = null;
  };
  if (!isWanted) return drop();
  control.semantics = new Semantics(control);
  control.node.owner.addCleanup(drop);
}
