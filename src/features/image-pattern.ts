import { enableImagePatterns } from '../backends/webgl/paints/image-writer.js';
import type { NineSliceSpec, StretchedImageSpec } from '../paint/image-patterns.js';
import type { Pattern } from '../paint/paint.js';

/** An image to paint a box or a mesh with. */
export function imagePattern(spec: StretchedImageSpec | NineSliceSpec): Pattern {
  enableImagePatterns();
  return { spec };
}
