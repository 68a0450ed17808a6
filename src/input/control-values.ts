// A control's props, once read.
import { corners, type Corners } from '../nodes/corners.js';
import { BOX_DEFAULTS, BOX_READERS, type BoxValues } from '../nodes/box-props.js';
import { cacheLimit } from '../nodes/layer.js';
import { paintSource } from '../nodes/paint-props.js';
import type { PaintSource } from '../paint/paint.js';
import { boolean, handler, number, oneOf, optional, refuse, type Readers } from '../scene/readers.js';
import type { ControlHandlers } from './control-props.js';
import type { PointerType } from './events.js';

export type HandlerName = keyof ControlHandlers;
export type Slop = Readonly<Partial<Record<PointerType, number>>>;
type Handlers = Record<HandlerName, ((event: unknown) => unknown) | null>;

interface Settings extends BoxValues {
  readonly zIndex: number;
  readonly enabled: boolean;
  readonly interactive: boolean;
  readonly selected: boolean;
  readonly highlighted: boolean;
  readonly highlightOnHover: boolean;
  readonly selectOnPress: boolean;
  readonly raiseOnPress: boolean;
  readonly cursor: string | null;
  readonly hitSlop: Slop | null;
  readonly dragAxis: 'x' | 'y' | 'both';
  readonly dragThreshold: number | null;
  readonly touchAction: 'auto' | 'none';
  readonly background: PaintSource | null;
  readonly stroke: PaintSource | null;
  readonly strokeWidth: number;
  readonly cornerRadius: Corners;
  readonly clip: boolean;
  readonly cache: number;
}

export type ControlValues = Settings & Handlers;

const HANDLER_NAMES: readonly HandlerName[] = [
  'onPointerDown',
  'onPointerMove',
  'onPointerUp',
  'onPointerCancel',
  'onPointerEnter',
  'onPointerLeave',
  'onClick',
  'onDoubleClick',
  'onContextMenu',
  'onWheel',
  'onDragStart',
  'onDrag',
  'onDragEnd',
  'onPinchStart',
  'onPinch',
  'onPinchEnd',
  'onStateChange',
  'onResize',
];

const forHandlers = <T>(value: T): Record<HandlerName, T> =>
  Object.fromEntries(HANDLER_NAMES.map((name) => [name, value])) as Record<HandlerName, T>;

function string(value: unknown): string {
  return typeof value === 'string' ? value : refuse('a string');
}

function distance(value: unknown): number {
  return number(value) >= 0 ? (value as number) : refuse('a number that is at least 0');
}

function slop(value: unknown): Slop {
  const isByType = typeof value === 'object' && value !== null;
  const {
    mouse = 0,
    touch = 0,
    pen = 0,
  } = (isByType ? value : { mouse: value, touch: value, pen: value }) as Slop;
  return { mouse: distance(mouse), touch: distance(touch), pen: distance(pen) };
}

export const controlDefaults = (): ControlValues => ({
  ...BOX_DEFAULTS,
  zIndex: 0,
  enabled: true,
  interactive: true,
  selected: false,
  highlighted: false,
  highlightOnHover: true,
  selectOnPress: false,
  raiseOnPress: false,
  cursor: null,
  hitSlop: null,
  dragAxis: 'both',
  dragThreshold: null,
  touchAction: 'auto',
  background: null,
  stroke: null,
  strokeWidth: 1,
  cornerRadius: 0,
  clip: false,
  cache: 0,
  ...forHandlers(null),
});

export const controlReaders = (): Readers<ControlValues> => ({
  ...BOX_READERS,
  zIndex: number,
  enabled: boolean,
  interactive: boolean,
  selected: boolean,
  highlighted: boolean,
  highlightOnHover: boolean,
  selectOnPress: boolean,
  raiseOnPress: boolean,
  cursor: optional(string),
  hitSlop: slop,
  dragAxis: oneOf(['x', 'y', 'both']),
  dragThreshold: distance,
  touchAction: oneOf(['auto', 'none']),
  background: paintSource,
  stroke: paintSource,
  strokeWidth: number,
  cornerRadius: corners,
  clip: boolean,
  cache: cacheLimit,
  ...forHandlers(handler<(event: unknown) => unknown>),
});
