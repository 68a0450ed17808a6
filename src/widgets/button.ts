import type { ColorLike } from '../color/parse-color.js';
import type { ControlProps } from '../input/control-props.js';
import { Box } from '../layout/box.js';
import type { Padding } from '../layout/layout-props.js';
import { Group } from '../nodes/group.js';
import { RoundRect } from '../nodes/round-rect.js';
import { component, type Prop } from '../scene/description.js';
import { caption, type Caption } from './caption.js';
import { wrapped } from './frame.js';
import { given, type WidgetProps } from './props.js';
import { emphasis, fadeIfDisabled, themed } from './theme.js';

/** The props of `Button`. */
export interface ButtonProps
  extends
    WidgetProps,
    Pick<ControlProps, 'onClick' | 'selected' | 'background' | 'stroke' | 'strokeWidth' | 'cornerRadius'> {
  /** Words or a scene to show. Default: its `label`. */
  children?: Caption;
  /** The colour of its text. Default: the theme's `contentColor`. */
  foreground?: Prop<ColorLike>;
  /** Default: 16 at the sides and 8 above and below. */
  padding?: Prop<Padding>;
}

const PADDING = { horizontal: 16, vertical: 8 };

/**
 * A push button, as large as what it shows. With `selected` it is a toggle button.
 *
 * @example
 * <Button label="Save" onClick={save} />
 */
export const Button = /* @__PURE__ */ component(function Button(props: ButtonProps) {
  const {
    background = themed('accentColor'),
    foreground = themed('contentColor'),
    cornerRadius = themed('cornerRadius'),
    padding = PADDING,
    children = props.label,
    stroke,
    strokeWidth,
    ...rest
  } = props;
  return wrapped({ role: 'button', cursor: 'pointer', ...given(rest), foreground, cornerRadius }, (sizing) =>
    Group({
      alpha: fadeIfDisabled,
      children: Box({
        ...sizing,
        minHeight: sizing.minHeight ?? (sizing.height === undefined ? 36 : 0),
        padding,
        alignment: 'center',
        children: [
          RoundRect({ cornerRadius, fill: background ?? 'transparent', stroke, strokeWidth }),
          RoundRect({ cornerRadius, fill: foreground, alpha: emphasis }),
          caption(children, { softWrap: false }),
        ],
      }),
    }),
  );
});
