import { beforeAll, describe, expect, test } from 'vitest';
import { bundleOneCircle, SIZE_BUDGET } from '../tools/one-circle.js';

describe('an app that draws one circle', () => {
  let app;
  beforeAll(async () => {
    app = await bundleOneCircle();
  });

  test('carries at most 40 KB of the library, gzipped', () => {
    expect(app.gzipped).toBeLessThanOrEqual(SIZE_BUDGET);
  });

  test('is measured with the renderer, which loads later, and without the peers', () => {
    expect(app.modules).toContain('src/backends/pixi/webgl-backend.ts');
    expect(app.modules.filter((path) => /pixi\.js|signals-core/.test(path))).toEqual([]);
  });

  test('has the 2D back end in a chunk of its own, which only import() asks for', () => {
    expect(app.fallback.importKinds).toEqual(['dynamic-import']);
    expect(app.fallback.modules).toContain('src/backends/canvas/canvas-painter.ts');
    expect(app.modules.filter((path) => /^src\/backends\/(?!pixi)/.test(path))).toEqual([]);
  });

  test('carries no text, ink, input, widgets, layout, animation or inspector', () => {
    const unwanted = /^src\/(text|ink|input|widgets|layout|animation|debug)\//;
    expect(app.modules.filter((path) => unwanted.test(path))).toEqual([]);
  });

  test('carries no node but the circle', () => {
    expect(app.modules.filter((path) => path.startsWith('src/nodes/')).sort()).toEqual([
      'src/nodes/circle.ts',
      'src/nodes/paint-props.ts',
      'src/nodes/painted-shape.ts',
    ]);
  });
});
