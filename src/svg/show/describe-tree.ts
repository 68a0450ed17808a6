import type { ReadonlySignal } from '@preact/signals-core';
import { Layer } from '../../nodes/layer.js';
import { Rect } from '../../nodes/rect.js';
import type { Child } from '../../scene/description.js';
import { Boxes } from '../boxes.js';
import type { SvgPart } from '../parts.js';
import type { SvgTree } from '../tree.js';
import { boxBefore, fitInto } from '../values/view-box.js';
import { colorOf } from './colors.js';
import { NO_OVERRIDES, type ShowContext } from './context.js';
import { blends, describeItems } from './items.js';
import { together } from './regions.js';
import { measureRun } from './text.js';

/** A whole file as nodes, in the coordinates of its view box. If it has text, this follows the page's fonts. */
export function describeTree(
  tree: SvgTree,
  parts: ReadonlyMap<string, SvgPart>,
  color: ReadonlySignal<number>,
): Child {
  const context: ShowContext = {
    showing: { boxes: new Boxes(measureRun), describe: describeItems, count: 0, tiled: 0 },
    parts,
    color,
    id: undefined,
    keepsId: false,
    overrides: NO_OVERRIDES,
    lent: null,
    isBackstage: false,
  };
  const { root, background, width, height } = tree;
  if (!width || !height) return null;
  const items = root ? [root] : [];
  const nodes = describeItems(items, context);
  if (background >>> 24) {
    const whole = { x: 0, y: 0, width, height };
    nodes.unshift(
      Rect({ ...boxBefore(fitInto(tree.viewBox, whole, tree.fitting), whole), fill: colorOf(background) }),
    );
  }
  // A file's blend modes work within it, and not on the rest of the scene.
  return blends(items) ? Layer({ children: together(nodes) }) : together(nodes);
}
