import { untracked } from '@preact/signals-core';
import { writeSvg } from '../backends/svg/write-svg.js';
import { checkOptions, reject } from '../base/check.js';
import type { ColorLike } from '../color/parse-color.js';
import { checkBackground } from '../color/read-color.js';
import type { BoundsLike } from '../geometry/bounds.js';
import { DISPOSED } from '../scene/flags.js';
import type { Node } from '../scene/kind.js';
import { CanvasStage } from '../stage/canvas-stage.js';
import type { Stage } from '../stage/stage.js';

/** The options of `toSvg`. */
export interface ToSvgOptions {
  /** Writes this node and what is inside it, alone, from a `ref` or a hit test. Default: the whole scene. */
  node?: Node;
  /** The part of the scene to write, which may reach beyond the stage. Default: the stage, or the bounds of `node`. */
  region?: BoundsLike;
  /** Default: the stage's. */
  background?: ColorLike;
}

/**
 * Writes what a stage shows now as an SVG file: shapes as vectors, text as text, and each node's `id` on a group.
 * Only what SVG cannot express, such as a sweep gradient's colours, becomes a bitmap.
 *
 * @example
 * const file = new Blob([await toSvg(stage)], { type: 'image/svg+xml' });
 */
export async function toSvg(stage: Stage, options: ToSvgOptions = {}): Promise<string> {
  if (!(stage instanceof CanvasStage)) return reject('toSvg', 'stage', 'what mount resolves to', stage);
  checkOptions('toSvg', options, ['node', 'region', 'background']);
  const { scene } = stage;
  stage.catchUp();
  if (scene.root.flags & DISPOSED) throw new Error('toSvg: the stage has been disposed.');
  const background = checkBackground(
    'toSvg',
    options.background ?? stage.options.background ?? 'transparent',
  );
  return untracked(() => writeSvg('toSvg', scene, { ...options, background }));
}
