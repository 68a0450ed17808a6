// The handlers that report on the control itself, and cost nothing unless they are given.
import { effect } from '@preact/signals-core';
import type { LiveControl } from './live-control.js';
import { PaintWatcher } from './paint-watcher.js';
import type { HandlerName } from './values.js';

function watch<T>(
  control: LiveControl,
  name: HandlerName,
  read: () => T,
  tell: (now: T, last: T) => unknown[],
): void {
  if (!control.values[name] || control.watched?.has(name)) return;
  (control.watched ??= new Set()).add(name);
  const { scene, owner } = control.node;
  // What the control is first mounted as is no change.
  scene.afterUpdate(() => {
    let last = read();
    const stop = effect(() => {
      const [before, now] = [last, read()];
      last = now;
      if (now !== before) control.call(name, ...tell(now, before));
    });
    owner.addCleanup(stop);
  });
}

export function startWatchers(control: LiveControl): void {
  if (control.values.onPainted) control.node.scene.service(PaintWatcher).painted.add(control);
  watch(
    control,
    'onStateChange',
    () => control.readState(),
    (newState, oldState) => [{ oldState, newState }],
  );
  watch(
    control,
    'onResize',
    () => control.size,
    (size, oldSize) => [size, oldSize],
  );
}
