import { checkFinite, reject } from '../base/check.js';
import type { BoundsLike } from '../geometry/bounds.js';
import { Extent } from '../geometry/extent.js';
import { Layer } from '../nodes/layer.js';
import { sizeOf, type Scope } from '../scene/area.js';
import type { Child } from '../scene/description.js';
import { drawCommands } from './commands.js';
import type { DrawLayerOptions } from './draw-options.js';
import type { DrawBlock, DrawScope, DrawTransform } from './draw-scope.js';
import { DrawRecorder } from './recorder.js';
import { extentOfPath, TRANSFORMS } from './transforms.js';

/** Slack for anti-aliasing and hairlines, which reach a little past a shape's box. */
const REJECT_MARGIN = 1;

function openLayer(recorder: DrawRecorder, options: unknown = {}): void {
  if (typeof options !== 'object' || !options) reject('saveLayer', 'options', 'an object', options);
  const { bounds, ...props } = options as DrawLayerOptions;
  if (bounds) TRANSFORMS.clipRect(recorder, bounds);
  recorder.open((children) => Layer({ ...props, children }));
  // These can bring what lies outside the clip into it.
  if (props.blur || props.shadow || props.rotationX || props.rotationY) recorder.state.clip = null;
}

function quickReject({ state }: DrawRecorder, shape: unknown): boolean {
  let extent: Extent;
  if (typeof shape === 'object' && shape && 'width' in shape) {
    const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((name) =>
      checkFinite('quickReject', name, (shape as BoundsLike)[name]),
    );
    extent = new Extent().set(x, y, x + width, y + height);
  } else extent = extentOfPath(shape);
  return state.clip !== null && !extent.transform(state.matrix).grow(REJECT_MARGIN).overlaps(state.clip);
}

function createScope(recorder: DrawRecorder, area: Scope): DrawScope {
  /** Takes a step for the block that ends `args`, or with none for all that follows. */
  const apply = (step: (recorder: DrawRecorder, ...args: unknown[]) => void, args: unknown[]): void => {
    while (args.length && args.at(-1) === undefined) args.pop();
    const block = typeof args.at(-1) === 'function' ? (args.pop() as DrawBlock) : null;
    if (!block) return step(recorder, ...args);
    recorder.isolate(() => {
      step(recorder, ...args);
      block(scope);
    });
  };
  const transforms = Object.entries(TRANSFORMS).map(([name, step]) => [
    name,
    (...args: unknown[]) => apply(step, args),
  ]);

  const scope: DrawScope = {
    ...drawCommands(recorder),
    ...(Object.fromEntries(transforms) as DrawTransform),
    get size() {
      const { width, height } = recorder.state.size();
      return sizeOf(width, height);
    },
    get center() {
      const { width, height } = recorder.state.size();
      return { x: width / 2, y: height / 2 };
    },
    get density() {
      return area.density;
    },
    get layoutDirection() {
      return area.layoutDirection;
    },
    get saveCount() {
      return recorder.saveCount;
    },
    withTransform(transform, block) {
      if (typeof transform !== 'function') reject('withTransform', 'transform', 'a function', transform);
      if (typeof block !== 'function') reject('withTransform', 'block', 'a function', block);
      apply(() => transform(scope), [block]);
    },
    save: () => recorder.save(),
    saveLayer(...args: unknown[]) {
      const count = args.some((arg) => typeof arg === 'function') ? recorder.saveCount : recorder.save();
      apply(openLayer, args);
      return count;
    },
    restore: () => recorder.restoreToCount(recorder.saveCount - 1, 'restore'),
    restoreToCount: (count) =>
      recorder.restoreToCount(checkFinite('restoreToCount', 'count', count), 'restoreToCount'),
    quickReject: (shape) => quickReject(recorder, shape),
  };
  return scope;
}

let currentArea: Scope | null = null;

/** The area of the drawing function that is running, if one is. */
export function areaBeingDrawn(): Scope | null {
  return currentArea;
}

/** Runs a drawing function in an area, and returns the descriptions that its commands stand for. */
export function record(draw: DrawBlock, area: Scope): Child {
  const recorder = new DrawRecorder(() => area.size);
  const outer = currentArea;
  currentArea = area;
  try {
    draw(createScope(recorder, area));
  } finally {
    currentArea = outer;
    recorder.close();
  }
  return recorder.root;
}
