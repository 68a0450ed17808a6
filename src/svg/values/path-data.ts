// What SVG needs of path data beyond `parsePath`: the part before a fault, and which points the file itself names.
import { MOVE, type PathData } from '../../path/path-data.js';
import { PathWriter } from '../../path/path-writer.js';
import { writeSvgPath } from '../../path/syntax/parse.js';

/** Reads path data as browsers do, up to any fault, which goes to `onFault`. `onJoint` is as for `jointsInArcs`. */
export function readPathData(
  d: string,
  onFault: (message: string) => void,
  onJoint?: (verb: number) => void,
): PathData {
  const writer = new PathWriter();
  const { verbs, coords } = writer;
  let [verbsRead, coordsRead] = [0, 0];
  try {
    writeSvgPath(writer, d, () => {
      for (let i = verbsRead; i < verbs.length - 1; i++) if (verbs[i] !== MOVE) onJoint?.(i);
      verbsRead = verbs.length;
      coordsRead = coords.length;
    });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    onFault(error.message);
    // A segment whose coordinates overflow is found faulty only once it is written.
    verbs.length = verbsRead;
    coords.length = coordsRead;
  }
  return writer.finish();
}

/** The verbs that end in the middle of one of `d`'s arcs, which become several curves each. */
export function jointsInArcs(d: string): Set<number> {
  const joints = new Set<number>();
  if (/a/i.test(d))
    readPathData(
      d,
      () => {},
      (verb) => joints.add(verb),
    );
  return joints;
}
