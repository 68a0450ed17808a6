import { packRgba } from './rgba.js';

/** The sum of two colours, premultiplied, each times its weight. */
export function mixPremultiplied(
  first: number,
  firstWeight: number,
  second: number,
  secondWeight: number,
): number {
  const firstShare = (first >>> 24) * firstWeight;
  const secondShare = (second >>> 24) * secondWeight;
  const alpha = firstShare + secondShare;
  if (alpha === 0) return 0;
  const channel = (shift: number): number =>
    (((first >> shift) & 255) * firstShare + ((second >> shift) & 255) * secondShare) / alpha;
  return packRgba(channel(0), channel(8), channel(16), alpha);
}
