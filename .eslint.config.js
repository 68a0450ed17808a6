import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { filesWithSideEffects, NO_SIDE_EFFECTS } from './.ci/lint/side-effects.js';

export default [
  { ignores: ['**/dist', 'test/.output', 'docs/.vitepress/cache', 'docs/.vitepress/generated'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: filesWithSideEffects,
    rules: { 'no-restricted-syntax': ['error', ...NO_SIDE_EFFECTS] },
  },
  // Test pages expose these globals to the functions that tests run in the browser.
  {
    files: ['test/**'],
    languageOptions: {
      globals: { debug: 'readonly', ds: 'readonly', ink: 'readonly', kit: 'readonly', svg: 'readonly' },
    },
  },
];
