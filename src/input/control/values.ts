// A control's props, once read.
import type { ColorLike } from '../../color/parse-color.js';
import { alignment, type Alignment } from '../../layout/alignment.js';
import { corners, type Corners } from '../../nodes/corners.js';
import { cacheLimit } from '../../nodes/layer.js';
import { color, paintSource } from '../../nodes/paint-props.js';
import type { PaintSource } from '../../paint/paint.js';
import { Description, type Child } from '../../scene/description.js';
import { boolean, handler, number, oneOf, optional, refuse, type Readers } from '../../scene/readers.js';
import type { ControlHandlers, TooltipPlacement } from '../control-props.js';
import type { PointerType } from '../events.js';
import { ControlFlags } from './flags.js';

export type HandlerName = keyof ControlHandlers;
export type Slop = Readonly<Partial<Record<PointerType, number>>>;
type Handlers = Record<HandlerName, ((...given: unknown[]) => unknown) | null>;

interface ControlSettings {
  readonly x: number;
  readonly y: number;
  readonly width: number | 'fill' | null;
  readonly height: number | 'fill' | null;
  readonly weight: number;
  readonly alignSelf: Alignment | null;
  readonly zIndex: number;
  readonly enabled: boolean;
  readonly interactive: boolean;
  readonly selected: boolean;
  readonly highlighted: boolean;
  readonly highlightOnHover: boolean;
  readonly selectOnPress: boolean;
  readonly raiseOnPress: boolean;
  readonly focusable: boolean | null;
  readonly tabStop: boolean;
  readonly autoFocus: boolean;
  readonly canResignFocus: boolean;
  readonly focusRing: number | null;
  readonly role: string | null;
  readonly label: string | null;
  readonly description: string | null;
  readonly checked: boolean | 'mixed' | null;
  readonly value: number | string | null;
  readonly min: number | null;
  readonly max: number | null;
  readonly aria: Readonly<Record<string, string | number | boolean | ControlFlags>> | null;
  readonly field: ((document: Document) => HTMLElement) | null;
  readonly tooltip: string | Child;
  readonly tooltipDelay: number;
  readonly tooltipPlacement: TooltipPlacement;
  readonly tooltipWhen: 'always' | 'clipped';
  readonly foreground: ColorLike | null;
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
  readonly cache: number | null;
}

export type ControlValues = ControlSettings & Handlers;

const FOCUS_BLUE = '#1a66ff';

const HANDLER_NAMES: readonly HandlerName[] = [
  'onPointerDown',
  'onPointerMove',
  'onPointerUp',
  'onPointerCancel',
  'onPointerEnter',
  'onPointerLeave',
  'onButtonDown',
  'onButtonUp',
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
  'onPreviewKeyDown',
  'onKeyDown',
  'onKeyUp',
  'onKeyPress',
  'onFocus',
  'onBlur',
  'onFocusWithin',
  'onPainted',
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

function side(value: unknown): number | 'fill' {
  return value === 'fill' || Number.isFinite(value)
    ? (value as number | 'fill')
    : refuse('a finite number or fill');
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

function aria(value: unknown): ControlSettings['aria'] {
  const entries = typeof value === 'object' && value ? Object.entries(value) : null;
  const isValue = (each: unknown): boolean => Object(each) !== each || each instanceof ControlFlags;
  const isPlain = entries?.every(([name, each]) => /^[a-z]+$/i.test(name) && isValue(each));
  if (!isPlain) refuse('an object of plain values or controls, named as ARIA attributes without "aria-"');
  return Object.fromEntries(entries!.map(([name, each]) => [`aria-${name.toLowerCase()}`, each]));
}

function tooltip(value: unknown): string | Child {
  if (value === null || value === false || value === '') return null;
  if (Number.isFinite(value)) return String(value);
  const isContent = typeof value === 'string' || value instanceof Description || Array.isArray(value);
  return isContent ? value : refuse('text, a scene or null');
}

export const controlDefaults = (): ControlValues => ({
  x: 0,
  y: 0,
  width: null,
  height: null,
  weight: 0,
  alignSelf: null,
  zIndex: 0,
  enabled: true,
  interactive: true,
  selected: false,
  highlighted: false,
  highlightOnHover: true,
  selectOnPress: false,
  raiseOnPress: false,
  focusable: null,
  tabStop: true,
  autoFocus: false,
  canResignFocus: true,
  focusRing: color(FOCUS_BLUE),
  role: null,
  label: null,
  description: null,
  checked: null,
  value: null,
  min: null,
  max: null,
  aria: null,
  field: null,
  tooltip: null,
  tooltipDelay: 500,
  tooltipPlacement: 'nextToPointer',
  tooltipWhen: 'always',
  foreground: null,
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
  cache: null,
  ...forHandlers(null),
});

export const controlReaders = (): Readers<ControlValues> => ({
  x: number,
  y: number,
  width: side,
  height: side,
  weight: (value) => Math.max(number(value), 0),
  alignSelf: optional(alignment),
  zIndex: number,
  enabled: boolean,
  interactive: boolean,
  selected: boolean,
  highlighted: boolean,
  highlightOnHover: boolean,
  selectOnPress: boolean,
  raiseOnPress: boolean,
  focusable: boolean,
  tabStop: boolean,
  autoFocus: boolean,
  canResignFocus: boolean,
  focusRing: (value) => (value === false ? null : color(value)),
  role: optional(string),
  label: optional(string),
  description: optional(string),
  checked: optional((value) => (value === 'mixed' ? value : boolean(value))),
  value: optional((value) => (typeof value === 'string' ? value : number(value))),
  min: optional(number),
  max: optional(number),
  aria: aria,
  field: handler<(document: Document) => HTMLElement>,
  tooltip: tooltip,
  tooltipDelay: number,
  tooltipPlacement: oneOf(['nextToPointer', 'followPointer', 'left', 'right', 'top', 'bottom', 'inPlace']),
  tooltipWhen: oneOf(['always', 'clipped']),
  foreground: optional((value) => (color(value), value as ColorLike)),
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
  cache: optional(cacheLimit),
  ...forHandlers(handler<(...given: unknown[]) => unknown>),
});
