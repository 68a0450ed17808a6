// Holds each name in src/ to one meaning, so that searching for it finds one declaration.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a module exports, and its own types and classes. Its other functions and constants are its own affair. */
const DECLARED =
  /^(?:export (?:async )?(?:function\*?|const|let)|(?:export )?(?:abstract )?(?:class|interface|type)) (\w+)/gm;

const filesByName = new Map();
for (const file of readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'))) {
  for (const [, name] of readFileSync(join('src', file), 'utf8').matchAll(DECLARED))
    filesByName.set(name, (filesByName.get(name) ?? new Set()).add(file));
}
for (const [name, files] of filesByName) {
  if (files.size === 1) continue;
  console.error(`${name} is declared in more than one file: ${[...files].join(', ')}`);
  process.exitCode = 1;
}
