// Rewrites Compose's parameter names as the props of nodes. Anything else is a prop already.
import { checkOneOf, reject } from '../base/check.js';

export type ComposeProps = Record<string, unknown>;

/** Writes the value of one parameter into `props`. It may read the other `options`. */
type Rename = (
  props: ComposeProps,
  value: unknown,
  options: ComposeProps,
  where: string,
  name: string,
) => void;
export type Renames = Readonly<Record<string, Rename>>;

const STROKE_PROPS = {
  width: 'strokeWidth',
  cap: 'strokeCap',
  join: 'strokeJoin',
  miter: 'strokeMiter',
  pathEffect: 'pathEffect',
} as const;
const STROKE_FIELDS = /* @__PURE__ */ Object.keys(STROKE_PROPS) as (keyof typeof STROKE_PROPS)[];

export function renameTo(prop: string): Rename {
  return (props, value) => (props[prop] = value);
}

/** Spreads two fields over two props. Whether they are finite is for the node to check, which hides only that node. */
function pair(first: string, second: string, firstProp: string, secondProp: string): Rename {
  return (props, value, _options, where, name) => {
    props[firstProp] = (value as ComposeProps | null)?.[first];
    props[secondProp] = (value as ComposeProps | null)?.[second];
    if (props[firstProp] === undefined || props[secondProp] === undefined)
      reject(where, name, `{ ${first}, ${second} }`, value);
  };
}

export const pointTo = (x: string, y: string): Rename => pair('x', 'y', x, y);
export const toSize = /* @__PURE__ */ pair('width', 'height', 'width', 'height');

/** Nodes read their lists later, by when the caller may have filled the same one with something else. */
export const copied: Rename = (props, value, _options, _where, name) => {
  if (ArrayBuffer.isView(value)) props[name] = (value as Float32Array).slice();
  else if (!Array.isArray(value)) props[name] = value;
  else props[name] = value.map((item) => (item?.x === undefined ? item : { x: item.x, y: item.y }));
};

const colorByStyle: Rename = (props, value, { style }) =>
  (props[typeof style === 'object' ? 'stroke' : 'fill'] = value);

const style: Rename = (props, value, options, where, name) => {
  if (value === 'fill') return;
  if (typeof value !== 'object' || !value)
    reject(where, name, `"fill" or { ${STROKE_FIELDS.join(', ')} }`, value);
  props.stroke ??= 'black';
  props.strokeWidth = options.strokeWidth ?? 0;
  for (const [field, given] of Object.entries(value)) {
    const prop = STROKE_PROPS[checkOneOf(where, `a field of ${name}`, field, STROKE_FIELDS)];
    if (given !== undefined) props[prop] = given;
  }
};

export const PAINT_NAMES: Renames = { color: colorByStyle, brush: colorByStyle, style };

export function toProps(
  where: string,
  options: unknown,
  renames: Renames,
  props: ComposeProps = {},
): ComposeProps {
  if (options === undefined) return props;
  if (typeof options !== 'object' || options?.constructor !== Object)
    reject(where, 'options', 'a plain object', options);
  for (const name in options) {
    const value = (options as ComposeProps)[name];
    if (value === undefined) continue;
    if (Object.hasOwn(renames, name)) renames[name](props, value, options as ComposeProps, where, name);
    else props[name] = value;
  }
  return props;
}
