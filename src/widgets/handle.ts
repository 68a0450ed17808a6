import type { Signal } from '@preact/signals-core';
import type { ControlHandle } from '../input/control-handle.js';
import type { Ref } from '../scene/kind.js';

/** A `ref` for a widget whose live control has more members. A holder of any control will do too. */
export type HandleRef<Handle extends ControlHandle> =
  | Ref<Handle>
  | Signal<ControlHandle | null>
  | Signal<ControlHandle | null | undefined>
  | { current: ControlHandle | null };
