import { DEFAULT_PAINT, type Paint } from '../paint/paint.js';
import type { Factory } from '../scene/description.js';
import { defineShape, type ShapeDefinition } from '../scene/kind.js';
import type { Readers } from '../scene/readers.js';
import { PAINT_READERS } from './paint-props.js';

/** A shape with an inside is then only filled. Lines and dots become hairlines, which measure as having no width. */
export function withoutStrokes<V extends Paint>(values: V): V {
  // A line of no length is painted only if it has a cap.
  return { ...values, ...DEFAULT_PAINT, strokeWidth: 0, strokeCap: 'round' };
}

/** `defineShape` for a node that takes the paint props. `G` is its geometry; `defaults` and `readers` cover only that. */
export function definePaintedShape<P, G, S = undefined>(
  definition: Omit<ShapeDefinition<G & Paint, S>, 'defaults' | 'readers'> & {
    defaults: G;
    readers: Readers<G>;
  },
): Factory<P> {
  return defineShape<P, G & Paint, S>({
    withoutStrokes,
    ...definition,
    defaults: { ...DEFAULT_PAINT, ...definition.defaults },
    readers: { ...PAINT_READERS, ...definition.readers } as Readers<G & Paint>,
  });
}
