import axe from 'axe-core';

/** What axe-core finds wrong with the stages on a page. */
export async function violations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const results = await page.evaluate(() =>
    window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'] }),
  );
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Drags up (`way` -1) or down (1) at 1,000 pixels a second. The events carry their own times, so a busy machine is no matter. */
export async function fling(ui, x, y, way) {
  const start = Date.now() / 1000;
  const send = (type, i) =>
    ui.send('Input.dispatchMouseEvent', {
      type,
      x,
      y: y + way * i * 10,
      button: 'left',
      buttons: 1,
      timestamp: start + i / 100,
    });
  await send('mousePressed', 0);
  for (let i = 1; i <= 6; i++) await send('mouseMoved', i);
  await send('mouseReleased', 6);
}
