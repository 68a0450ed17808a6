// Behaviours are plain data, so what a brush holds is exactly what a file saves.
import type { ToolType } from '../inputs/stroke-input.js';
import type { InkEasing } from './ink-easing.js';

/** The sources whose values are lengths, or lengths over time, and so have a `unit`. */
export const LENGTH_SOURCES = [
  'speed',
  'velocityX',
  'velocityY',
  'acceleration',
  'accelerationX',
  'accelerationY',
  'accelerationForward',
  'accelerationLateral',
  'distance',
  'distanceRemaining',
  'predictedDistance',
] as const;

export const OTHER_SOURCES = [
  'pressure',
  'tilt',
  'tiltX',
  'tiltY',
  'orientation',
  'orientationAboutZero',
  'direction',
  'directionAboutZero',
  'directionX',
  'directionY',
  'fractionRemaining',
  'time',
  'timeRemaining',
  'predictedTime',
  'timeSinceInput',
  'timeSinceEnd',
] as const;

export const MULTIPLIED_TARGETS = ['width', 'height', 'size', 'saturation', 'opacity'] as const;

export const ADDED_TARGETS = [
  'slant',
  'pinch',
  'cornerRounding',
  'rotation',
  'offsetX',
  'offsetY',
  'offsetForward',
  'offsetLateral',
  'textureProgress',
  'hue',
  'lightness',
] as const;

export const POLAR_TARGETS = ['polarOffset', 'polarOffsetFromTravel'] as const;
export const OUT_OF_RANGE = ['clamp', 'repeat', 'mirror'] as const;
export const DOMAINS = ['time', 'size', 'cm'] as const;
export const BINARY_OPERATIONS = ['product', 'sum', 'min', 'max', 'andThen', 'orElse', 'xorElse'] as const;
export const TERNARY_OPERATIONS = ['lerp', 'inverseLerp'] as const;

/** Something measured at each point of a stroke. */
export type BehaviorSource = (typeof LENGTH_SOURCES)[number] | (typeof OTHER_SOURCES)[number];

/** A property of the tip that a behaviour multiplies or adds to. */
export type BehaviorTarget = (typeof MULTIPLIED_TARGETS)[number] | (typeof ADDED_TARGETS)[number];

/** What noise, damping and integrals run over: milliseconds, or distance in brush sizes or centimetres. */
export type Domain = (typeof DOMAINS)[number];

export type Range = readonly [number, number];

/** Steps that any value can pass through, in this order. */
export interface ValueSteps {
  /** The value is missing for other tools. */
  readonly toolTypes?: readonly (ToolType | 'pen')[];
  /** Reshapes the value. */
  readonly easing?: InkEasing;
  /** Makes the value lag: this is how long it takes to get 63% of the way to a new one. */
  readonly damping?: number;
  /** What `damping` is measured in. Default `'time'`. */
  readonly dampingOver?: Domain;
}

export interface Normalized {
  /** The two readings that give 0 and 1. Default `[0, 1]`. */
  readonly from?: Range;
  /** What readings beyond those give. Default `'clamp'`. */
  readonly outOfRange?: (typeof OUT_OF_RANGE)[number];
}

export interface SourceValue extends Normalized {
  /** What is measured. */
  readonly source: BehaviorSource;
  /** For distances, speeds and accelerations: brush sizes, the default, or centimetres. */
  readonly unit?: 'size' | 'cm';
}

export interface NoiseValue {
  /** The seed of a smooth, repeatable random value from 0 to 1. */
  readonly noise: number;
  /** How far apart its random values are. */
  readonly period: number;
  /** What `period` is measured in. Default `'size'`. */
  readonly over?: Domain;
}

export interface IntegralValue extends Normalized {
  /** The value to sum along the stroke. */
  readonly integral: BehaviorValue;
  /** What it is summed over. Default `'time'`. */
  readonly over?: Domain;
}

export interface OperationValue {
  /** How the values are combined. */
  readonly op: (typeof BINARY_OPERATIONS)[number] | (typeof TERNARY_OPERATIONS)[number];
  /** Two values; `[t, a, b]` for `lerp` and `inverseLerp`. */
  readonly of: readonly BehaviorValue[];
}

export interface WrappedValue {
  /** A constant, or another value to put through more steps. */
  readonly value: BehaviorValue;
}

export type Formula = (SourceValue | NoiseValue | IntegralValue | OperationValue | WrappedValue) & ValueSteps;

/** A constant, or a formula that gives a number, usually from 0 to 1, at each point of a stroke. */
export type BehaviorValue = number | Formula;

export interface PlainEffect {
  /** What the value changes. */
  readonly target: BehaviorTarget;
  /** The factors or offsets for values of 0 and 1. */
  readonly to: Range;
}

export interface PolarEffect {
  /** Moves the tip at an angle from 3 o'clock, or from the direction of travel. */
  readonly target: (typeof POLAR_TARGETS)[number];
  /** How far it moves, in brush sizes, for values of 0 and 1. */
  readonly to: Range;
  /** Gives the angle. */
  readonly angle: BehaviorValue;
  /** The degrees for angle values of 0 and 1. Default `[0, 360]`. */
  readonly angleTo?: Range;
}

/**
 * Makes the tip respond to how the stroke is drawn: a value, and the target that it drives.
 *
 * @example
 * { source: 'pressure', from: [0, 1], damping: 20, target: 'size', to: [0.3, 1.5] }
 */
export type BrushBehavior = Formula & (PlainEffect | PolarEffect);

/** Every formula that a behaviour reads, itself included. */
export function formulasOf(value: BehaviorValue | BrushBehavior): Formula[] {
  if (typeof value === 'number') return [];
  const inner =
    'of' in value ? value.of : 'integral' in value ? [value.integral] : 'value' in value ? [value.value] : [];
  return [value, ...('angle' in value ? [...inner, value.angle] : inner).flatMap(formulasOf)];
}
