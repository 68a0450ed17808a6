// Finds the way between two values. Classes are recognised by their static members, so that animating
// a number bundles none of them.
import { show, type Fields } from '../../base/check.js';
import { Color } from '../../color/color.js';
import { colorSpan } from './color-span.js';
import { pathDataSpan } from './path-data-span.js';
import type { ValueSpan } from './span.js';
import { isMatrix, transformSpan } from './transform-span.js';

interface ValueClass {
  from?(value: unknown): unknown;
  lerp?(from: unknown, to: unknown, t: number): unknown;
  /** Better than `lerp`, since real channels have a velocity to hand on. */
  span?(from: unknown, to: unknown): ValueSpan;
}

/** Thrown for two values with nothing between them. */
export class NoWayBetween extends TypeError {}

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const readNumber: ValueSpan['read'] = (channels, offset) => channels[offset];

function classOf(value: unknown): ValueClass | undefined {
  const Class = isObject(value) && !Array.isArray(value) ? value.constructor : undefined;
  return Class === Object ? undefined : (Class as ValueClass | undefined);
}

/** Joins the spans of an object's or array's members. */
function membersSpan(
  from: Fields,
  to: Fields,
  names: string[],
  make?: (fields: Fields) => unknown,
): ValueSpan | null {
  const parts = names.map((name) => trySpan(from[name], to[name]));
  if (parts.includes(null)) return null;
  const spans = parts as ValueSpan[];
  return {
    from: spans.flatMap((span) => span.from),
    to: spans.flatMap((span) => span.to),
    isOpaque: spans.some((span) => span.isOpaque),
    read(channels, offset) {
      const fields = (Array.isArray(to) ? [] : {}) as Fields;
      for (let i = 0; i < spans.length; offset += spans[i++].to.length)
        fields[names[i]] = spans[i].read(channels, offset);
      return make ? make(fields) : fields;
    },
  };
}

function objectSpan(from: Fields, to: Fields): ValueSpan | null {
  const Class = classOf(to) ?? classOf(from);
  const make = (value: unknown): unknown => (Class?.from ? Class.from(value) : value);
  if (isMatrix(from) && isMatrix(to)) return transformSpan(from, to, make);
  const names = Object.keys(to);
  if (Class?.from && /^x,y(,width,height)?$/.test(names.join())) return membersSpan(from, to, names, make);
  if (ArrayBuffer.isView(to) && from.length === to.length)
    return membersSpan(from, to, names, (fields) => make(Object.values(fields)));
  const isAlike = Array.isArray(to) ? from.length === to.length : !classOf(to);
  return isAlike ? membersSpan(from, to, names) : null;
}

function lerpSpan(from: unknown, to: unknown, Class: ValueClass | undefined): ValueSpan | null {
  if (!Class?.lerp || Class === (Color as ValueClass)) return null;
  try {
    if (Class.span) return Class.span(from, to);
    const mix = (t: number): unknown => Class.lerp!(from, to, t);
    mix(0.5);
    return { from: [0], to: [1], isOpaque: true, read: (channels, offset) => mix(channels[offset]) };
  } catch {
    // The other end is not of its kind.
    return null;
  }
}

function trySpan(from: unknown, to: unknown): ValueSpan | null {
  if (typeof from === 'number' && typeof to === 'number')
    return Number.isFinite(to - from) ? { from: [from], to: [to], read: readNumber } : null;
  return (
    (isObject(from) && isObject(to) ? objectSpan(from, to) : null) ??
    lerpSpan(from, to, classOf(to)) ??
    lerpSpan(from, to, classOf(from)) ??
    pathDataSpan(from, to) ??
    colorSpan(from, to) ??
    (from === to ? { from: [], to: [], read: () => to } : null)
  );
}

export function spanOf<T>(where: string, from: T, to: T): ValueSpan<T> {
  const span = trySpan(from, to);
  if (span) return span as ValueSpan<T>;
  throw new NoWayBetween(`${where}: cannot animate from ${show(from)} to ${show(to)}`);
}
