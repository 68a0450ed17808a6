import { measureText, Span, Text } from 'drawscope';
import { expect, test } from 'vitest';

test('on a server, text can be described, and measuring it says why it cannot be done', () => {
  expect(Text({ key: 'greeting', children: ['Hi ', Span({ text: 'there' })] }).key).toBe('greeting');
  expect(() => measureText('Hi')).toThrow('can be measured and drawn only in a browser');
});
