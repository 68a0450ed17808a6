// Takes the comments and spacing out of template literals that are marked /* glsl */. GLSL minifiers need whole
// shaders, and ours are put together at run time from pieces.
import { readFile } from 'node:fs/promises';
import ts from 'typescript';

const MARK = '/* glsl */';

function shorten(code) {
  return code
    .replace(/\/\/.*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{}()[\];,=<>*/%?:&|!]) ?/g, '$1')
    .replace(/(?<![+-]) ([+-]) (?![+-])/g, '$1');
}

/** Lines after a literal keep their numbers, so source maps still hold. */
export function shortenGlsl(source) {
  if (!source.includes(MARK)) return source;
  const file = ts.createSourceFile('shader.ts', source, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    if (ts.isTemplateLiteral(node) && source.slice(0, node.getStart()).trimEnd().endsWith(MARK)) {
      const parts = node.head ? [node.head, ...node.templateSpans.map((span) => span.literal)] : [node];
      for (const part of parts) {
        const text = part.getText();
        const closer = text.endsWith('`') ? '`' : '${';
        const lines = '\n'.repeat(text.split('\n').length - 1);
        edits.push([
          part.getStart(),
          part.end,
          text[0] + shorten(text.slice(1, -closer.length)) + closer + lines,
        ]);
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, short]) => text.slice(0, start) + short + text.slice(end), source);
}

export const rollupGlsl = { name: 'glsl', transform: (code) => ({ code: shortenGlsl(code), map: null }) };

export const esbuildGlsl = {
  name: 'glsl',
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/]gpu[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: shortenGlsl(await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
