// Describes the public API from the built declarations. `npm run api` rewrites the checked-in report.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, normalize } from 'node:path';
import ts from 'typescript';
import { ROOT } from './entry-points.js';

export const REPORT = join(ROOT, 'test/package/api-report.txt');

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isTopLevel = (node) => node.parent && ts.isSourceFile(statementOf(node).parent);
const isPrivate = (member) =>
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private ||
  (member.name && ts.isPrivateIdentifier(member.name));
const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** A declaration without its comments and private members, which may change freely. */
function print(declaration) {
  let node = statementOf(declaration);
  if (ts.isClassDeclaration(node)) {
    const { modifiers, name, typeParameters, heritageClauses } = node;
    const members = node.members.filter(
      (member) => !isPrivate(member) || ts.isConstructorDeclaration(member),
    );
    node = ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members);
  }
  return printer
    .printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["'][^)]*\)\./g, '');
}

/** Reads the package in `folder`. Returns the report's text, and the exports that have no doc comment. */
export function describeApi(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, entry]) => entry.types)
    .map(([name, entry]) => ({ name: `drawscope${name.slice(1)}`, file: join(folder, entry.types) }))
    .sort(byName);
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (node) => normalize(node.getSourceFile().fileName).startsWith(join(folder, 'dist'));
  const declarationsOf = (symbol) =>
    (symbol.declarations ?? []).filter((node) => isOurs(node) && isTopLevel(node));

  const lines = ['The public API. Do not edit: after a deliberate change, run `npm run api`.'];
  const undocumented = [];
  const exported = new Set();
  for (const { name, file } of entries) {
    lines.push(`======== ${name}`);
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const alias of checker.getExportsOfModule(module).sort(byName)) {
      const symbol = resolve(alias);
      const declarations = declarationsOf(symbol);
      const kind =
        alias.declarations.some(ts.isTypeOnlyExportDeclaration) || !(symbol.flags & ts.SymbolFlags.Value)
          ? 'export type'
          : 'export';
      lines.push([`// ${kind} ${alias.name}`, ...declarations.map(print)].join('\n'));
      exported.add(symbol);
      if (declarations.length && !symbol.getDocumentationComment(checker).length)
        undocumented.push(`${name}: ${alias.name}`);
    }
  }

  // A set's iterator also visits what is added on the way, so this follows references to any depth.
  const reached = new Set(exported);
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && declarationsOf(resolve(symbol)).length) reached.add(resolve(symbol));
    ts.forEachChild(node, follow);
  };
  for (const symbol of reached) declarationsOf(symbol).forEach(follow);
  lines.push('======== Not exported, but part of the types above');
  for (const symbol of [...reached].filter((each) => !exported.has(each)).sort(byName))
    lines.push(declarationsOf(symbol).map(print).join('\n'));

  return { report: `${lines.join('\n\n')}\n`, undocumented };
}

if (process.argv[1] === import.meta.filename) {
  const { report, undocumented } = describeApi(ROOT);
  writeFileSync(REPORT, report);
  for (const name of undocumented) console.error(`No doc comment on ${name}`);
  process.exitCode = undocumented.length ? 1 : 0;
}
