// Tells assistive technology what a control is.
import { effect, untracked } from '@preact/signals-core';
import { Mirror } from '../mirror/mirror.js';
import type { Reflection } from '../mirror/reflection.js';
import type { LiveControl } from './live-control.js';
import { isCheckable, isSelectable } from './roles.js';

type Attributes = Record<string, string | number | boolean | null | undefined>;

function attributesOf(control: LiveControl): Attributes {
  const { label, description, tooltip, selected, checked, value, min, max, tabStop, aria } = control.values;
  const role = control.values.role ?? 'group';
  const hint = typeof tooltip === 'string' ? tooltip : null;
  const isToggle = role === 'button' && control.node.props.selected !== undefined;
  return {
    role,
    tabindex: control.canFocus ? (tabStop ? 0 : -1) : null,
    'aria-label': label,
    'aria-description': description ?? (hint === label ? null : hint),
    'aria-disabled': control.isEnabled ? null : true,
    'aria-checked': isCheckable(role) ? (checked ?? selected) : checked,
    'aria-selected': isSelectable(role) ? selected : null,
    'aria-pressed': isToggle ? selected : null,
    [typeof value === 'string' ? 'aria-valuetext' : 'aria-valuenow']: value,
    'aria-valuemin': min,
    'aria-valuemax': max,
    ...aria,
  };
}

function answersPointers({ isFocusable, clicks, drags, values }: LiveControl): boolean {
  const { tooltip, onPointerDown, onPointerUp, onPointerMove, onPointerEnter, onContextMenu } = values;
  const others = tooltip ?? onPointerDown ?? onPointerUp ?? onPointerMove ?? onPointerEnter ?? onContextMenu;
  return isFocusable || clicks || drags || others !== null;
}

/** A control's element in the mirror. */
export class Semantics {
  readonly #reflection: Reflection;
  readonly #stop: () => void;
  #written: Attributes = {};

  constructor(private readonly control: LiveControl) {
    this.#reflection = control.node.scene.service(Mirror).add(control.node);
    controls.set(this.element, control);
    // The controls around it can disable it without its own props changing.
    this.#stop = effect(() => {
      void (control.isEnabled && control.isInteractive);
      untracked(() => this.update());
    });
  }

  get element(): HTMLElement {
    return this.#reflection.element;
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
  const isWanted = control.values.role !== null || control.isFocusable;
  if (isWanted && control.semantics) return control.semantics.update();
  const drop = (): void => {
    control.semantics?.dispose();
    control.semantics = null;
  };
  if (!isWanted) return drop();
  control.semantics = new Semantics(control);
  control.node.owner.addCleanup(drop);
}
