import { show } from '../base/check.js';

const MOST_NAMED = 4;

/** Something that kept needing an update: a prop of a node, or with no `prop` the node itself. */
export interface Suspect {
  readonly node: { readonly type: string; readonly id: unknown };
  readonly prop?: string;
}

function nameOf({ node: { type, id }, prop }: Suspect): string {
  const node = id === undefined ? type : `${type} ${show(id)}`;
  return prop ? `${prop} of ${node}` : node;
}

/** The error for updates that never settle. Give the likeliest causes first. */
export function cycleError(suspects: readonly Suspect[]): Error {
  // A node updates whenever one of its props does, which says more.
  const props = suspects.filter(({ prop }) => prop);
  const names = [...new Set((props.length ? props : suspects).map(nameOf))];
  const rest = names.length > MOST_NAMED ? `, and ${names.length - MOST_NAMED} more` : '';
  const list = names.length ? ` These never settle: ${names.slice(0, MOST_NAMED).join(', ')}${rest}.` : '';
  return new Error(`Cycle detected: updating the scene keeps changing its signals.${list}`);
}
