const warned = new Set<string>();

/** Tells the developer of a likely mistake that does no harm, once however often it recurs. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`drawscope: ${message}`);
  warned.add(message);
}
