// The props that `Image` and `BitmapMesh` share.
import { OPAQUE } from '../figures/painter.js';
import type { DecodedImage } from '../paint/decoded-image.js';
import {
  EXPECTED_IMAGE,
  FILTER_QUALITIES,
  type FilterQuality,
  type ImageSource,
} from '../paint/image-source.js';
import type { Finish } from '../paint/paint.js';
import { SharedImage, type ImageState } from '../paint/shared-image.js';
import type { Prop } from '../scene/description.js';
import { DISPOSED } from '../scene/flags.js';
import type { NodeProps } from '../scene/kind.js';
import type { SceneNode } from '../scene/node.js';
import { PropError } from '../scene/prop-error.js';
import { handler, oneOf, optional, refuse, type Readers } from '../scene/readers.js';
import { FINISH_READERS, type FinishProps } from './paint-props.js';

/** Which image a node shows, and how it is sampled. */
export interface ImageSourceProps extends NodeProps, FinishProps {
  /** The image. Nothing is drawn while it loads, or if this is null. */
  src: Prop<ImageSource | null>;
  /** Default `'low'`, which is bilinear. */
  filterQuality?: Prop<FilterQuality>;
  /** Called with the natural size once each new `src` has loaded, even if it already had. */
  onLoad?: (size: { readonly width: number; readonly height: number }) => void;
  /** Called if the image fails to load, in place of the stage's `onError`. */
  onError?: (error: Error) => void;
}

export interface SourceValues extends Finish {
  readonly src: SharedImage | null;
  readonly filterQuality: FilterQuality;
  readonly onLoad: ImageSourceProps['onLoad'] | null;
  readonly onError: ImageSourceProps['onError'] | null;
}

export const SOURCE_DEFAULTS: SourceValues = {
  ...OPAQUE,
  src: null,
  filterQuality: 'low',
  onLoad: null,
  onError: null,
};

export const SOURCE_READERS: Readers<SourceValues> = {
  ...FINISH_READERS,
  src: /* @__PURE__ */ optional((value) => SharedImage.of(value) ?? refuse(EXPECTED_IMAGE)),
  filterQuality: /* @__PURE__ */ oneOf(FILTER_QUALITIES),
  onLoad: handler,
  onError: handler,
};

/** What a node last saw of its image. */
export type SourceState = { readonly src: SharedImage | null; readonly state: ImageState } | undefined;

/** New pixels of the same size are no news to the handlers. */
function isSameOutcome(a: ImageState, b: ImageState): boolean {
  if (a === b || !a || !b || a instanceof Error || b instanceof Error) return a === b;
  return a.width === b.width && a.height === b.height;
}

/** The `update` of a node that shows an image: keeps the image's state as the node's, and calls the handlers. */
export function followSource(
  { src, onLoad, onError }: SourceValues,
  node: SceneNode<SourceValues, SourceState>,
): void {
  const state = src && src.follow(node);
  const last = node.state;
  const isNew = !last || last.src !== src || !isSameOutcome(last.state, state);
  if (isNew || last.state !== state) node.state = { src, state };
  if (state instanceof Error) {
    if (!onError) throw new PropError(node.type, 'src', node.props.src, state);
    if (isNew) node.scene.afterUpdate(() => node.flags & DISPOSED || onError(state));
  } else if (state && isNew && onLoad) {
    node.scene.afterUpdate(
      () => node.flags & DISPOSED || onLoad({ width: state.width, height: state.height }),
    );
  }
}

export function loadedImage(node: SceneNode<unknown, SourceState>): DecodedImage | null {
  const state = node.state?.state ?? null;
  return state instanceof Error ? null : state;
}
