import { Box, Rect } from 'drawscope';
import { useUnseenStages } from '../../support/unseen-stage.js';

const round = (value) => Math.round(value * 1000) / 1000;

/** `lay.cell(name, props)` is a Box with a background, whose place `lay.boxes()` reports. */
export async function useLayout() {
  const { mount } = await useUnseenStages();
  const nodes = new Map();
  let stage;
  const lay = {
    ref: (name) => (node) => nodes.set(name, node),
    back: (name) => Rect({ ref: lay.ref(name) }),
    cell: (name, { children, ...props } = {}) => Box({ ...props, children: [lay.back(name), children] }),
    boxes(isWanted = () => true) {
      const live = [...nodes].filter(([, node]) => node.parent && isWanted(node));
      const entry = ([name, { bounds }]) => [
        name,
        [bounds.x, bounds.y, bounds.width, bounds.height].map(round),
      ];
      return Object.fromEntries(live.map(entry));
    },
    /** Shows a scene on a stage of 200 by 160, and reports. */
    of(scene, options) {
      nodes.clear();
      stage = mount(scene, options);
      return lay.boxes();
    },
    /** Makes a change, and reports. */
    after(change) {
      change();
      stage.hitTest(0, 0);
      return lay.boxes();
    },
  };
  return lay;
}
