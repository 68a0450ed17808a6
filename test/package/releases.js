// What each release promised: its declarations, and a program written against it. Neither is ever edited.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { breaksBetween } from './api-breaks.js';

/** The page's margin, around the stage. */
const MARGIN = 8;

/**
 * `files` are those in the release's folder of `fixtures/`, with their hashes. `program.tsx` runs in a browser, where
 * `use` does what its first lines ask for; `server.tsx` runs in Node.
 */
export const RELEASES = [
  {
    name: 'release-1',
    files: { 'api.d.ts': '2b902dceca6cf9b7', 'program.tsx': 'e07917e42cf7e9cd' },
    async use({ mouse, keyboard }) {
      await mouse.click(MARGIN + 50, MARGIN + 50);
      for (const key of ['Enter', 'Tab', 'ArrowRight']) await keyboard.press(key);
    },
  },
  {
    name: 'release-2',
    files: {
      'api.d.ts': '3853ec75a363ff4b',
      'program.tsx': '4922bb9ab80a9403',
      'server.tsx': '83e0a157f934c8a6',
    },
    async use({ mouse, keyboard }) {
      await mouse.click(MARGIN + 50, MARGIN + 15);
      await keyboard.type('Ada');
      for (const key of ['Enter', 'Tab', 'Enter', 'End', 'Enter']) await keyboard.press(key);
      await mouse.move(MARGIN + 50, MARGIN + 100);
      await mouse.down();
      await mouse.move(MARGIN + 70, MARGIN + 100, { steps: 2 });
      await mouse.up();
      await mouse.click(MARGIN + 280, MARGIN + 15);
      for (const key of ['Home', 'Enter', 'Escape']) await keyboard.press(key);
      await keyboard.down('Shift');
    },
  },
];

export const fixtureOf = ({ name }, file) => join(import.meta.dirname, 'fixtures', name, file);

/** Compiles every release's declarations beside other `files`. */
export function compileBeside(files) {
  const declarations = RELEASES.map((release) => fixtureOf(release, 'api.d.ts'));
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] };
  const program = ts.createProgram([...declarations, ...files], options);
  const checker = program.getTypeChecker();
  const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(file));
  // A name that does not resolve is `any`, which would agree with everything.
  const [problem] = declarations.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  if (problem) throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, '\n'));
  const entriesOf = (release) => checker.getExportsOfModule(moduleOf(fixtureOf(release, 'api.d.ts')));
  return { checker, moduleOf, entriesOf };
}

/** What the built package in `folder` has lost or narrowed since any release. */
export function breaksSinceReleases(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = new Map(
    Object.entries(exports)
      .filter(([, { types }]) => types)
      .map(([name, { types }]) => [`drawscope${name.slice(1)}`.replace(/\W/g, '_'), join(folder, types)]),
  );
  const { checker, moduleOf, entriesOf } = compileBeside([...files.values()]);
  const breaksOf = (entry) =>
    files.has(entry.name) ? breaksBetween(checker, entry, moduleOf(files.get(entry.name))) : ['it is gone'];
  return RELEASES.flatMap((release) =>
    entriesOf(release).flatMap((entry) =>
      breaksOf(entry).map((fault) => `${release.name}, ${entry.name}: ${fault}`),
    ),
  );
}
