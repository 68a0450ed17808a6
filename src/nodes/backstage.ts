import type { Prop } from '../scene/description.js';
import { INERT, UNMEASURED } from '../scene/flags.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number } from '../scene/readers.js';

/** Draws what only serves an effect, such as a mask's picture: it is not hit, measured or laid out as content. */
export const Backstage = /* @__PURE__ */ defineScope<
  ScopeProps & { zIndex?: Prop<number> },
  { zIndex: number }
>({
  name: 'Backstage',
  defaults: { zIndex: 0 },
  readers: { zIndex: number },
  update({ zIndex }, node) {
    node.flags |= INERT | UNMEASURED;
    node.zIndex = zIndex;
  },
  measure: () => ({ fills: true }),
});
