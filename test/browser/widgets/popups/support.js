// What the tests of popups share.
/* global stage */
import axe from 'axe-core';
import { beforeEach } from 'vitest';
import { useInput } from '../../input/support.js';

/** In the page, `show(scene)` mounts at 400 by 300, and `button(label, props)` logs its clicks and is kept in `refs`. */
export function usePopups() {
  const ui = useInput({ sharesPage: true });
  beforeEach(() =>
    ui.run(() => {
      window.isOpen = ds.signal(false);
      window.refs = new Proxy({}, { get: (all, name) => (all[name] ??= ds.signal(null)) });
      window.button = (label, props) =>
        ds.Button({ label, ref: window.refs[label], onClick: () => window.log.push(label), ...props });
      window.show = async (scene, options) =>
        void (window.stage = await kit.mount(scene, { width: 400, height: 300, ...options }));
    }),
  );
  return Object.assign(ui, {
    async press(...keys) {
      for (const key of keys) await ui.page.keyboard.press(key);
    },
    /** The name of what has the focus. */
    focused: () => ui.run(() => (stage.flush(), document.activeElement.ariaLabel)),
    /** Presses each key, and gives the name of what then has the focus. */
    async walk(...keys) {
      const names = [];
      for (const key of keys) names.push((await ui.press(key), await ui.focused()));
      return names;
    },
    role: (role, name) => ui.page.getByRole(role, { name, exact: true }),
    count: (role) =>
      ui.run((role) => (stage.flush(), document.querySelectorAll(`[role=${role}]`).length), role),
    async violations() {
      if (!(await ui.run(() => 'axe' in window))) await ui.run(axe.source);
      const rules = { region: { enabled: false } };
      const { violations } = await ui.run(
        (rules) => window.axe.run(stage.canvas.parentElement, { rules }),
        rules,
      );
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
  });
}
