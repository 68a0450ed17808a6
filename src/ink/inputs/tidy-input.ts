// Devices and networks send what a batch would refuse. This makes it fit, so that drawing never throws.
import { atan2Degrees, RADIANS_PER_DEGREE, wrapDegrees } from '../../geometry/angle.js';
import { clamp } from '../../geometry/scalar.js';
import { READINGS, TOOL_TYPES, type StrokeInput } from './stroke-input.js';

/** `raw` in a form that may follow `last`, or null if it says nothing new. The first input settles the tool. */
export function tidyInput(raw: StrokeInput, last: StrokeInput | undefined): StrokeInput | null {
  const { x, y } = raw;
  if (!Number.isFinite(x) || !Number.isFinite(y)) return null;
  const time = Number.isFinite(raw.time) ? Math.max(raw.time, last?.time ?? -Infinity) : (last?.time ?? 0);
  if (last && x === last.x && y === last.y && time === last.time) return null;
  const named = raw.toolType === 'pen' ? 'stylus' : TOOL_TYPES.find((type) => type === raw.toolType);
  const input: Record<string, unknown> = { x, y, time, toolType: last?.toolType ?? named ?? 'unknown' };
  for (const [name, most] of READINGS) {
    const value = raw[name]!;
    if (last ? last[name] === undefined : !Number.isFinite(value)) continue;
    if (!Number.isFinite(value)) input[name] = last![name];
    else input[name] = name === 'orientation' ? wrapDegrees(value) : clamp(value, 0, most);
  }
  return input as unknown as StrokeInput;
}

/** From the DOM's two angles, each measured from upright in its own plane. */
export function leanOf(tiltX: number, tiltY: number): { tilt: number; orientation: number } {
  const x = Math.tan(tiltX * RADIANS_PER_DEGREE);
  const y = Math.tan(tiltY * RADIANS_PER_DEGREE);
  return { tilt: atan2Degrees(Math.hypot(x, y), 1), orientation: wrapDegrees(atan2Degrees(y, x)) };
}
