import { mapCoordinates } from '../geometry/map-point.js';
import type { MatrixLike } from '../geometry/matrix.js';
import { CLOSE, CUBIC, LINE, MOVE, QUAD, type PathData } from './path-data.js';
import type { PathWriter } from './path-writer.js';

export function transformPath({ verbs, coords }: PathData, matrix: MatrixLike): PathData {
  const moved: number[] = [];
  mapCoordinates(matrix, coords, moved);
  return { verbs, coords: moved };
}

export function appendPath(writer: PathWriter, { verbs, coords: c }: PathData): void {
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === MOVE) writer.moveTo(c[at++], c[at++]);
    else if (verb === LINE) writer.lineTo(c[at++], c[at++]);
    else if (verb === QUAD) writer.quadTo(c[at++], c[at++], c[at++], c[at++]);
    else if (verb === CUBIC) writer.cubicTo(c[at++], c[at++], c[at++], c[at++], c[at++], c[at++]);
    else if (verb === CLOSE) writer.close();
  }
}
