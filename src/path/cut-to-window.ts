import type { Extent } from '../geometry/extent.js';
import { sliceBezier, writeBezier, type Bezier } from './bezier.js';
import { pathExtent } from './extent.js';
import { CLOSE, LINE, MOVE, type PathData } from './path-data.js';
import { PathWriter } from './path-writer.js';

/** More halvings than a double has bits. */
const MOST_HALVINGS = 60;

/**
 * A path that fills the same points within `window`, and follows the same line there, but is straight elsewhere. Its
 * curves are no larger than the window, so however far it is zoomed, it flattens to few lines.
 */
export function cutToWindow({ verbs, coords }: PathData, window: Extent): PathData {
  const writer = new PathWriter();
  const write = (curve: Bezier, halvings: number): void => {
    const hull = pathExtent({ coords: curve });
    if (!hull.overlaps(window)) writer.lineTo(curve.at(-2)!, curve.at(-1)!);
    else if (hull.width + hull.height <= window.width + window.height || halvings === MOST_HALVINGS)
      writeBezier(writer, curve);
    else {
      write(sliceBezier(curve, 0, 0.5), halvings + 1);
      write(sliceBezier(curve, 0.5, 1), halvings + 1);
    }
  };
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === CLOSE) writer.close();
    else if (verb === MOVE) writer.moveTo(coords[at++], coords[at++]);
    else if (verb === LINE) writer.lineTo(coords[at++], coords[at++]);
    else write(Array.prototype.slice.call(coords, at - 2, (at += verb * 2)), 0);
  }
  return writer.finish();
}
