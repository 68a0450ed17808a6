// Compiles a behaviour's value to a function. Throughout, NaN stands for a missing value.
import { lerp } from '../../geometry/scalar.js';
import type { BehaviorValue, Domain, Formula, Normalized, OperationValue } from '../brush/behavior.js';
import { easingOf } from '../brush/ink-easing.js';
import type { StrokeInputBatch } from '../inputs/stroke-input-batch.js';
import type { StrokeSample } from './sample.js';
import { SOURCES, type StrokeFacts } from './sources.js';

/** Must be called once for each sample, in order. `memory` is all that it keeps from one to the next. */
export type Evaluator = (sample: StrokeSample, stroke: StrokeFacts, memory: number[]) => number;

/** What formulas are compiled against. They append the slots that they need to `memory`. */
export interface FormulaSetting {
  readonly size: number;
  readonly inputs: StrokeInputBatch;
  readonly memory: number[];
}

const { isNaN } = Number;

const OPERATIONS: Record<OperationValue['op'], (a: number, b: number, c: number) => number> = {
  product: (a, b) => a * b,
  sum: (a, b) => a + b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  andThen: (a, b) => (isNaN(a) ? NaN : b),
  orElse: (a, b) => (isNaN(a) ? b : a),
  xorElse: (a, b) => (isNaN(a) ? b : isNaN(b) ? a : NaN),
  lerp: (t, a, b) => a + (b - a) * t,
  inverseLerp: (value, a, b) => (value - a) / (b - a),
};

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);

export function compile(value: BehaviorValue, setting: FormulaSetting): Evaluator {
  if (typeof value === 'number') return () => value;
  const { toolTypes, easing, damping, dampingOver } = value;
  if (toolTypes && !toolTypes.includes(setting.inputs.toolType)) return () => NaN;
  const read = compileKind(value, setting);
  const ease = easing && easingOf(easing);
  const eased: Evaluator = (sample, stroke, memory) => {
    const given = finite(read(sample, stroke, memory));
    return ease && !isNaN(given) ? finite(ease(given)) : given;
  };
  if (damping === undefined) return eased;

  const progressOf = progressOver(dampingOver!, setting);
  const slot = setting.memory.push(NaN, 0) - 2;
  return (sample, stroke, memory) => {
    const goal = eased(sample, stroke, memory);
    const progress = progressOf(sample);
    const lag = memory[slot] - goal;
    if (!isNaN(goal))
      memory[slot] =
        lag && damping ? finite(goal + lag * Math.exp((memory[slot + 1] - progress) / damping)) : goal;
    memory[slot + 1] = progress;
    return isNaN(progress) ? NaN : memory[slot];
  };
}

function compileKind(formula: Formula, setting: FormulaSetting): Evaluator {
  if ('source' in formula) {
    const source = SOURCES[formula.source];
    const scale = formula.unit ? scaleTo(formula.unit, setting) : 1;
    return (sample, stroke) => normalize(source(sample, stroke) * scale, formula);
  }
  if ('noise' in formula) {
    const progressOf = progressOver(formula.over!, setting);
    const seed = mix(mix(formula.noise) ^ setting.inputs.noiseSeed);
    return (sample) => noise(seed, progressOf(sample) / formula.period);
  }
  if ('op' in formula) {
    const operate = OPERATIONS[formula.op];
    const [a, b, c = () => 0] = formula.of.map((value) => compile(value, setting));
    return (sample, stroke, memory) =>
      operate(a(sample, stroke, memory), b(sample, stroke, memory), c(sample, stroke, memory));
  }
  if ('value' in formula) return compile(formula.value, setting);

  const read = compile(formula.integral, setting);
  const progressOf = progressOver(formula.over!, setting);
  const slot = setting.memory.push(0, 0, 0) - 3;
  return (sample, stroke, memory) => {
    const given = read(sample, stroke, memory);
    const value = isNaN(given) ? memory[slot + 1] : given;
    const progress = progressOf(sample);
    memory[slot] += ((memory[slot + 1] + value) / 2) * (progress - memory[slot + 2]);
    memory[slot + 1] = value;
    memory[slot + 2] = progress;
    return normalize(memory[slot], formula);
  };
}

function scaleTo(unit: 'size' | 'cm', { size, inputs }: FormulaSetting): number {
  return unit === 'size' ? 1 / size : (inputs.unitLength ?? NaN);
}

function progressOver(domain: Domain, setting: FormulaSetting): (sample: StrokeSample) => number {
  if (domain === 'time') return (sample) => sample.time;
  const scale = scaleTo(domain, setting);
  return (sample) => sample.distance * scale;
}

function normalize(value: number, { from, outOfRange }: Normalized): number {
  const t = (value - from![0]) / (from![1] - from![0]);
  if (outOfRange === 'clamp') return Math.min(Math.max(t, 0), 1);
  return outOfRange === 'repeat' ? t - Math.floor(t) : Math.abs(t - 2 * Math.round(t / 2));
}

// Saved strokes depend on the next two functions, which docs/ink-format.md specifies.
function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

function noise(seed: number, progress: number): number {
  const index = Math.floor(progress);
  const t = progress - index;
  const valueAt = (i: number): number => mix(seed + Math.imul(i + 1, 0x9e3779b9)) / 2 ** 32;
  return lerp(valueAt(index), valueAt(index + 1), t * t * (3 - 2 * t));
}
