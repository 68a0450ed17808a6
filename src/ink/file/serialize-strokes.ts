import { reject } from '../../base/check.js';
import { IDENTITY } from '../../geometry/matrix.js';
import type { InkBrush } from '../brush/ink-brush.js';
import { InkStroke } from '../ink-stroke.js';
import { COLUMNS, FORMAT, VERSION } from './format.js';
import { urlOf } from './image-url.js';

/** Writes strokes, with their brushes, as JSON from which `parseStrokes` gives the same pixels back. */
export function serializeStrokes(strokes: Iterable<InkStroke>): string {
  const where = 'serializeStrokes';
  if (typeof strokes !== 'object' || !strokes?.[Symbol.iterator])
    reject(where, 'strokes', 'a list of InkStroke', strokes);
  const brushes: object[] = [];
  const indices = new Map<InkBrush | string, number>();

  /** Equal brushes are saved once. */
  function indexOf(brush: InkBrush): number {
    if (indices.has(brush)) return indices.get(brush)!;
    const texture = brush.texture && { ...brush.texture, image: urlOf(brush.texture.image) };
    const saved = { ...brush, color: brush.color.toString(), texture };
    const text = JSON.stringify(saved);
    const index = indices.get(text) ?? brushes.push(saved) - 1;
    indices.set(text, index).set(brush, index);
    return index;
  }

  const saved = Array.from(strokes, (stroke, i) => {
    if (!(stroke instanceof InkStroke)) reject(where, `strokes[${i}]`, 'an InkStroke', stroke);
    const { brush, inputs, strokeToWorld } = stroke;
    const columns = COLUMNS.filter((name, k) => k < 3 || inputs.at(0)?.[name] !== undefined);
    return {
      brush: indexOf(brush),
      toolType: inputs.toolType,
      unitLength: inputs.unitLength,
      noiseSeed: inputs.noiseSeed,
      transform: strokeToWorld.almostEquals(IDENTITY, 0) ? undefined : strokeToWorld.toArray(),
      ...Object.fromEntries(columns.map((name) => [name, inputs.items.map((input) => input[name])])),
    };
  });
  return JSON.stringify({ format: FORMAT, version: VERSION, brushes, strokes: saved });
}
