import type { Point } from '../geometry/point.js';
import type { ControlProps } from '../input/index.js';
import type { PaintProps } from '../nodes/paint-props.js';
import type { Child, Prop } from '../scene/description.js';

type NotOfControl = keyof PaintProps | keyof Placement | 'children' | 'width' | 'height';
type ControlLook = 'background' | 'foreground' | 'cornerRadius' | 'clip' | 'cache';

/** Moves a part from where the file puts it, in the coordinates of the element around it. */
interface Placement {
  /** How far right it is moved. Default 0. */
  x?: Prop<number>;
  /** How far down it is moved. Default 0. */
  y?: Prop<number>;
  /** Degrees clockwise. Default 0. */
  rotation?: Prop<number>;
  /** One factor, or one each way. Default 1. */
  scale?: Prop<number | Point>;
  /** The point that scaling and rotation leave still. Default: the middle of the part. */
  pivot?: Prop<Point>;
  /** Raises it above its siblings. Default 0. */
  zIndex?: Prop<number>;
}

/**
 * Props for one element of a file. Paint props override its own, and are inherited as in CSS; while one is
 * `undefined`, the file's value holds. Any prop of `Control`, such as `onClick`, makes it a control.
 */
export interface SvgPart
  extends Omit<PaintProps, 'id' | 'key'>, Placement, Omit<ControlProps, NotOfControl | ControlLook> {
  /** Puts other nodes around it, or in its place. */
  wrap?: (part: Child) => Child;
}

/** Props for elements, by their ids. */
export type SvgParts = Readonly<Record<string, SvgPart | undefined>>;
