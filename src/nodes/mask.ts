import { signal, type Signal } from '@preact/signals-core';
import { ColorFilter } from '../paint/color-filter.js';
import type { Child, Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { oneOf } from '../scene/readers.js';
import { Backstage } from './backstage.js';
import { cacheLayer, Layer } from './layer.js';

/** What lets content show through a mask: being opaque, or being both opaque and bright. */
export type MaskMode = 'alpha' | 'luminance';

/** The props of `Mask`. */
export interface MaskProps extends ScopeProps {
  /** The nodes that say how much shows at each point. Where they paint nothing, nothing does. */
  mask: Child;
  /** Default `'alpha'`. */
  mode?: Prop<MaskMode>;
}

const LUMINANCE_TO_ALPHA = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2125, 0.7154, 0.0721, 0, 0];

function cutTo(mask: Child, mode: MaskMode): Child {
  if (mode === 'alpha') return Layer({ blendMode: 'dstIn', children: mask });
  // Over black, a pixel's luminance already has its alpha multiplied in.
  const overBlack = Layer({ colorFilter: ColorFilter.tint(0, 'dstOver'), children: mask });
  return Layer({
    blendMode: 'dstIn',
    colorFilter: ColorFilter.colorMatrix(LUMINANCE_TO_ALPHA),
    children: overBlack,
  });
}

/**
 * Fades its children by another picture. Unlike a clip, it has no say in hit tests or bounds.
 *
 * @example
 * <Mask mask={<Rect fill={Brush.verticalGradient(['black', 'transparent'])} />}><Image src="photo.jpg" /></Mask>
 */
export const Mask = /* @__PURE__ */ defineScope<
  MaskProps,
  { mask: unknown; mode: MaskMode },
  Signal<MaskMode>
>({
  name: 'Mask',
  defaults: { mask: null, mode: 'alpha' },
  readers: { mask: (mask) => mask, mode: /* @__PURE__ */ oneOf<MaskMode>(['alpha', 'luminance']) },
  fixed: ['mask'],
  setUp: () => signal<MaskMode>('alpha'),
  update({ mode }, node) {
    node.state.value = mode;
    node.layer = { ...cacheLayer(0), isOnlyCache: false };
  },
  content: (children, { props, state }) => [
    children,
    Backstage({ zIndex: Number.MAX_VALUE, children: () => cutTo(props.mask as Child, state.value) }),
  ],
});
