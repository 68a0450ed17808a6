import { DEFAULT_PAINT, type Paint } from '../paint/paint.js';
import type { Factory } from '../scene/description.js';
import { defineShape, type ShapeDefinition } from '../scene/kind.js';
import type { Readers } from '../scene/readers.js';
import { PAINT_READERS } from './paint-props.js';

/** `defineShape` for a node that takes the paint props. `G` is its geometry; `defaults` and `readers` cover only that. */
export function definePaintedShape<P, G, S = undefined>(
  definition: Omit<ShapeDefinition<G & Paint, S>, 'defaults' | 'readers'> & {
    defaults: G;
    readers: Readers<G>;
  },
): Factory<P> {
  return defineShape<P, G & Paint, S>({
    ...definition,
    defaults: { ...DEFAULT_PAINT, ...definition.defaults },
    readers: { ...PAINT_READERS, ...definition.readers } as Readers<G & Paint>,
  });
}
