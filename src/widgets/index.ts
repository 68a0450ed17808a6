export { Button, type ButtonProps } from './button.js';
export type { Caption } from './caption.js';
export { Checkbox, type CheckboxProps } from './checkbox.js';
export { CircularProgress, type CircularProgressProps } from './circular-progress.js';
export type { HandleRef } from './handle.js';
export { LazyList, type LazyListHandle, type LazyListProps } from './lazy-list/lazy-list.js';
export type { RowRange, ScrollAlignment } from './lazy-list/row-window.js';
export type { WidgetProps } from './props.js';
export { ScrollView, type ScrollViewProps } from './scroll-view.js';
export { Slider, type SliderProps } from './slider.js';
export { WidgetTheme, type WidgetThemeProps } from './theme.js';
export type {
  ResizeHandle,
  TargetChange,
  TransformerEvent,
  TransformerProps,
  TransformerTarget,
} from './transformer/transformer-props.js';
export { Transformer } from './transformer/transformer.js';
export type {
  FitOptions,
  PanButton,
  ViewportDragEvent,
  ViewportEvent,
  ViewportHandle,
  ViewportProps,
  WheelAction,
} from './viewport/viewport-props.js';
export { Viewport } from './viewport/viewport.js';
export { useProp } from '../nodes/use-prop.js';
