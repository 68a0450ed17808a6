// All that the scene asks of its surroundings. A browser's are the default; `drawscope/node` puts in others.

export type Context2D = OffscreenCanvasRenderingContext2D;

export interface Platform {
  /** A canvas in main memory, which is quick to read and is never lost as the GPU's are. Null if there is none. */
  createContext(width: number, height: number): Context2D | null;
  /** An element to load a URL into. Null if there is none. */
  createImage(): HTMLImageElement | null;
  /** The page whose fonts text is set in, and which is watched for new ones. Null if there is none. */
  getDocument(): Document | null;
}

export const platform: Platform = {
  createContext: (width, height) =>
    typeof OffscreenCanvas === 'function'
      ? new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
      : null,
  createImage: () => (typeof Image === 'function' ? new Image() : null),
  getDocument: () => globalThis.document ?? null,
};
