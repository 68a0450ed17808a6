import { batch, type ReadonlySignal } from '@preact/signals-core';
import { Show } from '../../nodes/show.js';
import { currentOwner, runWithOwner } from '../../reactive/owner.js';
import type { Scope } from '../../scene/area.js';
import { component, type Child, type Prop } from '../../scene/description.js';
import { bind } from '../props.js';

/** Why a popup asks to close: Escape, a press outside it, Tab leaving it, or a choice from a menu. */
export type DismissReason = 'escape' | 'outside' | 'tab' | 'select';

/** The props of anything that opens and closes. */
export interface OpenProps {
  /** A writable signal is set to false when it is dismissed. A plain value is where it starts. Default true. */
  open?: Prop<boolean>;
  /** The user asked to close it. If `open` is a function or a read-only signal, closing it is up to you. */
  onDismiss?(reason: DismissReason): void;
}

/** Gives a way to call the app's handlers as the current component, so that an animation outlives the popup that began it. */
export function useLastingOwner(): (task: () => void) => void {
  const owner = currentOwner();
  return (task) => batch(() => runWithOwner(owner, task));
}

/** Runs `body` as a component each time that a popup opens. */
export function whileOpen(
  props: ReadonlySignal<OpenProps>,
  scope: Scope,
  body: (dismiss: (reason: DismissReason) => void) => void,
): Child {
  const open = bind(
    () => props.value.open,
    () => props.value.open === undefined,
    scope,
  );
  const lasting = useLastingOwner();
  const dismiss = (reason: DismissReason): void =>
    lasting(() => {
      open.set(false);
      props.value.onDismiss?.(reason);
    });
  const Open = component(function Open() {
    body(dismiss);
    return null;
  });
  return Show({ when: () => open.get(), children: Open() });
}
