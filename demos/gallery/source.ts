// Shows a demo's own files, lightly coloured.
import { element } from './toolbar.js';

const sources = import.meta.glob<string>('../pages/**/*.{ts,tsx}', { query: '?raw', import: 'default' });

const TOKENS =
  /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)|(?<string>'(?:\\.|[^'\n])*'|"[^"\n]*"|`[^`]*`)|(?<tag>(?<=(?<!\w)<|<\/)[A-Z][\w.]*)|\b(?<keyword>import|export|default|from|const|let|function|return|if|else|for|of|new|async|await|type|interface|class)\b/g;

function highlight(code: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let end = 0;
  for (const { 0: text, index, groups } of code.matchAll(TOKENS)) {
    const className = Object.keys(groups!).find((kind) => groups![kind]);
    parts.push(code.slice(end, index), element('span', { className }, text));
    end = index + text.length;
  }
  return [...parts, code.slice(end)];
}

/** The demo's file, then those in the folder of the same name. */
export async function sourceOf(name: string): Promise<HTMLElement[]> {
  const parts = Object.keys(sources).filter((path) => path.startsWith(`../pages/${name}/`));
  const files = [`../pages/${name}.tsx`, ...parts].map(async (path) => [
    element('h2', {}, path.replace('..', 'demos')),
    element('pre', {}, element('code', {}, ...highlight(await sources[path]()))),
  ]);
  return (await Promise.all(files)).flat();
}
