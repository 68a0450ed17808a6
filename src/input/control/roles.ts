// What ARIA roles imply for a control.

const CHECKABLE = /^(checkbox|switch|radio|menuitemcheckbox|menuitemradio)$/;
const SELECTABLE = /^(option|tab|treeitem|row|gridcell)$/;
const OPERABLE =
  /^(button|link|slider|spinbutton|textbox|searchbox|combobox|menuitem|option|tab|treeitem|application)$/;
const TYPED_INTO = /^(textbox|searchbox|spinbutton|application)$/;

export const isCheckable = (role: string): boolean => CHECKABLE.test(role);
export const isSelectable = (role: string): boolean => SELECTABLE.test(role);

/** Whether users expect to reach it with Tab. */
export const isOperable = (role: string): boolean => OPERABLE.test(role) || isCheckable(role);

/** Whether a key clicks a control, as it would the HTML element with this role. */
export function isActivatedBy(role: string | null, key: string): boolean {
  if (TYPED_INTO.test(role ?? '')) return false;
  return key === 'Enter' ? role !== 'checkbox' && role !== 'radio' : key === ' ' && role !== 'link';
}
