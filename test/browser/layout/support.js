/* global lay, layoutStage */
import { beforeEach } from 'vitest';
import { useBrowser } from '../../support/browser.js';

/** Runs in the page. `lay.cell(name, props)` is a Box with a background, whose place `lay.boxes()` reports. */
function install() {
  const nodes = new Map();
  const ref = (name) => (node) => nodes.set(name, node);
  const round = (value) => Math.round(value * 1000) / 1000;
  window.lay = {
    ref,
    back: (name) => ds.Rect({ ref: ref(name) }),
    cell: (name, { children, ...props } = {}) => ds.Box({ ...props, children: [lay.back(name), children] }),
    boxes(isWanted = () => true) {
      const live = [...nodes].filter(([, node]) => node.parent && isWanted(node));
      const entry = ([name, { bounds }]) => [
        name,
        [bounds.x, bounds.y, bounds.width, bounds.height].map(round),
      ];
      return Object.fromEntries(live.map(entry));
    },
    /** Shows a scene on a stage of 200 by 160, and reports. Without options it reuses one that never draws. */
    async of(scene, options) {
      nodes.clear();
      if (options) await kit.mount(scene, options);
      else {
        const shown = (window.shownLayout ??= ds.signal());
        window.layoutStage ??= await ds.mount(document.createElement('div'), shown, {
          width: 200,
          height: 160,
        });
        shown.value = ds.Group({ key: {}, children: scene });
        layoutStage.hitTest(0, 0);
      }
      return lay.boxes();
    },
    /** Makes a change, and reports. */
    after(change) {
      change();
      window.layoutStage?.hitTest(0, 0);
      return lay.boxes();
    },
  };
}

export function useLayout() {
  const browser = useBrowser();
  beforeEach(() => browser.run(install));
  return browser;
}
