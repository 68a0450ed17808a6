// Lists the web and JavaScript APIs that TypeScript sees a program use, with MDN's data on each.
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../.ci/build/entry-points.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** MDN's entry at a path such as `api.OffscreenCanvas.getContext`. */
export const entryAt = (path) => path.split('.').reduce((entry, name) => entry?.[name], data)?.__compat;

/** The version since which a browser has had an API, with no prefix or flag. Infinity if it has not. */
export function supportedSince(path, browser) {
  const versions = [entryAt(path).support[browser]]
    .flat()
    .filter((range) => range?.version_added && !range.prefix && !range.alternative_name && !range.flags)
    // Where support became complete, MDN ends one range and starts the next.
    .filter(
      (range, _, all) =>
        !range.version_removed || all.some((next) => next.version_added === range.version_removed),
    )
    .map((range) => parseFloat(range.version_added.replace('≤', '')) || Infinity);
  return Math.min(...versions);
}

/** Where MDN may keep a member of the type that TypeScript calls `owner`. */
function pathsOf(owner, member) {
  if (/^CSSStyle/.test(owner)) return [`css.properties.${member.replace(/[A-Z]/g, '-$&').toLowerCase()}`];
  const builtIn = owner.replace(/^Readonly|Constructor$/g, '').replace(/^\w+\d+\w*Array$/, 'TypedArray');
  return [
    `api.${owner}.${member}`,
    `api.${owner}.${member}_static`,
    `api.${owner}.${member.replace(/^on/, '')}_event`,
    `javascript.builtins.${builtIn}.${member}`,
    `javascript.builtins.Intl.${builtIn}.${member}`,
  ];
}

const globalPaths = (name) => [`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`];

/** Maps the path of each API that `files` use to the files that use it. */
export function webApisOf(files, options) {
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const isBuiltIn = (symbol) =>
    symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

  function lineage(type) {
    if (type.isUnionOrIntersection()) return type.types.flatMap(lineage);
    const target = type.target ?? type;
    const bases = target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
    return [type.symbol?.name ?? [], ...bases.flatMap(lineage)].flat();
  }

  function memberPaths(holder, name, mustBeDeclared = true) {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(holder)));
    const symbol = type.getProperty(name);
    if (mustBeDeclared && !isBuiltIn(symbol)) return [];
    const named =
      ts.isIdentifier(holder) && isBuiltIn(checker.getSymbolAtLocation(holder)) ? holder.text : [];
    const declarers = symbol?.declarations?.flatMap(({ parent }) => parent.name?.text ?? []) ?? [];
    return [named, lineage(type), declarers].flat().flatMap((owner) => pathsOf(owner, name));
  }

  function candidates(node) {
    if (ts.isPropertyAccessExpression(node)) return memberPaths(node.expression, node.name.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      return memberPaths(node.parent, (node.propertyName ?? node.name).text ?? '');
    if (ts.isCallExpression(node) && node.expression.name?.text === 'addEventListener')
      return memberPaths(node.expression.expression, `on${node.arguments[0].text}`, false);
    const isVariable =
      ts.isIdentifier(node) && node.parent.name !== node && node.parent.propertyName !== node;
    return isVariable && isBuiltIn(checker.getSymbolAtLocation(node)) ? globalPaths(node.text) : [];
  }

  const uses = new Map();
  for (const file of files) {
    const visit = (node) => {
      if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
      const path = candidates(node).find(entryAt);
      if (path) uses.set(path, (uses.get(path) ?? new Set()).add(relative(ROOT, file)));
      ts.forEachChild(node, visit);
    };
    visit(program.getSourceFile(file));
  }
  return uses;
}
