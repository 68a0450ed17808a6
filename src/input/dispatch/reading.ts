import type { MatrixLike } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import type { Scene } from '../../scene/scene.js';
import type { PointerType } from '../events.js';
import { clientToStage } from './client-space.js';

/** A browser event and where on the stage it happened. */
export interface EventReading<Native extends Event = PointerEvent> extends Point {
  readonly native: Native;
  /** From the page to the stage, at that moment. */
  readonly space: MatrixLike;
}

export function readIn<Native extends MouseEvent>(space: MatrixLike, native: Native): EventReading<Native> {
  const { clientX, clientY } = native;
  const { a, b, c, d, e, f } = space;
  return { native, space, x: a * clientX + c * clientY + e, y: b * clientX + d * clientY + f };
}

export function readEvent<Native extends MouseEvent>(scene: Scene, native: Native): EventReading<Native> {
  return readIn(clientToStage(scene), native);
}

export function pointerTypeOf(native: Event): PointerType {
  const { pointerType } = native as PointerEvent;
  return pointerType === 'touch' || pointerType === 'pen' ? pointerType : 'mouse';
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
