import type { Scene, SceneHost } from '../scene/scene.js';

/** A stage's place on a canvas that it shares. */
export type StagePlace = ReturnType<NonNullable<SceneHost['placement']>> & {
  /** Whether the canvas's owner is not showing the stage at all. */
  readonly isHidden?: boolean;
  /** False at a point of the stage where the canvas's owner has something in front that takes pointers. */
  acceptsPointer?(x: number, y: number): boolean;
};

/** Whether a scene is shown in a page. One that is not, as on a server, has no mirror and no input. */
export const isInPage = (scene: Scene): boolean => scene.host.canvas !== undefined;

/** The canvas of a scene that `isInPage`. */
export const canvasOf = (scene: Scene): HTMLCanvasElement => scene.host.canvas!;

/** Whether a pointer at a point of the stage is the scene's to answer. */
export function acceptsPointer(scene: Scene, x: number, y: number): boolean {
  const placement: StagePlace | undefined = scene.host.placement?.();
  return !placement?.isHidden && (placement?.acceptsPointer?.(x, y) ?? true);
}
