import { checkFinite, checkOneOf, checkPositive, checkRange, reject, type Fields } from '../../base/check.js';
import { checkFields, checkList, checkNumberList, checkSeed, frozen } from '../check.js';
import { checkToolType } from '../inputs/stroke-input.js';
import * as B from './behavior.js';
import { checkInkEasing } from './ink-easing.js';

const WHERE = 'InkBrush';
const MOST_FORMULAS = 256;
const STEPS = ['toolTypes', 'easing', 'damping', 'dampingOver'];
const FIELDS_BY_KIND = {
  source: ['unit', 'from', 'outOfRange'],
  noise: ['period', 'over'],
  integral: ['over', 'from', 'outOfRange'],
  op: ['of'],
  value: [],
};

/** Checked, frozen copies, with every default filled in and the fields in a fixed order. */
export function checkBehaviors(value: unknown): readonly B.BrushBehavior[] {
  const budget = { left: MOST_FORMULAS };
  const behaviors = checkList(WHERE, 'behaviors', value, 0, Infinity).map((item, i) => {
    const name = `behaviors[${i}]`;
    const { target, to, angle, angleTo = [0, 360] } = (item ?? {}) as Fields;
    const isPolar = (B.POLAR_TARGETS as readonly unknown[]).includes(target);
    const targets = [...B.MULTIPLIED_TARGETS, ...B.ADDED_TARGETS, ...B.POLAR_TARGETS];
    return {
      ...checkFormula(name, item, budget, isPolar ? ['target', 'to', 'angle', 'angleTo'] : ['target', 'to']),
      target: checkOneOf(WHERE, `${name}.target`, target, targets),
      to: checkNumberList(WHERE, `${name}.to`, to, 2),
      ...(isPolar && {
        angle: checkValue(`${name}.angle`, angle, budget),
        angleTo: checkNumberList(WHERE, `${name}.angleTo`, angleTo, 2),
      }),
    };
  });
  return frozen(behaviors) as unknown as B.BrushBehavior[];
}

function checkValue(name: string, value: unknown, budget: { left: number }): unknown {
  return typeof value === 'number' ? checkFinite(WHERE, name, value) + 0 : checkFormula(name, value, budget);
}

function checkFormula(name: string, value: unknown, budget: { left: number }, more: string[] = []): Fields {
  if (--budget.left < 0)
    throw new RangeError(`${WHERE}: behaviors may hold at most ${MOST_FORMULAS} formulas`);
  const given = value as Fields;
  const kinds = Object.keys(FIELDS_BY_KIND) as (keyof typeof FIELDS_BY_KIND)[];
  const kind =
    kinds.find((field) => given?.[field] !== undefined) ??
    reject(WHERE, name, `an object with one of ${kinds.join(', ')}`, value);
  checkFields(WHERE, name, given, [kind, ...FIELDS_BY_KIND[kind], ...STEPS, ...more]);
  const choice = <T>(field: string, options: readonly T[], usual?: T): T =>
    checkOneOf(WHERE, `${name}.${field}`, given[field] === undefined ? usual : given[field], options);

  const formula: Fields = {};
  if (kind === 'source') {
    formula.source = choice('source', [...B.OTHER_SOURCES, ...B.LENGTH_SOURCES]);
    if ((B.LENGTH_SOURCES as readonly unknown[]).includes(formula.source))
      formula.unit = choice('unit', ['size', 'cm'], 'size');
    else if (given.unit !== undefined)
      reject(WHERE, `${name}.unit`, `left out for ${given.source}`, given.unit);
  } else if (kind === 'noise') {
    formula.noise = checkSeed(WHERE, `${name}.noise`, given.noise);
    formula.period = checkPositive(WHERE, `${name}.period`, given.period);
    formula.over = choice('over', B.DOMAINS, 'size');
  } else if (kind === 'op') {
    formula.op = choice('op', [...B.BINARY_OPERATIONS, ...B.TERNARY_OPERATIONS]);
    const count = (B.TERNARY_OPERATIONS as readonly unknown[]).includes(formula.op) ? 3 : 2;
    formula.of = checkList(WHERE, `${name}.of`, given.of, count).map((item, i) =>
      checkValue(`${name}.of[${i}]`, item, budget),
    );
  } else formula[kind] = checkValue(`${name}.${kind}`, given[kind], budget);

  if (kind === 'integral') formula.over = choice('over', B.DOMAINS, 'time');
  if (kind === 'source' || kind === 'integral') {
    const from = checkNumberList(WHERE, `${name}.from`, given.from ?? [0, 1], 2);
    if (from[0] === from[1]) reject(WHERE, `${name}.from`, 'two different numbers', from);
    formula.from = from;
    // These two grow for ever, so only clamping lets the stroke come to rest.
    const isAnimated = given.source === 'timeSinceInput' || given.source === 'timeSinceEnd';
    formula.outOfRange = choice('outOfRange', isAnimated ? ['clamp'] : B.OUT_OF_RANGE, 'clamp');
  }
  if (given.toolTypes !== undefined) {
    formula.toolTypes = checkList(WHERE, `${name}.toolTypes`, given.toolTypes, 1, 4).map((type) =>
      checkToolType(WHERE, `each of ${name}.toolTypes`, type),
    );
  }
  if (given.easing !== undefined) formula.easing = checkInkEasing(WHERE, `${name}.easing`, given.easing);
  if (given.damping !== undefined) {
    formula.damping = checkRange(WHERE, `${name}.damping`, given.damping, 0, Infinity) + 0;
    formula.dampingOver = choice('dampingOver', B.DOMAINS, 'time');
  }
  return formula;
}
