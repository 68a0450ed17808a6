import { builtin, nativeCanvas } from './native-canvas.js';

/** An image that a server has not sent in this many milliseconds has failed. */
const TIMEOUT = 30_000;

const loads = new Set<Promise<unknown>>();

/** Null if no image is loading. Otherwise it resolves once those that are have told their nodes. */
export function imagesSettled(): Promise<unknown> | null {
  return loads.size ? Promise.all(loads) : null;
}

async function read(source: string): Promise<Uint8Array> {
  if (!/^(https?|data|blob):/i.test(source))
    return builtin('node:fs/promises').readFile(/^file:/i.test(source) ? new URL(source) : source);
  const response = await fetch(source, { signal: AbortSignal.timeout(TIMEOUT) });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return builtin('node:buffer').Buffer.from(await response.arrayBuffer());
}

/** An image whose `src` may be a path as well as a URL. */
export function createImage(): HTMLImageElement {
  const { Image } = nativeCanvas();
  const image = new Image();
  const load = async (source: string): Promise<void> => {
    try {
      Reflect.set(Image.prototype, 'src', await read(source), image);
      await image.decode();
    } catch {
      // The image then has no size, which is how its reader tells, and names the source.
      image.onerror?.('error');
    }
    await new Promise((resolve) => setTimeout(resolve));
  };
  return Object.defineProperty(image, 'src', {
    set(source: string) {
      Object.defineProperties(image, {
        currentSrc: { value: source },
        getAttribute: { value: () => source },
      });
      const loading = load(source).finally(() => loads.delete(loading));
      loads.add(loading);
    },
  });
}
