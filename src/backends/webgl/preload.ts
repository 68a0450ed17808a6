// The one hook into this back end, through which `drawscope/pixi` has its drawing code loaded in time for a first frame.
// That code cannot come with its nodes, since importing PixiJS throws on a server.
let load: (() => Promise<void>) | undefined;

export function setPreload(loader: () => Promise<void>): void {
  load = loader;
}

/** Awaited before a stage's first frame. */
export const preload = (): Promise<void> | undefined => load?.();
