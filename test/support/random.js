const MODULUS = 2 ** 31 - 1;

/** Numbers from 0 to under 1 that a positive seed decides. `below(count)` gives a whole one, and `pick(list)` an item. */
export function seededRandom(seed) {
  const next = () => (seed = (seed * 48271) % MODULUS);
  const below = (count) => next() % count;
  return Object.assign(() => next() / MODULUS, { below, pick: (list) => list[below(list.length)] });
}
