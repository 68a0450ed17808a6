// Finds the code blocks of the README and the pages in docs/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../.ci/build/entry-points.js';

/** Whether a block is a scene: one that the site mounts beside its source, and that must draw something. */
export const isScene = (language, code) => language === 'tsx' && /^export default /m.test(code);

/** A page's blocks. One that starts with a comment such as `// main.tsx` has that as its `file`. */
export function blocksOf(page) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(/^( *)```(\w*).*\n([\s\S]*?)^\1```$/gm)].map(({ 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const file = /^\/\/ ([\w-]+\.[jt]sx?)\n/.exec(code)?.[1] ?? `line-${line}.${language}`;
    return { page, line, language, code, file, isScene: isScene(language, code) };
  });
}

/** Every block that is a module. Fragments are marked as another language, such as `text`. */
export function allExamples() {
  return ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
    .filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)))
    .flatMap(blocksOf)
    .filter(({ language }) => /^[jt]sx?$/.test(language));
}
