// A layer's `shadow` prop.
import type { ColorLike } from '../color/parse-color.js';
import { number, refuse } from '../scene/readers.js';
import type { LayerShadow } from '../scene/scope-node.js';
import { color } from './paint-props.js';

/** A blurred copy of a picture's outline, drawn beneath it. */
export interface Shadow {
  /** Default: black at 35%. */
  color?: ColorLike;
  /** A blur radius, as for `Layer`'s `blur`. Default 0. */
  blur?: number;
  /** How far right it falls. Default 0. */
  x?: number;
  /** How far down it falls. Default 0. */
  y?: number;
}

const SHADOW_FIELDS = ['color', 'blur', 'x', 'y'];

/** Compose's conversion from a blur radius to a standard deviation. */
export function sigmaOf(radius: number): number {
  return radius > 0 ? 0.57735 * radius + 0.5 : 0;
}

function shadow(value: unknown): LayerShadow {
  if (typeof value !== 'object' || !value || Object.keys(value).some((key) => !SHADOW_FIELDS.includes(key))) {
    refuse(`a shadow: { ${SHADOW_FIELDS.join(', ')} }`);
  }
  const { color: given = '#00000059', blur = 0, x = 0, y = 0 } = value as Shadow;
  return { rgba: color(given), sigma: sigmaOf(number(blur)), x: number(x), y: number(y) };
}

/** Reads a shadow, a list of them, or null for none. */
export function shadowList(value: unknown): LayerShadow[] {
  return value === null ? [] : [value].flat().map(shadow);
}

/** As `shadowList`, but also reads an elevation. */
export function shadows(value: unknown): LayerShadow[] {
  if (typeof value !== 'number') return shadowList(value);
  if (number(value) <= 0) return [];
  // A faint one all round for the ambient light, and a darker one cast by a light above the top edge.
  return [
    shadow({ color: '#0000001a', blur: value / 2 }),
    shadow({ color: '#00000038', blur: value, y: value / 2 }),
  ];
}
