// What ESLint needs to hold `sideEffects` in package.json to the truth: a bundler drops any other module that nothing uses.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/entry-points.js';

const { sideEffects } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The source files that are declared to have side effects, both as they are and as they are built. */
export const filesWithSideEffects = sideEffects
  .filter(
    (file) =>
      file.startsWith('./src/') && sideEffects.includes(file.replace('src', 'dist').replace(/ts$/, 'js')),
  )
  .map((file) => file.slice(2));

const message =
  'This runs when the module is imported. Move it into a function, or list the file in `sideEffects`.';

export const NO_SIDE_EFFECTS = [
  'Program > :statement:not(:declaration)',
  'Program > ImportDeclaration[specifiers.length=0]',
  'StaticBlock',
].map((selector) => ({ selector, message }));
