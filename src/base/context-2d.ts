import { platform, type Context2D } from './platform.js';

export function createContext2D(width: number, height: number): Context2D {
  const context = platform.createContext(width, height);
  if (context) return context;
  throw new Error('Text and images can be measured and drawn only in a browser, with OffscreenCanvas.');
}
