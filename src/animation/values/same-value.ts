/** Whether two targets are the same by value, so that describing one again does not start its animation again. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor)
    return false;
  if ('equals' in a && typeof a.equals === 'function') return a.equals(b);
  if (a.constructor !== Object && !Array.isArray(a)) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([name, value]) => isSameValue(value, (b as Record<string, unknown>)[name]))
  );
}
