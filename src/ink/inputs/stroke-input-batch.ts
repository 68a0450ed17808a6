import { checkPositive, reject } from '../../base/check.js';
import { checkFields, checkSeed } from '../check.js';
import { checkInput, type StrokeInput, type ToolType } from './stroke-input.js';

/** What holds for a whole batch. */
export interface StrokeInputBatchOptions {
  /** Centimetres in one unit of x and y. Without it, behaviours that measure in centimetres do nothing. */
  unitLength?: number;
  /** A 32-bit whole number that varies a brush's noise from stroke to stroke. Default 0. */
  noiseSeed?: number;
}

/**
 * The inputs of one stroke, in order. An addition that breaks a rule throws, names the rule and changes nothing.
 *
 * @example
 * new StrokeInputBatch().add({ x: 10, y: 10, time: 0 }).add({ x: 90, y: 40, time: 120 });
 */
export class StrokeInputBatch implements Iterable<StrokeInput> {
  /** Centimetres in one unit of x and y, if that is known. An empty batch takes it from a batch that is added. */
  readonly unitLength: number | undefined;
  /** Varies a brush's noise from stroke to stroke. */
  readonly noiseSeed: number;
  /** @internal */
  items: StrokeInput[] = [];
  #isSealed = false;

  /** Makes an empty batch. */
  constructor(options: StrokeInputBatchOptions = {}) {
    const where = 'StrokeInputBatch';
    const { unitLength, noiseSeed = 0 } = checkFields(where, 'options', options, ['unitLength', 'noiseSeed']);
    this.unitLength = unitLength === undefined ? undefined : checkPositive(where, 'unitLength', unitLength);
    this.noiseSeed = checkSeed(where, 'noiseSeed', noiseSeed);
  }

  /** How many inputs it holds. */
  get size(): number {
    return this.items.length;
  }

  /** Milliseconds from the first input to the last. */
  get duration(): number {
    return this.size && this.items[this.size - 1].time - this.items[0].time;
  }

  /** The tool of all its inputs. */
  get toolType(): ToolType {
    return (this.items[0]?.toolType as ToolType | undefined) ?? 'unknown';
  }

  /** Whether its inputs have a `pressure`. Either all do or none does. */
  get hasPressure(): boolean {
    return this.items[0]?.pressure !== undefined;
  }

  /** Whether its inputs have a `tilt`. */
  get hasTilt(): boolean {
    return this.items[0]?.tilt !== undefined;
  }

  /** Whether its inputs have an `orientation`. */
  get hasOrientation(): boolean {
    return this.items[0]?.orientation !== undefined;
  }

  /** Appends one input, or all of a list or another batch. Returns this batch. */
  add(inputs: StrokeInput | Iterable<StrokeInput>): this {
    const where = 'StrokeInputBatch.add';
    this.#checkOpen(where);
    let last = this.items.at(-1);
    if (typeof inputs !== 'object' || inputs === null || !(Symbol.iterator in inputs)) {
      this.items.push(checkInput(where, inputs, last));
      return this;
    }
    const unitLength =
      inputs instanceof StrokeInputBatch && inputs.size ? inputs.unitLength : this.unitLength;
    if (this.size && unitLength !== this.unitLength)
      reject(where, 'unitLength', `the same in both batches (${this.unitLength})`, unitLength);
    const checked = Array.from(
      inputs,
      (input, i) => (last = checkInput(`${where}, input ${i}`, input, last)),
    );
    for (const input of checked) this.items.push(input);
    Object.assign(this, { unitLength });
    return this;
  }

  /** The input at `index`; a negative one counts from the end. */
  at(index: number): StrokeInput | undefined {
    return this.items.at(index);
  }

  /** Removes all inputs. Returns this batch. */
  clear(): this {
    this.#checkOpen('StrokeInputBatch.clear');
    this.items = [];
    return this;
  }

  /** A batch with the same inputs, which can be changed on its own. */
  copy(changes: StrokeInputBatchOptions = {}): StrokeInputBatch {
    const copy = new StrokeInputBatch({ unitLength: this.unitLength, noiseSeed: this.noiseSeed, ...changes });
    copy.items = this.items.slice();
    return copy;
  }

  /** Its inputs, first to last. */
  [Symbol.iterator](): IterableIterator<StrokeInput> {
    return this.items.values();
  }

  /** @internal The same inputs in a batch that never changes, which strokes can share. */
  sealed(): StrokeInputBatch {
    const batch = this.#isSealed ? this : this.copy();
    batch.#isSealed = true;
    return batch;
  }

  #checkOpen(where: string): void {
    if (this.#isSealed) throw new TypeError(`${where}: a stroke's inputs cannot change; change a copy()`);
  }
}
