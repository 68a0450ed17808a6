export type { PopupAnchor } from './anchor.js';
export { Dialog, type DialogProps } from './dialog.js';
export type { MenuEntry, MenuItem } from './menu-items.js';
export { Menu, type MenuProps } from './menu.js';
export type { DismissReason } from './open-state.js';
export type { PopupPlacement } from './placement.js';
export { Popup, type PopupProps } from './popup.js';
export { Select, type SelectOption, type SelectProps } from './select.js';
