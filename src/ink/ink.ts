import { OPAQUE } from '../figures/painter.js';
import { FINISH_READERS, type FinishProps } from '../nodes/paint-props.js';
import type { Finish } from '../paint/paint.js';
import type { Prop } from '../scene/description.js';
import { defineShape, type NodeProps } from '../scene/kind.js';
import { refuse } from '../scene/readers.js';
import { HandOver } from './canvas/hand-over.js';
import { InkStroke } from './ink-stroke.js';

/** The props of `Ink`. */
export interface InkProps extends NodeProps, FinishProps {
  /** What to draw; null for nothing. */
  stroke: Prop<InkStroke | null>;
}

/**
 * Draws a finished stroke.
 *
 * @example
 * <For each={strokes}>{(stroke) => <Ink stroke={stroke} />}</For>
 */
export const Ink = /* @__PURE__ */ defineShape<InkProps, Finish & { readonly stroke: InkStroke | null }>({
  name: 'Ink',
  defaults: { ...OPAQUE, stroke: null },
  readers: {
    ...FINISH_READERS,
    stroke: (value) => (value === null || value instanceof InkStroke ? value : refuse('an InkStroke')),
  },
  update({ stroke }, node) {
    if (stroke?.figure) node.scene.service(HandOver).noteShown(stroke);
  },
  weight: ({ stroke }) => Math.ceil(stroke?.figure?.weight ?? 1),
  paint(values, painter) {
    values.stroke?.figure?.paint(painter, values);
  },
});
