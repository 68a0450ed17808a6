import { afterAll } from 'vitest';
import { platform } from '../../src/base/platform.js';
import { forgetFonts } from '../../src/text/shaping/font.js';

/**
 * Loads drawscope/node for one test file. Files share their modules, and others test a server that has no canvas,
 * so the platform is put back afterwards.
 */
export async function borrowNodePlatform() {
  const before = { ...platform };
  afterAll(() => {
    Object.assign(platform, before);
    forgetFonts();
  });
  const entry = await import('drawscope/node');
  (await import('../../src/server/node-platform.js')).useNodePlatform();
  return entry;
}
