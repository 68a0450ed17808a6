import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../.output/vite',
  test: { include: ['*.test.js'], testTimeout: 300_000, hookTimeout: 600_000 },
});
