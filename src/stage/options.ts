import { checkOneOf, checkRange, reject } from '../base/check.js';
import type { ColorLike } from '../color/parse-color.js';
import { checkBackground } from '../color/read-color.js';
import type { CacheOption } from '../nodes/layer.js';
import { Clock } from '../reactive/clock.js';
import type { LayoutDirection } from '../scene/area.js';

/** The options of `mount`. */
export interface StageOptions {
  /** In CSS pixels. Default: follows the host's content box. */
  width?: number;
  /** In CSS pixels. Default: follows the host's content box. */
  height?: number;
  /** Device pixels per CSS pixel. Default: follows the device. */
  pixelRatio?: number;
  /** Default: transparent. */
  background?: ColorLike;
  /** Receives bad props and whatever your code throws inside the scene. Default: the console. */
  onError?: (error: unknown) => void;
  /** What the scene's animations run on, such as a `manualClock()`. Default: the display's frames. */
  clock?: Clock;
  /** The `cache` of every `Control` that sets none: whether it is kept as a bitmap between frames. Default false. */
  cache?: CacheOption;
  /** What draws the scene. Default `'auto'`: WebGL 2 wherever it exists, and otherwise a 2D canvas. */
  renderer?: 'auto' | 'webgl' | 'canvas';
  /** `'fast'`, the default, may stretch or shift kept pixels while content moves. `'exact'` never does. */
  motionQuality?: 'fast' | 'exact';
  /** Default `'ltr'`. */
  layoutDirection?: LayoutDirection;
}

/** Returns a copy, which later changes to `options` cannot affect. */
export function checkStageOptions(where: string, options: StageOptions): StageOptions {
  const {
    width = 0,
    height = 0,
    pixelRatio = 1,
    background = 0,
    onError,
    clock,
    cache = false,
    renderer = 'auto',
    layoutDirection = 'ltr',
    motionQuality = 'fast',
    ...others
  } = options;
  for (const name in others) console.warn(`drawscope: ${where} has no option "${name}".`);
  checkRange(where, 'width', width, 0, Infinity);
  checkRange(where, 'height', height, 0, Infinity);
  checkRange(where, 'pixelRatio', pixelRatio, 0.01, 100);
  checkBackground(where, background);
  checkOneOf(where, 'renderer', renderer, ['auto', 'webgl', 'canvas']);
  checkOneOf(where, 'layoutDirection', layoutDirection, ['ltr', 'rtl']);
  checkOneOf(where, 'motionQuality', motionQuality, ['fast', 'exact']);
  if (onError !== undefined && typeof onError !== 'function') reject(where, 'onError', 'a function', onError);
  if (clock !== undefined && !(clock instanceof Clock))
    reject(where, 'clock', 'a clock, such as manualClock()', clock);
  if (typeof cache !== 'boolean') checkRange(where, 'cache.maxSize', cache?.maxSize, 0, Infinity);
  return { ...options };
}
