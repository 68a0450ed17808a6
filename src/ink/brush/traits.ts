// What follows from a brush's behaviours for how its strokes are built and drawn.
import { formulasOf, type BehaviorSource, type BrushBehavior, type SourceValue } from './behavior.js';
import type { InkBrush } from './ink-brush.js';

export function changesColor({ target }: BrushBehavior): boolean {
  return target === 'hue' || target === 'saturation' || target === 'lightness' || target === 'opacity';
}

/** Such a behaviour is constant over all real input, so it does not keep a stroke from being one fill. */
function onlyFadesPredictions(behavior: BrushBehavior): boolean {
  return (
    behavior.target === 'opacity' &&
    formulasOf(behavior).every((formula) =>
      'source' in formula ? formula.source.startsWith('predicted') : 'op' in formula || 'value' in formula,
    )
  );
}

/** Whether its strokes are one fill of their outline. The others are meshes, with a colour at each vertex. */
export function isEven({ selfOverlap, behaviors, texture }: InkBrush): boolean {
  if (selfOverlap !== 'any') return selfOverlap === 'discard';
  return texture?.mapping !== 'stamped' && behaviors.filter(changesColor).every(onlyFadesPredictions);
}

/** The reading of `source` past which no behaviour changes any more; 0 if none reads it. */
export function lastTellingReading(brush: InkBrush, source: BehaviorSource, unitLength = 0): number {
  let reach = 0;
  for (const formula of brush.behaviors.flatMap(formulasOf) as SourceValue[]) {
    if (formula.source !== source) continue;
    if (formula.outOfRange !== 'clamp' || source === 'fractionRemaining') return Infinity;
    const scale = formula.unit === 'size' ? brush.size : formula.unit ? unitLength && 1 / unitLength : 1;
    reach = Math.max(reach, Math.max(...formula.from!) * scale);
  }
  return reach;
}
