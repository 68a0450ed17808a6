import { checkOneOf, reject } from '../../base/check.js';
import type { Scope } from '../../scene/area.js';
import { readProp } from '../../scene/read-prop.js';
import { demandBox } from '../props.js';
import type { Rules } from './editor.js';
import { PLACES } from './handles.js';
import type { ResizeHandle, TransformerProps } from './transformer-props.js';

/** A transformer's props, read and checked. A disabled one has no handles and allows nothing. */
export interface TransformerSettings extends Rules {
  readonly isVisible: boolean;
  readonly isEnabled: boolean;
  readonly isMovable: boolean;
  readonly isRotatable: boolean;
  readonly handles: readonly ResizeHandle[];
  readonly handleSize: number;
}

type NumericSetting =
  'minWidth' | 'minHeight' | 'maxWidth' | 'maxHeight' | 'rotationSnap' | 'keyStep' | 'handleSize';

export function readSettings(props: TransformerProps, scope: Scope): TransformerSettings {
  function number(name: NumericSetting, fallback: number, least = 0): number {
    const value = readProp(props[name], scope) ?? fallback;
    const isGood = value >= least && (Number.isFinite(value) || value === fallback);
    if (!isGood) reject('Transformer', name, `a number of at least ${least}`, value);
    return value;
  }
  const all = Object.keys(PLACES) as ResizeHandle[];
  const resizable = readProp(props.resizable, scope) ?? true;
  const handles = typeof resizable === 'boolean' ? (resizable ? all : []) : resizable;
  if (!Array.isArray(handles as unknown))
    reject('Transformer', 'resizable', 'true, false or an array of handles', handles);
  for (const handle of handles) checkOneOf('Transformer', 'each of resizable', handle, all);
  const limits = readProp(props.limits, scope) ?? null;
  demandBox('Transformer: limits', limits);
  const min = { x: number('minWidth', 0), y: number('minHeight', 0) };
  const isEnabled = readProp(props.enabled, scope) ?? true;
  return {
    isVisible: readProp(props.visible, scope) ?? true,
    isEnabled,
    isMovable: isEnabled && (readProp(props.movable, scope) ?? true),
    isRotatable: isEnabled && (readProp(props.rotatable, scope) ?? true),
    handles: isEnabled ? handles : [],
    handleSize: number('handleSize', 9),
    keepAspect: readProp(props.keepAspect, scope) ?? false,
    fromCenter: readProp(props.fromCenter, scope) ?? false,
    rotationSnap: number('rotationSnap', 0),
    min,
    max: { x: number('maxWidth', Infinity, min.x), y: number('maxHeight', Infinity, min.y) },
    limits,
    keyStep: number('keyStep', 1),
  };
}
