// Random tests see the same cases on every run, unless one of two environment variables says otherwise.
import { seededRandom } from './random.js';

function setting(name, least) {
  const value = Number(process.env[name] || least);
  if (Number.isInteger(value) && value >= least && value <= 1e9) return value;
  throw new Error(`${name} must be a whole number from ${least} to a billion, got "${process.env[name]}".`);
}

/** `TEST_SEED=123` is added to every seed, which gives other cases. */
export const SEED = setting('TEST_SEED', 0);
/** `TEST_RUNS=10` gives each property ten times the cases, and each test ten times as long. */
export const RUNS = setting('TEST_RUNS', 1);

/** Options for fast-check. */
export const fuzz = (runs, seed = 1) => ({ numRuns: runs * RUNS, seed: seed + SEED });

/** The same for a property whose cases are slow. A failure is shrunk only when `TEST_RUNS` leaves time for that. */
export const slowFuzz = (runs) => ({ ...fuzz(runs), endOnFailure: RUNS === 1 });

/** For tests in Node. A page has `kit.random`. */
export const randomFrom = (seed) => seededRandom(seed + SEED);
