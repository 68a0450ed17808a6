// The API reference, by TypeDoc: a page for each topic of the main entry point, and for each other entry point.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Application, ReflectionKind } from 'typedoc';
import { entryPoints, ROOT } from '../../.ci/build/entry-points.js';

/** A page's file name, its title, and the source files whose exports it takes. The first match counts. */
const TOPICS = [
  ['stage', 'Stage', /^\.\/stage\//],
  ['reactivity', 'Reactivity', /^@preact|^\.\/(reactive|scene|create-|nodes\/(for|show|error|stable))/],
  [
    'scopes',
    'Scopes',
    /^\.\/nodes\/(clip|group|inset|layer|mask|pixel|rotate|scale|shadow|skew|transform|translate)/,
  ],
  ['images', 'Images and meshes', /^\.\/(nodes|paint)\/(image|load-image|bitmap|nine|vertices)/],
  ['animation', 'Animation', /^\.\/(animation|nodes\/transition)/],
  ['shapes', 'Shapes', /^\.\/nodes\//],
  ['paint', 'Paint and colour', /^\.\/(paint|color)\//],
  ['paths', 'Paths', /^\.\/path\//],
  ['geometry', 'Geometry', /^\.\/geometry\//],
  ['draw', 'Draw', /^\.\/draw\//],
  ['text', 'Text', /^\.\/text\//],
  ['layout', 'Layout', /^\.\/layout\//],
  ['controls', 'Controls', /^\.\/input\//],
  ['widgets', 'Widgets', /^\.\/widgets\//],
];

const VALUES = ReflectionKind.Variable | ReflectionKind.Function | ReflectionKind.Class;

const otherEntries = Object.keys(entryPoints).filter((name) => name !== 'drawscope' && !name.includes('jsx'));

export const apiPages = [
  ...TOPICS.map(([name, title]) => ({ name, title })),
  ...otherEntries.map((title) => ({ name: title.split('/')[1], title })),
];

/** Writes a module for each page, which exports what belongs on it. */
function writeTopics(folder) {
  const from = (file) => `'${relative(folder, file).replaceAll('\\', '/').replace(/\.ts$/, '.js')}'`;
  const lines = Object.fromEntries(apiPages.map(({ name }) => [name, []]));
  const index = readFileSync(entryPoints.drawscope, 'utf8');
  for (const [, head, source] of index.matchAll(/^(export [^;]*? from) '(.*)';/gm)) {
    const topic = TOPICS.find(([, , sources]) => sources.test(source));
    if (!topic) throw new Error(`No page of the API reference takes ${source}. Add it to TOPICS.`);
    lines[topic[0]].push(`${head} ${source[0] === '.' ? from(join(ROOT, 'src', source)) : `'${source}'`};`);
  }
  for (const name of otherEntries)
    lines[name.split('/')[1]].push(`export * from ${from(entryPoints[name])};`);

  mkdirSync(folder, { recursive: true });
  const compilerOptions = { rootDir: ROOT, noEmit: true };
  const tsconfig = {
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions,
    include: ['.', join(ROOT, 'src')],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
  return apiPages.map(({ name }) => {
    const file = join(folder, `${name}.ts`);
    writeFileSync(file, lines[name].join('\n'));
    return file;
  });
}

export async function writeApiReference(scratchFolder, out) {
  const app = await Application.bootstrapWithPlugins({
    plugin: ['typedoc-plugin-markdown'],
    entryPoints: writeTopics(scratchFolder),
    tsconfig: join(scratchFolder, 'tsconfig.json'),
    out,
    router: 'module',
    entryFileName: 'index',
    readme: 'none',
    logLevel: 'Error',
    skipErrorChecking: true,
    disableSources: true,
    excludeInternal: true,
    excludeProtected: true,
    groupOrder: ['Variables', 'Functions', 'Classes', 'Interfaces', '*'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    sanitizeComments: true,
    useHTMLAnchors: true,
    anchorPrefix: 'api-',
    parametersFormat: 'table',
    propertiesFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: false },
    pageTitleTemplates: { module: ({ rawName }) => apiPages.find(({ name }) => name === rawName).title },
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');
  leaveOutInherited(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the API reference.');
  writeFileSync(join(out, 'index.md'), indexPage(project));
}

/** A type links to the types that it extends, so their members need not be repeated in it. */
function leaveOutInherited(project) {
  for (const type of project.getReflectionsByKind(ReflectionKind.ClassOrInterface)) {
    const repeated = type.children?.filter(({ inheritedFrom }) => inheritedFrom?.reflection) ?? [];
    for (const member of repeated) project.removeReflection(member);
    for (const group of type.groups ?? [])
      group.children = group.children.filter((child) => !repeated.includes(child));
    type.groups = type.groups?.filter(({ children }) => children.length);
  }
}

function indexPage(project) {
  const sections = apiPages.map(({ name, title }) => {
    const values = project.getChildByName(name).children.filter((child) => child.kindOf(VALUES));
    const links = values.map((value) => `[\`${value.name}\`](${name}.md#api-${value.name.toLowerCase()})`);
    return `## [${title}](${name}.md)\n\n${links.join(' ')}`;
  });
  const about =
    'Made from the doc comments. A node such as `Circle` has its props in `CircleProps`, on the same page.';
  return ['# API reference', about, ...sections].join('\n\n');
}
