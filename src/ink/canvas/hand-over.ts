import type { Service } from '../../scene/scene.js';
import type { InkStroke } from '../ink-stroke.js';

/** Tells a stage's wet strokes when an `Ink` node has begun to show them. */
export class HandOver implements Service {
  readonly waiting = new Map<InkStroke, () => void>();

  dispose(): void {
    this.waiting.clear();
  }

  noteShown(shown: InkStroke): void {
    for (const [stroke, release] of this.waiting) if (isSameGesture(stroke, shown)) release();
  }
}

/** Also true of a copy with another brush, or one that has been saved and read back. */
function isSameGesture({ inputs: a }: InkStroke, { inputs: b }: InkStroke): boolean {
  const matches = (i: number): boolean => a.at(i)?.x === b.at(i)?.x && a.at(i)?.y === b.at(i)?.y;
  return a.size === b.size && a.duration === b.duration && matches(0) && matches(-1);
}
