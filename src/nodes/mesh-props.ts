// Readers for the lists that `Vertices` and `BitmapMesh` take.
import { show } from '../base/check.js';
import { readRgba } from '../color/read-color.js';
import { refuse } from '../scene/readers.js';

function listOf(value: unknown, items: string): ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value)
    ? (value as ArrayLike<unknown>)
    : refuse(`a list of ${items}`);
}

export function colorList(value: unknown): Int32Array {
  return Int32Array.from(
    listOf(value, 'colours'),
    (color, i) => readRgba(color) ?? refuse(`colours, but item ${i} is ${show(color)}`),
  );
}

export function indexList(value: unknown): Uint32Array {
  return Uint32Array.from(listOf(value, 'vertex numbers'), (index, i) =>
    typeof index === 'number' && index >>> 0 === index
      ? index
      : refuse(`whole numbers from 0, but item ${i} is ${show(index)}`),
  );
}

/** Throws unless a list with one item a vertex has `count` of them. */
export function checkVertexCount(name: string, length: number | undefined, count: number): void {
  if (length !== undefined && length !== count)
    throw new RangeError(`${name} must have one item for each of the ${count} vertices, but has ${length}`);
}
