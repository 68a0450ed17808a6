import * as icons from '@mdi/js';
import { Path } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, check, differences, pictureOf } from './support.js';

test.each([
  ['', ''],
  [' \n', ''],
  ['M1 2 3 4 5 6', 'M1 2L3 4L5 6'],
  ['m1 2 3 4zm1 1h2v3H0V0', 'M1 2L4 6ZM2 3L4 3L4 6L0 6L0 0'],
  ['M.5.5.5-.5+1-1', 'M0.5 0.5L0.5 -0.5L1 -1'],
  ['M1e2 1E-2L1.e+1.5e1', 'M100 0.01L10 5'],
  ['\tM\r\n1 ,\f2\u00a0L 3,4, 5,6,Z ', 'M1 2L3 4L5 6Z'],
  ['M1 1L2 2Zl1 0ZZ', 'M1 1L2 2ZM1 1L2 1Z'],
  ['M0 0c1 1 2 1 3 0s2 -1 3 0 1 1 2 2', 'M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0C7 1 7 1 8 2'],
  ['M0 0q1 1 2 0t2 0 2 0', 'M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0'],
  ['M0 0Q1 1 2 0S3 3 4 0T6 0', 'M0 0Q1 1 2 0C2 0 3 3 4 0Q4 0 6 0'],
  ['M0 0A0 5 0 0 0 3 3a1e300 1e300 0 0 0 1 1', 'M0 0L3 3L4 4'],
])('reads %j', (d, expected) => expect(Path.parse(d).toString()).toBe(expected));

test('arc flags need no separators', () => {
  expect(Path.parse('M0 0a5 5 0 011.5.5 5 5 0 10-3-3')).toEqual(
    Path.parse('M0 0a5 5 0 0 1 1.5 .5a5 5 0 1 0 -3 -3'),
  );
});

test.each([
  ['L1 1', 'a move (M or m) at position 0, found "L1 1"'],
  ['M1', 'a number at position 2, found the end'],
  ['M1,,2', 'a number at position 3'],
  ['M0 0LNaN 1', 'a number at position 5, found "NaN 1"'],
  ['M0 0 X', 'a command at position 5'],
  ['M0 0Z1 1', 'a command at position 5'],
  ['M0 0L1e 1', 'the digits of an exponent at position 7'],
  ['M0 0L1e999 1', 'a finite number at position 5'],
  ['M1e308 0l1e308 0', 'a segment with finite coordinates at position 8'],
  ['M0 0A1 1 0 2 0 1 1', 'an arc flag (0 or 1) at position 11'],
])('refuses %j', (d, message) => expect(() => Path.parse(d)).toThrow(`expected ${message}`));

test('reads numbers exactly as JavaScript does', () => {
  const decimals = fc.stringMatching(/^-?\d{1,12}\.\d{0,12}$/);
  check(1000, fc.oneof(decimals, fc.double({ noNaN: true, noDefaultInfinity: true }).map(String)), (text) => {
    return Path.parse(`M${text} 0`).coords[0] === Number(text);
  });
});

test('arcs match Skia', () => {
  const [at, radius, flag] = [between(60, 140), between(-60, 60), fc.constantFrom(0, 1)];
  check(60, at, at, fc.tuple(radius, radius, between(-400, 400), flag, flag, at, at), (x, y, arc) => {
    const d = `M${x} ${y}A${arc.join(' ')}`;
    return differences(pictureOf(Path.parse(d)), pictureOf(d)) < 3;
  });
});

test('every Material icon survives a round trip, and a sample matches Skia', () => {
  const all = Object.values(icons).filter((d) => typeof d === 'string');
  expect(all.length).toBeGreaterThan(7000);
  all.forEach((d, i) => {
    const path = Path.parse(d);
    if (!Path.parse(path.toString()).equals(path)) expect.fail(d);
    if (i % 100 === 0) expect(differences(pictureOf(path), pictureOf(d)), d).toBe(0);
  });
});

test('any text gives a finite path that round-trips, or an error with a position', () => {
  const numbers = ['0', '1', '0 ', '1 ', '7 ', '-3', '.5', '1e308 ', '1e-320 ', '1 1 ', '2 3 4 1 0 5 6 '];
  const tokens = fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(...numbers) },
    { weight: 6, arbitrary: fc.constantFrom(...'MLHVCSQTAZmlhvcsqtaz') },
    { weight: 1, arbitrary: fc.constantFrom(...',.-+eE\n') },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 1 }) },
  );
  check(3000, fc.array(tokens, { maxLength: 30 }), (parts) => {
    const d = `M1 1${parts.join('')}`;
    let path;
    try {
      path = Path.parse(d);
    } catch (error) {
      return error instanceof SyntaxError && Number(/position (\d+)/.exec(error.message)[1]) <= d.length;
    }
    return path.coords.every(Number.isFinite) && Path.parse(path.toString()).equals(path);
  });
});

test('refuses more than four million segments', () => {
  expect(() => Path.parse(`M0 0${'h1'.repeat(4_000_000)}`)).toThrow(/limit of 4,000,000/);
});
