import { checkOneOf, reject } from '../../base/check.js';
import type { Scope } from '../../scene/area.js';
import { read } from '../../scene/read-prop.js';
import { demandBox } from '../props.js';
import type { Rules } from './editor.js';
import { PLACES } from './handles.js';
import type { ResizeHandle, TransformerProps } from './transformer-props.js';

/** A transformer's props, read and checked. A disabled one has no handles and allows nothing. */
export interface Settings extends Rules {
  readonly isVisible: boolean;
  readonly isEnabled: boolean;
  readonly isMovable: boolean;
  readonly isRotatable: boolean;
  readonly handles: readonly ResizeHandle[];
  readonly handleSize: number;
}

type Length = 'minWidth' | 'minHeight' | 'maxWidth' | 'maxHeight' | 'rotationSnap' | 'keyStep' | 'handleSize';

export function readSettings(props: TransformerProps, scope: Scope): Settings {
  function number(name: Length, fallback: number, least = 0): number {
    const value = read(props[name], scope) ?? fallback;
    const isGood = value >= least && (Number.isFinite(value) || value === fallback);
    if (!isGood) reject('Transformer', name, `a number of at least ${least}`, value);
    return value;
  }
  const all = Object.keys(PLACES) as ResizeHandle[];
  const resizable = read(props.resizable, scope) ?? true;
  const handles = typeof resizable === 'boolean' ? (resizable ? all : []) : resizable;
  if (!Array.isArray(handles as unknown))
    reject('Transformer', 'resizable', 'true, false or an array of handles', handles);
  for (const handle of handles) checkOneOf('Transformer', 'each of resizable', handle, all);
  const limits = read(props.limits, scope) ?? null;
  demandBox('Transformer: limits', limits);
  const min = { x: number('minWidth', 0), y: number('minHeight', 0) };
  const isEnabled = read(props.enabled, scope) ?? true;
  return {
    isVisible: read(props.visible, scope) ?? true,
    isEnabled,
    isMovable: isEnabled && (read(props.movable, scope) ?? true),
    isRotatable: isEnabled && (read(props.rotatable, scope) ?? true),
    handles: isEnabled ? handles : [],
    handleSize: number('handleSize', 9),
    keepAspect: read(props.keepAspect, scope) ?? false,
    fromCenter: read(props.fromCenter, scope) ?? false,
    rotationSnap: number('rotationSnap', 0),
    min,
    max: { x: number('maxWidth', Infinity, min.x), y: number('maxHeight', Infinity, min.y) },
    limits,
    keyStep: number('keyStep', 1),
  };
}
