import { checkOneOf, reject } from '../base/check.js';
import { CanvasStage } from '../stage/canvas-stage.js';
import type { Stage } from '../stage/stage.js';
import { Inspector } from './inspector.js';

/** The options of `inspect`. The panel has a switch for each of the first three. */
export interface InspectOptions {
  /** Outlines the bounds of every shape. Default false. */
  bounds?: boolean;
  /** Tints where each control takes the mouse, or in a scene without controls, each shape. Default false. */
  hitRegions?: boolean;
  /** Outlines each node for a moment when it updates. Default true. */
  updates?: boolean;
  /** The element to put the panel in. Default: it floats at the top right of the window. */
  container?: HTMLElement;
}

/**
 * Shows a stage's tree and frame statistics in a panel, and marks bounds, hit regions and updates over the
 * canvas. Returns a function that removes it all, as disposing the stage or inspecting it again also does.
 *
 * @example
 * const stop = inspect(stage, { bounds: true });
 */
export function inspect(stage: Stage, options: InspectOptions = {}): () => void {
  if (!(stage instanceof CanvasStage)) return reject('inspect', 'stage', 'what mount resolves to', stage);
  const { bounds = false, hitRegions = false, updates = true, container } = options;
  const switches = { bounds, hitRegions, updates, picking: false };
  for (const [name, value] of Object.entries(switches)) checkOneOf('inspect', name, value, [true, false]);
  if (container !== undefined && container?.nodeType !== 1)
    reject('inspect', 'container', 'an element', container);
  if (stage.scene.root.owner.isDisposed) throw new Error('inspect: the stage has been disposed.');

  const { services } = stage.scene;
  services.get(Inspector)?.dispose?.();
  const inspector = new Inspector(stage, switches, container);
  services.set(Inspector, inspector);
  return () => inspector.dispose();
}
