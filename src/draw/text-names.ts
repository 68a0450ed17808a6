// Rewrites the arguments of Compose's `drawText`, and the fields of its `TextStyle`, as the props of a text.
import { reject } from '../base/check.js';
import { measurementOf } from '../text/measure-text.js';
import {
  PAINT_NAMES,
  pointTo,
  renameTo,
  toProps,
  toSize,
  type ComposeProps,
  type Renames,
} from './compose-names.js';

function shadowOf(shadow: unknown): unknown {
  if (Array.isArray(shadow)) return shadow.map(shadowOf);
  if (typeof shadow !== 'object' || shadow?.constructor !== Object) return shadow;
  const { offset, blurRadius, ...rest } = shadow as ComposeProps;
  if (offset === undefined && blurRadius === undefined) return shadow;
  const { x = 0, y = 0 } = (offset ?? {}) as ComposeProps;
  return { color: 'black', x, y, blur: blurRadius ?? 0, ...rest };
}

const STYLE_NAMES: Renames = /* @__PURE__ */ (() => ({
  color: renameTo('fill'),
  brush: renameTo('fill'),
  textDecoration: renameTo('decoration'),
  textDirection: (props, value) => (props.direction = value === 'content' ? 'auto' : value),
  shadow: (props, value) => (props.shadow = shadowOf(value)),
}))();

const TEXT_NAMES: Renames = /* @__PURE__ */ (() => ({
  ...STYLE_NAMES,
  topLeft: pointTo('x', 'y'),
  size: toSize,
  textLayoutResult: (props, value, _options, where, name) =>
    (props.text = measurementOf(value) ? value : reject(where, name, 'what measureText returns', value)),
}))();

export function textProps(first: unknown, second: unknown): ComposeProps {
  const where = 'drawText';
  const isResult = measurementOf(first) !== undefined;
  const options = (isResult ? second : first) as ComposeProps | undefined;
  const { style, ...own } = toProps(where, options, TEXT_NAMES, isResult ? { text: first } : {});
  const { drawStyle = 'fill', ...props } = { ...toProps(`${where}'s style`, style, STYLE_NAMES), ...own };

  const measured = measurementOf(props.text);
  if (measured) Object.assign(props, { measured, text: undefined });
  else if (options?.size) props.overflow ??= 'clip';
  else props.isTight = own.textAlign === undefined && props.textAlign !== undefined;

  if (drawStyle === 'fill') return props;
  const outline: ComposeProps = {};
  PAINT_NAMES.style(outline, drawStyle, props, where, 'drawStyle');
  // Letters have no open ends for a cap.
  const { stroke: _black, strokeCap: _cap, ...stroke } = outline;
  return { ...stroke, ...props, isOutlined: true };
}
