// The tools that are not brushes. Each is a workflow: it gets a gesture's inputs and says what to show.
import {
  AffineTransform,
  Circle,
  Path,
  PathEffect,
  Segment,
  Parallelogram,
  Shape,
  type Point,
} from 'drawscope';
import { Ink, InkStroke, type InkBrush, type ShapeWorkflow, type StrokeInputBatch } from 'drawscope/ink';
import { theme } from '../../gallery/theme.js';
import { boundsOf, type Board } from './board.js';

const ERASER_RADIUS = 10;
/** A lasso takes the strokes that are mostly inside it. */
const LASSO_COVERAGE = 0.6;

export const ANTS = PathEffect.dash([6, 5]);

export const eraser = ({ strokes, erased, commit }: Board): ShapeWorkflow => ({
  start(first, toWorld) {
    let [last, seen]: [Point, number] = [first, 0];
    const cancel = () => void (erased.value = new Set());
    return {
      update(inputs) {
        for (; seen < inputs.size; last = inputs.at(seen++)!) {
          const swath = Parallelogram.fromSegment(new Segment(last, inputs.at(seen)!), ERASER_RADIUS);
          const hit = strokes.value.filter((it) => !erased.value.has(it) && it.intersects(swath, toWorld));
          if (hit.length) erased.value = new Set([...erased.value, ...hit]);
        }
        return <Circle cx={last.x} cy={last.y} radius={ERASER_RADIUS} stroke={theme.muted} />;
      },
      complete() {
        if (erased.value.size) commit(strokes.value.filter((stroke) => !erased.value.has(stroke)));
        cancel();
      },
      cancel,
    };
  },
});

function loopOf(inputs: StrokeInputBatch) {
  return Path.build((path) => {
    path.moveTo(inputs.at(0)!.x, inputs.at(0)!.y);
    for (const { x, y } of inputs) path.lineTo(x, y);
    path.close();
  });
}

/** Selects strokes, or moves the selection if the gesture starts on it. */
export const lasso = ({ strokes, selected, shift, commit }: Board): ShapeWorkflow => ({
  start(first, toWorld) {
    const start = toWorld.apply(first);
    if (!boundsOf(selected.value)?.inflate(8).contains(start)) {
      return {
        update: (inputs) => <Shape path={loopOf(inputs)} stroke={theme.accent} pathEffect={ANTS} />,
        complete(inputs) {
          const loop = loopOf(inputs);
          selected.value = new Set(strokes.value.filter((it) => it.coverage(loop, toWorld) > LASSO_COVERAGE));
        },
      };
    }
    const cancel = () => void (shift.value = { x: 0, y: 0 });
    return {
      update: (inputs) => void (shift.value = toWorld.apply(inputs.at(-1)!).subtract(start)),
      complete() {
        const { x, y } = shift.value;
        if (!x && !y) return;
        const moves = new Map(
          [...selected.value].map((it) => [it, it.transform(AffineTransform.translate(x, y))]),
        );
        commit(strokes.value.map((stroke) => moves.get(stroke) ?? stroke));
        selected.value = new Set(moves.values());
        cancel();
      },
      cancel,
    };
  },
});

/** Drags out an oval. The result is an ordinary stroke, so it can be erased, moved and saved. */
export const oval = (brush: InkBrush): ShapeWorkflow => ({
  start(from) {
    function strokeOf(inputs: StrokeInputBatch) {
      const to = inputs.at(-1)!;
      const points = Array.from({ length: 121 }, (_, i) => ({
        x: from.x + ((to.x - from.x) * (1 + Math.cos((i * Math.PI) / 60))) / 2,
        y: from.y + ((to.y - from.y) * (1 + Math.sin((i * Math.PI) / 60))) / 2,
        time: i * 5,
      }));
      return InkStroke.from(brush, points);
    }
    return { update: (inputs) => <Ink stroke={strokeOf(inputs)} />, complete: strokeOf };
  },
});
