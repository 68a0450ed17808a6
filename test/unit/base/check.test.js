import fc from 'fast-check';
import { expect, test } from 'vitest';
import { show } from '../../../src/base/check.js';
import { forAll } from '../../support/figures.js';

test('show is short and never throws', () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  expect(
    [cyclic, revoked.proxy, Symbol('s'), 1n, () => 1, new Map(), Object.create(null), Array(1e6).fill(1)].map(
      show,
    ),
  ).toEqual([
    '{self: {self: {…}}}',
    'an object',
    'Symbol(s)',
    '1n',
    'a function',
    'an instance of Map',
    '{}',
    '[1, 1, 1, 1, 1, 1, …]',
  ]);
  expect(show('x'.repeat(1e6))).toHaveLength(63);
  forAll(
    fc.anything({ withNullPrototype: true, withTypedArray: true, withBigInt: true }),
    (value) => show(value).length > 0,
  );
});
