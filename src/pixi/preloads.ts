/** What an app's nodes need of PixiJS. It cannot be imported with them, since that throws on a server. */
export const preloads = new Set<() => Promise<unknown>>();

/** Awaited before a stage's first frame. */
export const preload = (): Promise<unknown> => Promise.all([...preloads].map((load) => load()));
