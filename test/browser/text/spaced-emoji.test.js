import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test('letter spacing keeps an emoji of several code points whole', async () => {
  const gains = await browser.run(() =>
    ['👧🏽', '👨‍👩‍👧', '🇳🇿', 'a'].map((text) => {
      const widthAt = (letterSpacing) => ds.measureText(text, { fontSize: 30, letterSpacing }).width;
      return Math.round(widthAt(20) - widthAt(0));
    }),
  );
  expect(gains).toEqual([20, 20, 20, 20]);
});
