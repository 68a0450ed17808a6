import { seeded, times } from './common.js';
import { primitive } from './primitives.js';

/**
 * A flat list of primitives, some of which are removed, inserted and moved in the order each frame.
 * Contestants that diff get the new `items`. The others are spared the diff, and get the `edits`.
 */
export function keyed({ count, removals, insertions, moves }) {
  const random = seeded();
  let nextId = 0;
  return {
    scene: 'keyed',
    count,
    items: times(count, () => primitive(random, nextId++)),
    edits: [],
    advance() {
      const items = (this.items = [...this.items]);
      const anywhere = () => Math.floor(random() * items.length);
      const remove = () => {
        const from = anywhere();
        items.splice(from, 1);
        return { from };
      };
      const insert = () => {
        const [to, item] = [anywhere(), primitive(random, nextId++)];
        items.splice(to, 0, item);
        return { to, item };
      };
      const move = () => {
        const [from, to] = [anywhere(), anywhere()];
        items.splice(to, 0, ...items.splice(from, 1));
        return { from, to };
      };
      this.edits = [...times(removals, remove), ...times(insertions, insert), ...times(moves, move)];
    },
  };
}
