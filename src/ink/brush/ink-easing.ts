import {
  cubicBezier,
  piecewiseLinear,
  steps,
  type EasingFunction,
  type StepPosition,
} from '../../animation/easing-curves.js';
import { checkFinite, checkOneOf, reject } from '../../base/check.js';
import { clamp, lerp } from '../../geometry/scalar.js';
import { checkFields, checkList, checkNumberList } from '../check.js';

/** An easing as plain data, which is how brushes hold and files save them. */
export type EasingData =
  | { readonly cubicBezier: readonly [x1: number, y1: number, x2: number, y2: number] }
  | { readonly steps: number; readonly position?: StepPosition }
  | { readonly linear: readonly (readonly [x: number, y: number])[] }
  | { readonly samples: readonly number[] };

const NAMED = {
  linear: { linear: [] },
  ease: { cubicBezier: [0.25, 0.1, 0.25, 1] },
  easeIn: { cubicBezier: [0.42, 0, 1, 1] },
  easeOut: { cubicBezier: [0, 0, 0.58, 1] },
  easeInOut: { cubicBezier: [0.42, 0, 0.58, 1] },
  stepStart: { steps: 1, position: 'jumpStart' },
  stepEnd: { steps: 1, position: 'jumpEnd' },
} as const;

/** An `Easing`, the name of one from CSS, or plain data. A function of your own is sampled, so it can be saved. */
export type InkEasing = EasingFunction | keyof typeof NAMED | EasingData;

const SAMPLED_STEPS = 128;
const MOST_POINTS = 1024;

/** Any easing as checked data. */
export function checkInkEasing(where: string, name: string, value: unknown): EasingData {
  if (typeof value === 'string')
    return NAMED[checkOneOf(where, name, value, Object.keys(NAMED) as (keyof typeof NAMED)[])];
  const given = (typeof value === 'function' ? describe(value as EasingFunction) : value) as EasingData;
  const data = copyOf(where, name, given);
  try {
    easingOf(data);
  } catch (cause) {
    throw new RangeError(`${where}: ${name}: ${(cause as Error).message}`, { cause });
  }
  return data;
}

/** For what `checkInkEasing` returned. */
export function easingOf(easing: InkEasing): EasingFunction {
  const data = easing as EasingData;
  if ('cubicBezier' in data) return cubicBezier(...data.cubicBezier);
  if ('steps' in data) return steps(data.steps, data.position);
  if ('linear' in data) return piecewiseLinear(data.linear);
  const last = data.samples.length - 1;
  return (progress) => {
    const at = clamp(progress, 0, 1) * last;
    const index = Math.min(Math.floor(at), last - 1);
    return lerp(data.samples[index], data.samples[index + 1], at - index);
  };
}

function describe(ease: EasingFunction): EasingData {
  const known = ease.description;
  if (!known)
    return { samples: Array.from({ length: SAMPLED_STEPS + 1 }, (_, i) => ease(i / SAMPLED_STEPS)) };
  if (known.type === 'steps') return { steps: known.count, position: known.position };
  if (known.type === 'linear') return { linear: known.points.map(({ x, y }) => [x, y]) };
  return { cubicBezier: [known.x1, known.y1, known.x2, known.y2] };
}

function copyOf(where: string, name: string, given: EasingData): EasingData {
  const kind =
    ['cubicBezier', 'steps', 'linear', 'samples'].find((field) => field in Object(given)) ??
    reject(
      where,
      name,
      'an Easing, its name, or { cubicBezier }, { steps }, { linear } or { samples }',
      given,
    );
  checkFields(where, name, given, kind === 'steps' ? [kind, 'position'] : [kind]);
  const field = `${name}.${kind}`;
  if ('steps' in given) return { steps: given.steps, position: given.position ?? 'jumpEnd' };
  if ('cubicBezier' in given)
    return { cubicBezier: checkNumberList(where, field, given.cubicBezier, 4) as never };
  if ('linear' in given) {
    const points = checkList(where, field, given.linear, 0, MOST_POINTS);
    return { linear: points.map((point, i) => checkNumberList(where, `${field}[${i}]`, point, 2) as never) };
  }
  const samples = checkList(where, field, given.samples, 2, MOST_POINTS);
  return { samples: samples.map((sample, i) => checkFinite(where, `${field}[${i}]`, sample) + 0) };
}
