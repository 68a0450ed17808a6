import { readFile } from 'node:fs/promises';
import { afterAll, expect, test } from 'vitest';
import { ROOT } from '../../../../.ci/build/entry-points.js';
import { useBrowser } from '../../../support/browser.js';
import { bundle, serve } from '../../../tools/serve.js';
import { violations } from '../support.js';

const browser = useBrowser();
const MAIN = `
  import { mount } from 'drawscope';
  import { start } from './demos/pages/diagram-editor.tsx';
  const host = document.body.appendChild(document.createElement('div'));
  start({ mount: (scene) => mount(host, scene, { renderer: 'webgl', width: 640, height: 480 }) });`;
let site;
afterAll(() => site?.close());

test('the diagram editor adds, connects, renames, selects, moves, deletes, undoes and exports', async () => {
  site = await serve(await bundle(null, { entryPoints: [], stdin: { contents: MAIN, resolveDir: ROOT } }));
  const page = await browser.newPage({}, site.url);
  const { mouse, keyboard } = page;
  const button = (name) => page.getByRole('button', { name, exact: true });
  async function middle(name) {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const { x, y, width, height } = await button(name).boundingBox();
    return [x + width / 2, y + height / 2, width];
  }
  async function drag([x, y], [toX, toY]) {
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(toX, toY, { steps: 2 });
    await mouse.up();
  }
  const selected = () =>
    page.getByRole('button', { pressed: true }).evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));

  await drag(await middle('Add step'), [200, 400]);
  await middle('Step');
  await mouse.dblclick(200, 400);
  await page.getByRole('textbox').waitFor();
  await keyboard.type('A <b> [c]');
  await keyboard.press('Enter');
  const [x, y, width] = await middle('A <b> [c]');
  await drag([x + width / 2 + 25, y], await middle('Ship it'));
  await button('A <b> [c] to Ship it').waitFor();

  const [left, top] = await middle('Sketch it');
  await drag([70, 40], [left, top]);
  await expect.poll(selected).toEqual(['Idea', 'Sketch it']);
  await drag([left, top], [left, top + 30]);
  await expect.poll(async () => (await middle('Idea'))[1] - top).toBeCloseTo(30, 1);
  await mouse.click(left, top + 30, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).waitFor();
  expect(await violations(page)).toEqual([]);
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button('Idea').waitFor({ state: 'detached' });
  await keyboard.press('Control+z');
  await keyboard.press('Control+z');
  await expect.poll(async () => (await middle('Idea'))[1] - top).toBeCloseTo(0, 1);

  const [download] = await Promise.all([page.waitForEvent('download'), button('Export SVG').click()]);
  const file = `${ROOT}/test/.output/diagram.svg`;
  await download.saveAs(file);
  const words = await page.evaluate(
    (markup) => new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement.textContent,
    await readFile(file, 'utf8'),
  );
  expect(words.replace(/\s/g, '')).toBe('IdeaSketchitBuilditAnygood?FindoutwhynotShipitA<b>[c]');
  await page.close();
});
