import { afterAll } from 'vitest';
import { platform } from '../../src/base/platform.js';

/**
 * Loads drawscope/node for one test file. Files share their modules, and others test a server that has no canvas,
 * so the platform is put back afterwards.
 */
export async function borrowNodePlatform() {
  const before = { ...platform };
  afterAll(() => void Object.assign(platform, before));
  const entry = await import('drawscope/node');
  (await import('../../src/server/node-platform.js')).useNodePlatform();
  return entry;
}
