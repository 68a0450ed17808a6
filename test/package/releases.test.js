// The record of a release is never edited, and the comparison with it can fail.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../.ci/build/entry-points.js';
import { breaksBetween } from './api-breaks.js';
import { compileBeside, fixtureOf, RELEASES } from './releases.js';

test.each(RELEASES)('the record of $name is as it was written', (release) => {
  const hashOf = (file) => {
    const text = readFileSync(fixtureOf(release, file), 'utf8').replaceAll('\r', '');
    return createHash('sha256').update(text).digest('hex').slice(0, 16);
  };
  const files = readdirSync(fixtureOf(release, '.'));
  expect(Object.fromEntries(files.map((file) => [file, hashOf(file)]))).toEqual(release.files);
});

/** Each is what to find in the declarations, what to put there, and the fault that this must give. */
const BREAKS = {
  'a lost export': [/^ +Oval,\n/m, '', 'Oval is gone'],
  'a lost optional prop': ['    sweepAngle?: Prop<number>;\n', '', 'Arc(props).sweepAngle is gone'],
  'a prop that takes no signal': [
    'cameraDistance?: Prop<number>',
    'cameraDistance?: number',
    'Layer(props).cameraDistance no longer takes',
  ],
  'a lost choice': [
    "type FillRule = 'nonZero' | 'evenOdd'",
    "type FillRule = 'nonZero'",
    'fillRule no longer takes "evenOdd"',
  ],
  'a newly required option': [
    '    pixelRatio?: number;',
    '    pixelRatio: number;',
    'mount(options).pixelRatio is now required',
  ],
  'a lost method': ['    flush(): void;\n', '', 'Stage.flush is gone'],
  'a narrowed parameter': [
    'hitTest(x: number, y: number): Node',
    'hitTest(x: 0, y: number): Node',
    'Stage.hitTest(x) no longer takes number',
  ],
  'one more argument': [
    'lineTo(x: number, y: number): this',
    'lineTo(x: number, y: number, z: number): this',
    'PathBuilder.lineTo() needs more arguments',
  ],
  'a result that may be null': [
    '): Promise<Blob>',
    '): Promise<Blob | null>',
    'Stage.snapshot() may now be null',
  ],
  'a lost member of an event': [
    '    readonly pointerId: number;\n',
    '',
    '.onPointerDown(event).pointerId is gone',
  ],
};

const ADDITIONS = [
  ['    flush(): void;\n', '    flush(isWhole?: boolean): void;\n    pause(): void;\n'],
  ['    pixelRatio?: number;', '    pixelRatio?: number | "device";\n    gamma?: number;'],
  ['declare class Path {\n', 'declare class Path {\n    #private;\n    simplify(): Path;\n'],
];

describe.each(RELEASES)('the comparison with $name', (release) => {
  let faults;
  beforeAll(() => {
    const folder = join(ROOT, 'test/.output/api');
    mkdirSync(folder, { recursive: true });
    const files = [Object.values(BREAKS), ADDITIONS].map((edits, i) => {
      const edited = edits.reduce(
        (text, [from, to]) => {
          expect(text).toMatch(from);
          return text.replace(from, to);
        },
        readFileSync(fixtureOf(release, 'api.d.ts'), 'utf8'),
      );
      writeFileSync(join(folder, `${i}.d.ts`), edited);
      return join(folder, `${i}.d.ts`);
    });
    const { checker, moduleOf, entriesOf } = compileBeside(files);
    const main = (symbols) => symbols.find(({ name }) => name === 'drawscope');
    faults = files.map((file) =>
      breaksBetween(checker, main(entriesOf(release)), main(checker.getExportsOfModule(moduleOf(file)))),
    );
  });

  test.each(Object.keys(BREAKS))('finds %s', (name) => {
    expect(faults[0]).toContainEqual(expect.stringContaining(BREAKS[name][2]));
  });

  test('accepts new members, options and choices', () => {
    expect(faults[1]).toEqual([]);
  });
});
