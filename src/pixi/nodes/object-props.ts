// Assigns props to a display object, and keeps them in step with signals.
import type { Container, Texture } from 'pixi.js';
import type { Fields } from '../../base/check.js';
import { isForeignSignal, isSignal, SECOND_COPY } from '../../reactive/watch.js';
import type { RawProps } from '../../scene/description.js';
import { PropError } from '../../scene/prop-error.js';
import { warnOfUnknown } from '../../scene/props.js';
import { boolean, number, point, refuse } from '../../scene/readers.js';
import { watchTexture } from './destroyed-textures.js';
import { ObjectBinding, type ObjectNode } from './object-binding.js';

/** The props that are the node's, and not the object's. */
const RESERVED = /* @__PURE__ */ new Set(['args', 'id', 'key', 'ref', 'visible', 'animated', 'children']);

interface SettablePoint {
  readonly x: number;
  readonly y: number;
  set(x: number, y: number): void;
}

function isPoint(value: unknown): value is SettablePoint {
  const point = value as SettablePoint | null;
  return typeof point?.set === 'function' && typeof point.x === 'number' && !('width' in point);
}

/** Whether two props say the same, looking `depth` levels into arrays and plain objects. */
export function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  const isPlain = (value: unknown): value is Fields => Array.isArray(value) || value?.constructor === Object;
  if (!depth || !isPlain(a) || !isPlain(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => isAlike(a[name], b[name], depth - 1))
  );
}

/** PixiJS checks little, and fails later and elsewhere. What a property first held says what it should hold. */
function check(name: string, value: unknown, initial: unknown): void {
  if (isForeignSignal(value)) throw new Error(SECOND_COPY);
  if (value !== value) number(value);
  if (typeof initial === 'number' && name !== 'tint' && name !== 'resolution') number(value);
  else if (typeof initial === 'boolean') boolean(value);
  else if ((initial as Texture | null)?.isTexture && value !== null) {
    const texture = value as Texture;
    if (!texture.isTexture || texture.destroyed) refuse('a PixiJS texture that has not been destroyed');
    watchTexture(texture);
  }
}

export class ObjectProps {
  #last: RawProps = {};
  #bindings: ObjectBinding[] = [];

  constructor(
    private readonly node: ObjectNode,
    private readonly object: Container,
    /** What each property held before a prop was first assigned to it, which `undefined` brings back. */
    private readonly initial: Fields,
  ) {}

  /** Moves the object to another description's props. Returns whether any differed. */
  assign(next: RawProps): boolean {
    const last = this.#last;
    const bindings = this.#bindings;
    let hasChanged = false;
    this.#last = next;
    this.#bindings = [];
    for (const name in last) {
      if (name in next || RESERVED.has(name)) continue;
      this.set(name, undefined);
      hasChanged = true;
    }
    for (const name in next) {
      const value = next[name];
      if (RESERVED.has(name)) continue;
      if (name in last && isAlike(last[name], value, 2)) {
        const at = bindings.findIndex((binding) => binding.name === name);
        if (at >= 0) this.#bindings.push(...bindings.splice(at, 1));
        continue;
      }
      hasChanged = true;
      const isTracked = typeof value === 'function' && !/^on[A-Z]/.test(name);
      if (isTracked || isSignal(value)) this.#bind(name, value as object);
      else this.set(name, value);
    }
    for (const binding of bindings) binding.dispose();
    return hasChanged;
  }

  dispose(): void {
    for (const binding of this.#bindings.splice(0)) binding.dispose();
  }

  #bind(name: string, prop: object): void {
    const binding = new ObjectBinding(this.node, prop, name);
    this.#bindings.push(binding);
    binding.read();
  }

  fail(name: string, cause: unknown): void {
    this.node.fail(name, new PropError(this.node.type, name, this.#last[name], cause, true));
  }

  set(name: string, given: unknown): boolean {
    const { initial, node } = this;
    const object = this.object as unknown as Fields;
    try {
      if (!(name in initial)) {
        if (given === undefined) return true;
        initial[name] = this.#firstValueOf(name);
      }
      const first = initial[name];
      const value = given === undefined ? first : given;
      if (first instanceof FirstPoint) {
        const { x, y } = point(typeof value === 'number' ? { x: value, y: value } : value);
        (object[name] as SettablePoint).set(x, y);
      } else {
        check(name, value, first);
        put(object, name, value);
      }
      node.faults?.delete(name);
      return true;
    } catch (cause) {
      node.fail(name, new PropError(node.type, name, given, cause));
      return false;
    }
  }

  #firstValueOf(name: string): unknown {
    // `hitArea` comes with the event system, which a page need not have.
    if (!(name in this.object) && name !== 'hitArea') warnOfUnknown(this.node, name);
    const value = (this.object as unknown as Fields)[name];
    return isPoint(value) ? new FirstPoint(value.x, value.y) : value;
  }
}

/** What a property that is a point held at first. Such a property is set in place. */
class FirstPoint {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

/** The names that are animated most are spelled out, as a store by a variable name is several times slower. */
function put(object: Fields, name: string, value: unknown): void {
  if (name === 'x') object.x = value;
  else if (name === 'y') object.y = value;
  else if (name === 'rotation') object.rotation = value;
  else if (name === 'texture') object.texture = value;
  else object[name] = value;
}
