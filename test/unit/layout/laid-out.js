import { onTestFinished } from 'vitest';
import { loneScene } from '../../../src/scene/lone-scene.js';

const round = (value) => Math.round(value * 1000) / 1000 + 0;

/** Shows what `describe(ref)` returns on a stage of 200 by 160. `ref(name)` has a node's bounds listed under that name. */
export function layOut(describe, { width = 200, height = 160 } = {}) {
  const [nodes, errors] = [new Map(), []];
  const content = describe((name) => (node) => nodes.set(name, node));
  const scene = loneScene(content, { width, height, onError: ({ message }) => errors.push(message) });
  onTestFinished(() => scene.dispose());
  return {
    errors,
    resize: (width, height) => scene.root.resizeInner(width, height),
    boxes() {
      scene.update();
      const boxOf = ({ bounds }) => [bounds.x, bounds.y, bounds.width, bounds.height].map(round);
      return Object.fromEntries([...nodes].map(([name, node]) => [name, boxOf(node)]));
    },
  };
}
