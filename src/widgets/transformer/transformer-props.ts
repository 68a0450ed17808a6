import type { ReadonlySignal } from '@preact/signals-core';
import type { ColorLike } from '../../color/parse-color.js';
import type { AffineTransform } from '../../geometry/affine-transform.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import type { ControlProps } from '../../input/control-props.js';
import type { NodeOrRef } from '../../layout/node-space.js';
import type { Child, Key, Prop } from '../../scene/description.js';
import type { Node } from '../../scene/kind.js';

/** A handle that resizes, by its place on the target before that is turned or flipped. */
export type ResizeHandle =
  'topLeft' | 'top' | 'topRight' | 'right' | 'bottomRight' | 'bottom' | 'bottomLeft' | 'left';

/** A live node, or what its `ref` fills in. */
export type TransformerTarget = NodeOrRef | ReadonlySignal<Node | null | undefined> | undefined;

/** Where one target should now be, in the coordinates that its own props use. */
export interface TargetChange {
  /** The target, as it was given. */
  readonly node: Node;
  /** Its `id`. */
  readonly id: string | number | undefined;
  /** For the `x` of a scope or shape. Of a shape that has none, the left of its box. */
  readonly x: number;
  /** As `x`. */
  readonly y: number;
  /** Of its box, without strokes, at the scale that it had. Apply either this and `height`, or `scale`. */
  readonly width: number;
  /** As `width`. */
  readonly height: number;
  /** Degrees clockwise. */
  readonly rotation: number;
  /** For a `Group` that is stretched, instead of its content being given another size. */
  readonly scale: Point;
  /** The middle of its box. */
  readonly center: Point;
  /** The whole of its new transform, for a `Transform`. */
  readonly matrix: AffineTransform;
}

/** A step of a move, resize or turn. Each says all that has changed since the start. */
export interface TransformerEvent {
  /** What the user is doing. */
  readonly action: 'move' | 'resize' | 'rotate';
  /** One for each target, in their order. */
  readonly changes: readonly TargetChange[];
  /** Takes a point from where it was at the start to where it is now, in the transformer's coordinates. */
  readonly matrix: AffineTransform;
  /** Whether it was given up, as by Escape. `changes` then puts everything back. */
  readonly isCancelled: boolean;
}

/** The props of `Transformer`. Lengths are in the coordinates where it stands, unless said to be on the stage. */
export interface TransformerProps extends Pick<
  ControlProps,
  | 'id'
  | 'ref'
  | 'label'
  | 'description'
  | 'focusRing'
  | 'onFocus'
  | 'onBlur'
  | 'onKeyDown'
  | 'onKeyUp'
  | 'onClick'
  | 'onDoubleClick'
  | 'onContextMenu'
> {
  /** The node or nodes to put handles around. With none, it shows nothing. */
  targets: Prop<TransformerTarget | readonly TransformerTarget[]>;
  /** A drag began, or a key is about to make a change. */
  onChangeStart?(event: TransformerEvent): void;
  /** Nothing moves until you apply this to your state. */
  onChange?(event: TransformerEvent): void;
  /** The drag or key is over. */
  onChangeEnd?(event: TransformerEvent): void;

  /** Default true. */
  movable?: Prop<boolean>;
  /** True for all eight handles, or those to offer. Default true. */
  resizable?: Prop<boolean | readonly ResizeHandle[]>;
  /** Default true. */
  rotatable?: Prop<boolean>;
  /** Keeps the proportions, as holding Shift does. Default false. */
  keepAspect?: Prop<boolean>;
  /** Resizes about the middle, as holding Alt does. Default false. */
  fromCenter?: Prop<boolean>;
  /** Turns to multiples of this many degrees. Default 0, for any angle; then holding Shift gives 15. */
  rotationSnap?: Prop<number>;
  /** Of the frame. Default: a pixel of the stage. */
  minWidth?: Prop<number>;
  /** As `minWidth`. */
  minHeight?: Prop<number>;
  /** Of the frame. Default: no limit. */
  maxWidth?: Prop<number>;
  /** As `maxWidth`. */
  maxHeight?: Prop<number>;
  /** A box that the frame cannot be taken out of. Default: none. */
  limits?: Prop<BoundsLike | null>;
  /** How far an arrow key moves or resizes. With Shift, ten times that. Default 1. */
  keyStep?: Prop<number>;

  /** When false, the frame shows but has no handles and changes nothing. Default true. */
  enabled?: Prop<boolean>;
  /** Of the frame; the children show either way. Default true. */
  visible?: Prop<boolean>;
  /** Default: the theme's `accentColor`. */
  color?: Prop<ColorLike>;
  /** On the stage. Default 9. */
  handleSize?: Prop<number>;
  /** What screen readers call the three handles that the keyboard reaches. */
  handleLabels?: Prop<Partial<Record<'width' | 'height' | 'rotation', string>>>;
  /** Drawn under the handles. Controls among them keep their clicks, and a drag on a target moves the selection. */
  children?: Child;
  /** Its identity among its siblings. */
  key?: Key;
}
