export const BOUNDS_COLOR = '#38bdf8';
export const UPDATE_COLOR = '#f59e0b';
export const FOCUS_COLOR = '#e879f9';

export const STYLES = `
* { box-sizing: border-box; }
.panel {
  color-scheme: dark; direction: ltr; overflow: hidden auto; border: 1px solid #ffffff24; border-radius: 12px;
  background: #14161d; color: #e6e8ef; font: 12px/1.5 system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
.floating {
  position: fixed; top: 12px; right: 12px; z-index: 2147483647; box-shadow: 0 12px 32px #0005;
  width: min(312px, 100vw - 24px); max-height: calc(100vh - 24px);
}
button { all: unset; box-sizing: border-box; cursor: pointer; }
:focus-visible { outline: 2px solid ${BOUNDS_COLOR}; outline-offset: -2px; border-radius: 6px; }

summary { display: flex; align-items: center; gap: 4px; padding: 8px 12px 8px 6px; cursor: pointer; }
summary::before, .twist::before {
  content: ''; display: block; width: 6px; height: 6px; margin: 0 7px 0 5px; rotate: -45deg;
  border: solid #9aa1b5; border-width: 0 1.5px 1.5px 0; box-sizing: border-box;
}
[open] > summary::before, .twist[aria-expanded='true']::before { rotate: 45deg; }
.status { margin-left: auto; color: #9aa1b5; }
.status::after {
  content: ''; display: inline-block; width: 7px; height: 7px; margin-left: 7px; border-radius: 50%; background: #565c70;
}
.status.moving::after { background: #4ade80; }

.graph { display: flex; align-items: end; gap: 1px; height: 32px; margin: 0 12px; background: #ffffff0a; }
.graph i { flex: 1; min-height: 1px; background: #4ade80b0; }
.graph .slow { background: #f87171; }
.figures { display: grid; grid-template-columns: repeat(3, 1fr); gap: 6px; padding: 10px 12px; color: #9aa1b5; }
.figures b { display: block; color: #fff; font-size: 15px; font-weight: 600; line-height: 1.1; }

.switches { display: flex; gap: 6px; padding: 0 12px 12px; }
.switches button { flex: auto; padding: 3px 8px; border-radius: 6px; background: #ffffff12; text-align: center; }
.switches button:hover { background: #ffffff22; }
.switches button[aria-pressed='true'] { background: var(--on); color: #14161d; }
.bounds { --on: ${BOUNDS_COLOR}; }
.hitRegions { --on: #4ade80; }
.updates { --on: ${UPDATE_COLOR}; }
.picking { --on: ${FOCUS_COLOR}; }

.tree, .details {
  position: relative; overflow: auto; scrollbar-width: thin; border-top: 1px solid #ffffff1a;
  font: 11px/22px ui-monospace, Menlo, Consolas, monospace;
}
.tree { max-height: 40vh; padding: 4px 0; }
.row { display: flex; align-items: center; width: 100%; padding: 0 10px 0 min(6px + var(--level) * 10px, 50%); }
.row:hover { background: #ffffff10; }
.row:has([aria-pressed='true']) { background: ${FOCUS_COLOR}30; }
.row.updated::after { content: ''; flex: none; width: 6px; height: 6px; border-radius: 50%; background: ${UPDATE_COLOR}; }
.twist { flex: none; padding: 8px 0; }
.twist:disabled { visibility: hidden; }
.label { flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; color: #9aa1b5; }
.name { margin-right: 8px; color: #93c5fd; }
.component .name { color: #d8b4fe; }
.hidden .name { color: #9aa1b5; text-decoration: line-through; }
.faulty .name, .faulty .note { color: #fca5a5; }
.more { color: #9aa1b5; text-indent: 18px; }

.details { max-height: 25vh; padding: 6px 12px 10px; line-height: 18px; }
.details strong { color: ${FOCUS_COLOR}; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 12px; margin: 0; }
dt { color: #9aa1b5; }
dd { margin: 0; overflow-wrap: anywhere; }
`;
