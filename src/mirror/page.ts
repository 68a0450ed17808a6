import type { Scene } from '../scene/scene.js';

/** Whether a scene is shown in a page. One that is not, as on a server, has no mirror and no input. */
export const isInPage = (scene: Scene): boolean => scene.host.canvas !== undefined;

/** The canvas of a scene that `isInPage`. */
export const canvasOf = (scene: Scene): HTMLCanvasElement => scene.host.canvas!;
