// What is on the whiteboard, and its history.
import { AffineTransform, computed, signal } from 'drawscope';
import type { InkStroke } from 'drawscope/ink';

type Strokes = readonly InkStroke[];

export function createBoard(first: Strokes) {
  const history = signal({ states: [first], at: 0 });
  const strokes = computed(() => history.value.states[history.value.at]);
  const selected = signal<ReadonlySet<InkStroke>>(new Set());

  function step(by: number) {
    const { states, at } = history.value;
    if (!states[at + by]) return;
    history.value = { states, at: at + by };
    selected.value = new Set();
  }

  return {
    strokes,
    selected,
    /** What the eraser has touched in a gesture that has not ended. */
    erased: signal<ReadonlySet<InkStroke>>(new Set()),
    /** How far the selection has been dragged in a gesture that has not ended. */
    shift: signal({ x: 0, y: 0 }),
    /** From the world to the screen. */
    camera: signal(AffineTransform.identity),
    canUndo: computed(() => history.value.at > 0),
    canRedo: computed(() => history.value.at < history.value.states.length - 1),
    undo: () => step(-1),
    redo: () => step(1),
    commit(next: Strokes) {
      const { states, at } = history.value;
      history.value = { states: [...states.slice(0, at + 1), next], at: at + 1 };
      selected.value = new Set();
    },
  };
}

export type Board = ReturnType<typeof createBoard>;

export const boundsOf = (strokes: Iterable<InkStroke>) => {
  const boxes = [...strokes].map((stroke) => stroke.bounds);
  return boxes.length ? boxes.reduce((all, box) => all.union(box)) : null;
};
