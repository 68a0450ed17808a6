import { stableComponent } from '../../nodes/stable-component.js';
import type { Prop } from '../../scene/description.js';
import { readProp } from '../../scene/read-prop.js';
import { useWish, type AnchoredProps } from './anchored.js';
import type { MenuEntry, MenuItem } from './menu-items.js';
import { useMenuLevel } from './menu-level.js';
import { useLastingOwner, whileOpen, type OpenProps } from './open-state.js';

/** The props of `Menu`. */
export interface MenuProps extends OpenProps, AnchoredProps {
  /** Its commands, from the top down. */
  items: Prop<readonly MenuEntry[]>;
  /** Its accessible name. */
  label?: Prop<string | null>;
  /** The user chose an item, at any level. It follows that item's own `onSelect`. */
  onSelect?(item: MenuItem): void;
}

/**
 * A list of commands beside a control, or at a point for a context menu. It has arrow keys, type-ahead and
 * submenus, scrolls when long, and closes when an item is chosen.
 *
 * @example
 * <Button ref={button} label="Edit" onClick={() => (open.value = true)} />
 * <Menu open={open} anchor={button} items={[{ label: 'Cut', onSelect: cut }, { label: 'Copy', onSelect: copy }]} />
 */
export const Menu = /* @__PURE__ */ stableComponent<MenuProps>(function Menu(props, scope) {
  const lasting = useLastingOwner();
  return whileOpen(props, scope, (dismiss) =>
    useMenuLevel({
      entries: () => readProp(props.value.items, scope) ?? [],
      wish: useWish('Menu', () => props.value),
      label: () => readProp(props.value.label, scope),
      dismiss,
      finish(item) {
        dismiss(item ? 'select' : 'tab');
        if (!item) return;
        lasting(() => {
          item.onSelect?.();
          props.value.onSelect?.(item);
        });
      },
    }),
  );
});
