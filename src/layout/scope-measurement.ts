import type { Measurement } from '../scene/kind.js';
import type { Alignment } from './alignment.js';

/** What a scope that is no layout node, such as a `Control`, may also ask of the layout around it. */
export interface ScopeMeasurement extends Measurement {
  /** Across and down: whether it takes all the room on offer, as `'fill'` does. */
  readonly takesRoom?: readonly [boolean, boolean];
  readonly weight?: number;
  readonly alignSelf?: Alignment | null;
}
