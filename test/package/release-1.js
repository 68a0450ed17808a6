import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { breaksBetween } from './api-breaks.js';

export const DECLARATIONS = join(import.meta.dirname, 'fixtures/release-1/api.d.ts');

/** Compiles release 1's declarations beside other `files`. */
export function compileBeside(files) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] };
  const program = ts.createProgram([DECLARATIONS, ...files], options);
  const checker = program.getTypeChecker();
  const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(file));
  // A name that does not resolve is `any`, which would agree with everything.
  const [problem] = program.getSemanticDiagnostics(program.getSourceFile(DECLARATIONS));
  if (problem) throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, '\n'));
  return { checker, moduleOf, entries: checker.getExportsOfModule(moduleOf(DECLARATIONS)) };
}

/** What the built package in `folder` has lost or narrowed. */
export function breaksSinceRelease1(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = new Map(
    Object.entries(exports)
      .filter(([, { types }]) => types)
      .map(([name, { types }]) => [`drawscope${name.slice(1)}`.replace(/\W/g, '_'), join(folder, types)]),
  );
  const { checker, moduleOf, entries } = compileBeside([...files.values()]);
  return entries.flatMap((entry) =>
    files.has(entry.name)
      ? breaksBetween(checker, entry, moduleOf(files.get(entry.name))).map(
          (fault) => `${entry.name}: ${fault}`,
        )
      : `${entry.name} is gone`,
  );
}
