// Finds @napi-rs/canvas. It is required, not imported, so that text can be measured and images loaded at once.
import type { Context2D } from '../base/platform.js';

/** What is used of that package, whose own types need Node's. */
export interface NativeCanvas {
  createCanvas(width: number, height: number): { getContext(kind: '2d'): Context2D };
  readonly Path2D: new () => Path2D;
  readonly Image: new () => HTMLImageElement;
  readonly GlobalFonts: {
    register(font: Uint8Array, family?: string, descriptors?: { weight?: string; style?: string }): unknown;
  };
}

/** What is used of Node's modules. They are not imported, so that a bundler for browsers does not trip over them. */
interface Builtins {
  'node:module': { createRequire(from: string): (name: string) => unknown };
  'node:fs': { readFileSync(path: string | URL): Uint8Array };
  'node:fs/promises': { readFile(path: string | URL): Promise<Uint8Array> };
  'node:buffer': { Buffer: { from(bytes: Uint8Array | ArrayBuffer): Uint8Array } };
}

const runtime = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };

export const isNode = (): boolean => typeof runtime.process?.getBuiltinModule === 'function';

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  if (!isNode()) throw new Error('drawscope/node needs Node 20.19 or later. In a browser, use mount.');
  return runtime.process!.getBuiltinModule!(name) as Builtins[Name];
}

let loaded: NativeCanvas | undefined;

export function nativeCanvas(): NativeCanvas {
  if (loaded) return loaded;
  const require = builtin('node:module').createRequire(import.meta.url);
  try {
    return (loaded = require('@napi-rs/canvas') as NativeCanvas);
  } catch (cause) {
    const problem =
      (cause as { code?: string }).code === 'MODULE_NOT_FOUND' ? 'is not installed' : 'failed to load';
    const remedy = 'Install it with: npm install @napi-rs/canvas';
    throw new Error(`drawscope/node needs the package @napi-rs/canvas, which ${problem}. ${remedy}`, {
      cause,
    });
  }
}
