// The two ways in which a widget gets its size.
import type { ControlProps } from '../input/control-props.js';
import { Control } from '../input/control.js';
import { Box } from '../layout/box.js';
import type { SizeProps } from '../layout/layout-props.js';
import { Inset } from '../nodes/inset.js';
import type { Scope } from '../scene/area.js';
import type { Child, Description } from '../scene/description.js';
import { given, type WidgetProps } from './props.js';

type FrameSizing = Omit<SizeProps, 'id' | 'key' | 'ref' | 'visible'>;
type AllProps = WidgetProps & Omit<ControlProps, keyof FrameSizing>;

const SIZING_PROPS: readonly string[] = [
  'width',
  'height',
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
  'aspectRatio',
  'weight',
  'alignSelf',
  'onResize',
] satisfies (keyof FrameSizing)[];

function split(props: AllProps): [FrameSizing, ControlProps] {
  const pick = (isSizing: boolean): object =>
    Object.fromEntries(Object.entries(props).filter(([name]) => SIZING_PROPS.includes(name) === isSizing));
  return [given(pick(true)), pick(false)];
}

const areaWidth = ({ size }: Scope): number => size.width;
const areaHeight = ({ size }: Scope): number => size.height;

/** A control that owns a rectangle of the size that the props ask for, whatever is in it. */
export function framed(props: AllProps): Description {
  const [sizing, { x, y, visible, key: _key, ...rest }] = split(props);
  const control = Control({ ...rest, x: 0, width: areaWidth, height: areaHeight });
  return Inset({ left: x, top: y, visible, children: Box({ ...sizing, children: control }) });
}

/** A control around a layout node, which `content` makes with the sizing props. */
export function wrapped(props: AllProps, content: (sizing: FrameSizing) => Child): Description {
  const [sizing, { x, y, visible, key: _key, ...rest }] = split(props);
  return Inset({ left: x, top: y, visible, children: Control({ ...rest, children: content(sizing) }) });
}
