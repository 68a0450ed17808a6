export { DefaultTextStyle, type DefaultTextStyleProps } from './default-text-style.js';
export {
  measureText,
  type MeasuredLine,
  type MeasuredText,
  type MeasureTextOptions,
} from './measure-text.js';
export { Placeholder, type PlaceholderAlign, type PlaceholderProps } from './placeholder.js';
export type { TextAnchor, TextPlacement, VerticalAlign } from './placement.js';
export { Span, type SpanProps, type TextContent } from './span.js';
export type {
  FontStyle,
  FontWeight,
  Reactive,
  SpanStyle,
  TextAlign,
  TextDecoration,
  TextDirection,
  TextOverflow,
  TextStyle,
} from './style.js';
export { Text, type TextProps } from './text.js';
