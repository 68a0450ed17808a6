import { join } from 'node:path';
import { bundle, serve } from '../tools/serve.js';
import { findEngine, installEngines } from './installed.js';

export default async function setup({ name, provide }) {
  installEngines([name]);
  findEngine(name);
  // The package says that it has no side effects, which is not so of the test pages.
  const site = await serve(await bundle(join(import.meta.dirname, 'page.js'), { ignoreAnnotations: true }));
  provide('engine', name);
  provide('siteUrl', site.url);
  return site.close;
}
