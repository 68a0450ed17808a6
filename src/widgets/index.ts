export { Button, type ButtonProps } from './button.js';
export type { Caption } from './caption.js';
export { Checkbox, type CheckboxProps } from './checkbox.js';
export { CircularProgress, type CircularProgressProps } from './circular-progress.js';
export type { WidgetProps } from './props.js';
export { ScrollView, type ScrollViewProps } from './scroll-view.js';
export { Slider, type SliderProps } from './slider.js';
export { WidgetTheme, type WidgetThemeProps } from './theme.js';
export { Viewport, type ViewportProps } from './viewport.js';
