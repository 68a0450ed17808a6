// ESLint rule: a module in src/ imports only from its own floor or those below.
import { dirname, relative, resolve, sep } from 'node:path';

const FLOORS = [
  ['base', 'geometry', 'color', 'reactive'],
  ['path'],
  ['scene', 'paint', 'display', 'mirror'],
  ['nodes', 'draw', 'layout', 'text', 'animation'],
  ['render', 'input'],
  ['stage', 'svg', 'widgets', 'ink', 'debug'],
];
const SOURCE = resolve(import.meta.dirname, '../../src');

function placeOf(file) {
  const [folder, ...rest] = relative(SOURCE, file).split(sep);
  const isEntryPoint = rest.length === 0;
  return {
    folder,
    floor: isEntryPoint ? FLOORS.length : FLOORS.findIndex((floor) => floor.includes(folder)),
  };
}

export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = placeOf(context.filename);
    function faultOf(specifier) {
      if (/^pixi\.js/.test(specifier))
        return from.folder === 'render' ? null : 'Only render/ may import pixi.js.';
      if (!specifier.startsWith('.')) return null;
      const to = placeOf(resolve(dirname(context.filename), specifier));
      if (from.floor < 0 || to.floor < 0) return 'Every folder in src/ needs a floor in floors-rule.js.';
      return to.floor > from.floor
        ? `${from.folder} may not import from ${to.folder}, a floor above it.`
        : null;
    }
    function check({ source }) {
      const message = typeof source?.value === 'string' && faultOf(source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
