// Starts a PixiJS renderer. By default PixiJS would spend half of that time on things that few scenes need.
import {
  DOMAdapter,
  getMaxFragmentPrecision,
  mapFormatToGlInternalFormat,
  unsafeEvalSupported,
  WebGLRenderer,
  type ICanvas,
} from 'pixi.js';
import { findExtensionsAgain, leaveOutIntrusiveSystems } from './pixi-internals.js';
import { PLAIN_SOURCE } from './uploads.js';

/** The renderers that have not yet been given the extensions that only a user's own PixiJS objects could need. */
const bare = new WeakSet<WebGLRenderer>();

/** PixiJS would make a second context to ask whether shaders have high precision, which WebGL 2 guarantees. */
function vouchForPrecision(): void {
  const adapter = DOMAdapter.get();
  // Being lost, this is replaced if PixiJS has other questions.
  const context = { getShaderPrecisionFormat: () => ({ precision: 23 }), isContextLost: () => true };
  DOMAdapter.set({ ...adapter, createCanvas: () => ({ getContext: () => context }) as unknown as ICanvas });
  getMaxFragmentPrecision();
  DOMAdapter.set(adapter);
}

export async function startRenderer(canvas: HTMLCanvasElement, keepsPixels: boolean): Promise<WebGLRenderer> {
  // Sizing it later sets the width and then the height, and the buffer in between is wasted.
  const size = { width: 1, height: 1 };
  const context = Object.assign(canvas, size).getContext('webgl2', {
    antialias: false,
    depth: false,
    stencil: true,
    preserveDrawingBuffer: keepsPixels,
  });
  if (!context) throw new Error('mount: drawscope needs WebGL 2, which this browser does not provide.');
  // @ts-expect-error PixiJS ships no types for this module, which exports nothing that is needed here.
  if (!unsafeEvalSupported()) await import('pixi.js/unsafe-eval');
  vouchForPrecision();

  const renderer = new WebGLRenderer();
  leaveOutIntrusiveSystems(renderer);
  const getExtension = context.getExtension.bind(context) as (name: string) => unknown;
  // Each of these would wait for the GPU's process.
  Object.assign(context, {
    getExtension: (name: string) =>
      bare.has(renderer) && /compress|float|anisotropic/.test(name) ? null : getExtension(name),
  });
  bare.add(renderer);
  // The page may have changed any of PixiJS's defaults.
  await renderer.init({
    ...PLAIN_SOURCE,
    ...size,
    canvas,
    context,
    autoDensity: false,
    useBackBuffer: false,
    roundPixels: false,
    backgroundAlpha: 0,
    skipExtensionImports: true,
    gcActive: false,
  });
  // It would request frames for ever.
  renderer.scheduler.destroy();
  return renderer;
}

/** Call before a renderer meets a user's PixiJS object or texture. */
export function completeRenderer(renderer: WebGLRenderer): WebGLRenderer {
  if (bare.delete(renderer))
    findExtensionsAgain(renderer, () =>
      mapFormatToGlInternalFormat(renderer.gl, renderer.context.extensions),
    );
  return renderer;
}
