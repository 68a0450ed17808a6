// Random edits for the scene in edited-scene.js.
import fc from 'fast-check';
import { slowFuzz } from './fuzz.js';

export const FUZZ = slowFuzz(40);

const WEIGHTS = {
  set: 2,
  setScope: 8,
  setChild: 5,
  drift: 3,
  addShape: 6,
  addSprite: 2,
  addCrowd: 1,
  remove: 1,
  wrap: 4,
  move: 1,
  reverse: 1,
};
const edit = fc.constantFrom(
  ...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name)),
);
const number = fc.noBias(fc.nat(0xffff));
const step = fc.tuple(
  fc.noBias(edit),
  number,
  number,
  number,
  fc.constantFrom('', 'draw', 'hit', 'hit, draw'),
);

export const editSteps = (maxLength) => fc.noBias(fc.array(step, { maxLength, size: 'max' }));
