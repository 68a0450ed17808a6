import { component, type Prop } from '../../scene/description.js';
import type { ControlProps } from '../control-props.js';
import { Control } from '../control.js';
import { Guest } from './guest.js';

/** The props of `Html`. */
export interface HtmlProps extends Pick<
  ControlProps,
  'id' | 'ref' | 'visible' | 'x' | 'y' | 'weight' | 'alignSelf' | 'enabled'
> {
  /** The element to show. It is stretched to the box, unless it has a size of its own. Null for none. */
  element: Prop<Element | null>;
  /** Default `'fill'`: the rest of the drawing area. */
  width?: ControlProps['width'];
  /** Default `'fill'`: the rest of the drawing area. */
  height?: ControlProps['height'];
}

/**
 * Puts a DOM element at a place in the scene. It follows transforms, alpha and upright clips, takes its turn in
 * the Tab order, and leaves the page with its node. It lies over all that is drawn, except popups and tooltips.
 *
 * @example
 * <Html element={video} x={20} y={20} width={320} height={180} />
 */
export const Html = /* @__PURE__ */ component(function Html(props: HtmlProps) {
  const { element, width = 'fill', height = 'fill', ...rest } = props;
  return Control({ ...rest, key: undefined, width, height, cache: false, children: Guest({ element }) });
});
