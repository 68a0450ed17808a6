import { checkFinite, checkOneOf, checkRange, reject, show } from '../../base/check.js';

export const TOOL_TYPES = ['unknown', 'mouse', 'touch', 'stylus'] as const;

/** What a stroke is drawn with. */
export type ToolType = (typeof TOOL_TYPES)[number];

/** One reading of a pointer. */
export interface StrokeInput {
  /** In the stroke's own units. */
  readonly x: number;
  /** In the stroke's own units. */
  readonly y: number;
  /** In milliseconds, from any origin. */
  readonly time: number;
  /** Default `'unknown'`. The DOM's `'pen'` is taken to mean `'stylus'`. */
  readonly toolType?: ToolType | 'pen';
  /** From 0 to 1. */
  readonly pressure?: number;
  /** Degrees from upright, 0 to 90. */
  readonly tilt?: number;
  /** The way that the stylus leans, in degrees clockwise from 3 o'clock, 0 to 360. */
  readonly orientation?: number;
}

/** The readings that not every tool has, with the largest value of each. */
export const READINGS = [
  ['pressure', 1],
  ['tilt', 90],
  ['orientation', 360],
] as const;

export function checkToolType(where: string, name: string, value: unknown): ToolType {
  return value === 'pen' ? 'stylus' : checkOneOf(where, name, value, TOOL_TYPES);
}

/** A frozen copy of `value`, if it may follow `last` in a batch. */
export function checkInput(where: string, value: unknown, last: StrokeInput | undefined): StrokeInput {
  if (typeof value !== 'object' || value === null) reject(where, 'input', 'an object', value);
  const given = value as StrokeInput;
  const input: { -readonly [Name in keyof StrokeInput]: StrokeInput[Name] } = {
    // Adding 0 turns −0, which JSON cannot hold, into 0.
    x: checkFinite(where, 'x', given.x) + 0,
    y: checkFinite(where, 'y', given.y) + 0,
    time: checkFinite(where, 'time', given.time) + 0,
    toolType: checkToolType(where, 'toolType', given.toolType ?? 'unknown'),
  };
  for (const [name, most] of READINGS)
    if (given[name] !== undefined) input[name] = checkRange(where, name, given[name], 0, most) + 0;
  if (last) checkOrder(where, input, last);
  return Object.freeze(input);
}

function checkOrder(where: string, input: StrokeInput, last: StrokeInput): void {
  const { x, y, time, toolType } = input;
  const refuse = (rule: string): never => {
    throw new RangeError(`${where}: ${rule}`);
  };
  if (time < last.time) refuse(`time must never decrease, got ${time} after ${last.time}`);
  if (time === last.time && x === last.x && y === last.y)
    refuse(`consecutive inputs must differ in position or time, got a duplicate of ${show({ x, y, time })}`);
  if (toolType !== last.toolType)
    refuse(`toolType must be the same throughout, got ${show(toolType)} after ${show(last.toolType)}`);
  for (const [name] of READINGS) {
    if (name in input !== name in last)
      refuse(`${name} must be given for all inputs or for none, got ${input[name]} after ${last[name]}`);
  }
}
