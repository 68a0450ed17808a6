import { defineScope, type ScopeProps } from '../scene/kind.js';

/** Gives its children a drawing area without end. */
export const EndlessArea = /* @__PURE__ */ defineScope<ScopeProps, object>({
  name: 'EndlessArea',
  defaults: {},
  readers: {},
  hasArea: true,
  update: (_values, node) => node.resizeInner(Infinity, Infinity),
});
