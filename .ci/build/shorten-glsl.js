// Shortens the template literals that are marked /* glsl */: comments and spacing go, and names become a few letters.
// GLSL minifiers need whole shaders, and ours are put together at run time from pieces.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './entry-points.js';

const MARK = '/* glsl */';
const TYPE = /^(void|bool|float|u?int|[biu]?vec\d|mat\d|u?sampler2D)$/;
const KEYWORD =
  /^(if|else|for|while|break|return|discard|in|out|flat|uniform|precision|highp|const|true|false|main)$/;
/** Uniforms, attributes and built-in variables, and names that code puts together from parts. */
const FIXED = /^([ua][A-Z]|gl_|[A-Z])|\d$/;
/** A name that is not a member, nor part of a number. */
const NAME = /(?<![\w.])[a-zA-Z_]\w*/g;

/** Every piece of literal text in a module, and whether it is in a marked template. */
function literalsOf(source) {
  const literals = [];
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isTemplateLiteral(node) || ts.isStringLiteral(node)) {
      const isGlsl = source.slice(0, node.getStart()).trimEnd().endsWith(MARK);
      const parts = node.head ? [node.head, ...node.templateSpans.map((span) => span.literal)] : [node];
      for (const part of parts)
        literals.push({ isGlsl, start: part.getStart(), end: part.end, text: part.text });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('shader.ts', source, ts.ScriptTarget.Latest, true));
  return literals;
}

const withoutComments = (code) => code.replace(/\/\/.*/g, '');

/** Short names for those that only marked templates use, the commonest first. */
function chooseNames() {
  const folder = join(ROOT, 'src/backends/webgl');
  const literals = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .flatMap((file) => literalsOf(readFileSync(join(folder, file), 'utf8')));
  const textOf = (isGlsl) => literals.flatMap((each) => (each.isGlsl === isGlsl ? each.text : [])).join('\n');
  const code = withoutComments(textOf(true));
  const elsewhere = new Set(textOf(false).match(NAME));
  const counts = new Map();
  const foreign = new Set();
  const defined = new Set(
    [...code.matchAll(/(\w+) (\w+)\(/g)].filter(([, type]) => TYPE.test(type)).map((match) => match[2]),
  );
  for (const { 0: name, index } of code.matchAll(NAME)) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    if (code[index + name.length] === '(' && !defined.has(name)) foreign.add(name);
  }
  const isKept = (name) =>
    [TYPE, KEYWORD, FIXED].some((kind) => kind.test(name)) || elsewhere.has(name) || foreign.has(name);
  const letters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const spare = [
    ...letters,
    ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].flatMap((first) => letters.map((second) => first + second)),
  ].filter((name) => !elsewhere.has(name) && !counts.has(name));
  const names = [...counts.keys()]
    .filter((name) => !isKept(name))
    .sort((a, b) => counts.get(b) - counts.get(a));
  return new Map(names.map((name, i) => [name, spare[i]]));
}

let shortNames;

function shorten(code) {
  shortNames ??= chooseNames();
  return withoutComments(code)
    .replace(NAME, (name) => shortNames.get(name) ?? name)
    .replace(/\s+/g, ' ')
    .replace(/(?<![+-]) ([+-]=?) (?![+-])/g, '$1')
    .replace(/ ?([{}()[\];,=<>*/%?:&|!]) ?/g, '$1');
}

/** Lines after a literal keep their numbers, so source maps still hold. */
export function shortenGlsl(source) {
  if (!source.includes(MARK)) return source;
  const marked = literalsOf(source).filter(({ isGlsl }) => isGlsl);
  return marked
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => {
      const closer = source[end - 1] === '{' ? '${' : source[end - 1];
      const lines = '\n'.repeat(text.split('\n').length - 1);
      return result.slice(0, start + 1) + shorten(text) + closer + lines + result.slice(end);
    }, source);
}

export const rollupGlsl = { name: 'glsl', transform: (code) => ({ code: shortenGlsl(code), map: null }) };

export const esbuildGlsl = {
  name: 'glsl',
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/]backends[\\/]webgl[\\/].*\.ts$/ }, ({ path }) => ({
      contents: shortenGlsl(readFileSync(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
