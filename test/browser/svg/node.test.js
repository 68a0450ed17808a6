/* global boxOf, file */
// The Svg node: its box, its parts, and what is hit.
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { PNG } from '../../support/svg-files.js';

const browser = useBrowser({ sharesPage: true });
const [RED, LIME, BLUE, NONE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

beforeEach(() =>
  browser.run(() => {
    window.file = (content) => `<svg viewBox="0 0 200 160">${content}</svg>`;
    window.boxOf = ({ bounds: { x, y, width, height } }) => [x, y, width, height].map(Math.round);
  }),
);

test.each([
  [{}, [0, 0, 40, 20]],
  [{ x: 5, y: 6, width: 80 }, [5, 6, 80, 40]],
  [{ width: 100, height: 100 }, [0, 50, 100, 50]],
  [{ width: 100, height: 100, alignment: 'topStart' }, [0, 0, 100, 50]],
  [{ width: 100, height: 100, fit: 'fill' }, [0, 0, 100, 100]],
  [{ width: 100, height: 100, fit: 'cover' }, [0, 0, 100, 100]],
  [{ fit: 'contain', alignment: 'center' }, [0, 30, 200, 100]],
  [{ fit: 'none', alignment: 'center' }, [80, 70, 40, 20]],
])('with %j it covers %j', async (props, expected) => {
  const box = await browser.run(async (props) => {
    const src =
      '<svg width="40" height="20" viewBox="1 1 4 2" preserveAspectRatio="xMidYMax"><rect x="1" y="1" width="4" height="2"/></svg>';
    const ref = { current: null };
    await kit.mount(svg.Svg({ src, ref, ...props }));
    return boxOf(ref.current);
  }, props);
  expect(box).toEqual(expected);
});

test('in a row it takes its own size', async () => {
  const box = await browser.run(async () => {
    const ref = { current: null };
    const icon = svg.Svg({ src: '<svg viewBox="0 0 4 2"><circle r="500"/></svg>', height: 15 });
    await kit.mount(ds.Row({ children: [icon, ds.Rect({ ref, width: 10, height: 10 })] }));
    return boxOf(ref.current);
  });
  expect(box[0]).toBe(30);
});

test('hits carry ids, follow geometry and clips, and pass through effects', async () => {
  const hits = await browser.run(async () => {
    const src =
      file(`<defs><circle id="seat" r="10"/></defs><clipPath id="c"><circle cx="20" cy="100" r="15"/><circle cx="35" cy="100" r="15"/></clipPath>
      <mask id="m" maskUnits="userSpaceOnUse"><rect id="hole" width="200" height="160" fill="#fff"/></mask>
      <filter id="f" width="4"><feOffset in="SourceAlpha" dx="30"/><feBlend in="SourceGraphic"/></filter>
      <g id="floor"><g id="room" transform="translate(10)"><path d="M0 0H40L0 40z"/><circle id="table" cx="70" cy="20" r="10"/></g></g>
      <use id="a1" href="#seat" x="120" y="20"/><rect id="cut" y="80" width="60" height="40" clip-path="url(#c)"/>
      <rect id="masked" x="70" y="80" width="20" height="20" mask="url(#m)"/><rect id="lit" x="110" y="80" width="20" height="20" filter="url(#f)"/>
      <text x="10" y="150" font-size="20"><tspan id="word">Word</tspan></text>`);
    const stage = await kit.mount(svg.Svg({ id: 'plan', src }));
    const trail = (node) => (node ? [...new Set([node.id, ...trail(node.parent)])].filter(Boolean) : []);
    const points = [
      [15, 5],
      [45, 35],
      [80, 20],
      [120, 20],
      [40, 100],
      [55, 85],
      [80, 90],
      [100, 60],
      [120, 90],
      [150, 90],
      [25, 143],
    ];
    return points.map(([x, y]) => trail(stage.hitTest(x, y)).join(' '));
  });
  expect(hits).toEqual([
    'room floor plan',
    '',
    'table room floor plan',
    'a1 plan',
    'cut plan',
    '',
    'masked plan',
    '',
    'lit plan',
    '',
    'word plan',
  ]);
});

test("a part's paint is inherited as in CSS, and undefined gives the file's back", async () => {
  const seen = await browser.run(async () => {
    const src = file(`<pattern id="p" width="1" height="1"><rect width="50" height="50" fill="red"/></pattern>
      <g id="g" fill="red"><rect width="50" height="50"/><rect x="50" width="50" height="50" fill="blue"/></g>
      <rect id="tiled" x="100" width="50" height="50" fill="url(#p)"/><rect id="bare" x="150" width="50" height="50" fill="none"/>`);
    const fill = ds.signal(undefined);
    const stage = await kit.mount(svg.Svg({ src, parts: { g: { fill }, tiled: { fill }, bare: { fill } } }));
    return [undefined, 'lime', null, undefined].map((value) => {
      fill.value = value;
      return [25, 75, 125, 175].map((x) => kit.pixel(stage, x, 25));
    });
  });
  const own = [RED, BLUE, RED, NONE];
  expect(seen).toEqual([own, [LIME, BLUE, LIME, LIME], [NONE, BLUE, NONE, NONE], own]);
});

test('a part moves, turns about its middle, fades and hides, without being mounted again', async () => {
  const seen = await browser.run(async () => {
    const src = file(
      '<rect id="bar" x="10" y="20" width="20" height="10" transform="scale(2)" fill="red" opacity=".2"/>',
    );
    const bar = {
      x: ds.signal(0),
      rotation: ds.signal(0),
      alpha: ds.signal(undefined),
      visible: ds.signal(true),
      ref: { current: null },
    };
    const stage = await kit.mount(svg.Svg({ src, parts: { bar } }));
    const [node, before] = [stage.hitTest(40, 50), kit.pixel(stage, 40, 50)[3]];
    [bar.x.value, bar.rotation.value, bar.alpha.value] = [100, 90, 1];
    const after = [boxOf(bar.ref.current), kit.pixel(stage, 140, 35), stage.hitTest(140, 35) === node];
    bar.visible.value = false;
    return [before, ...after, stage.hitTest(140, 35)];
  });
  expect(seen).toEqual([51, [130, 30, 20, 40], RED, true, null]);
});

test('a part with a handler is a control, once, even under a filter that copies it', async () => {
  await browser.run(async () => {
    const src = file(`<filter id="f"><feOffset in="SourceAlpha" dx="3"/><feBlend in="SourceGraphic"/></filter>
      <g filter="url(#f)"><circle id="play" cx="50" cy="50" r="40"/></g>`);
    window.clicks = 0;
    const play = {
      role: 'button',
      label: 'Play',
      onClick: () => window.clicks++,
      fill: ds.stated({ normal: 'red', highlighted: 'lime' }),
    };
    window.stage = await kit.mount(svg.Svg({ src, parts: { play } }));
  });
  const { page } = browser;
  const { x, y } = await page.locator('canvas').boundingBox();
  await page.mouse.click(x + 12, y + 12);
  await page.mouse.move(x + 50, y + 50);
  await expect.poll(() => browser.run(() => kit.pixel(window.stage, 50, 50))).toEqual(LIME);
  await page.mouse.click(x + 50, y + 50);
  await page.getByRole('button', { name: 'Play' }).press('Enter');
  expect(await browser.run(() => window.clicks)).toBe(2);
});

test("`color` is currentColor, over the outermost element's own", async () => {
  const seen = await browser.run(async () => {
    const src = `<svg viewBox="0 0 200 160" color="red"><linearGradient id="g"><stop stop-color="currentColor"/></linearGradient>
      <pattern id="p" width="2" height="2" patternUnits="userSpaceOnUse"><rect width="2" height="2" fill="currentColor"/></pattern>
      <rect width="50" height="50" fill="currentColor"/><rect x="50" width="50" height="50" fill="url(#g)"/>
      <rect x="100" width="50" height="50" fill="url(#p)"/><rect x="150" width="50" height="50" fill="currentColor" color="blue"/></svg>`;
    const color = ds.signal(undefined);
    const stage = await kit.mount(svg.Svg({ src, color }));
    return [undefined, 'lime'].map((value) => {
      color.value = value;
      return [25, 75, 125, 175].map((x) => kit.pixel(stage, x, 25));
    });
  });
  expect(seen).toEqual([
    [RED, RED, RED, BLUE],
    [LIME, LIME, LIME, BLUE],
  ]);
});

test('a shape and a fine pattern stay sharp under a zoom', async () => {
  const seen = await browser.run(async () => {
    const src =
      file(`<pattern id="p" width="2" height="2" patternUnits="userSpaceOnUse"><rect width="1" height="2" fill="red"/></pattern>
      <rect width="200" height="160" fill="url(#p)"/><path d="M0 2H1V3H0z" fill="blue"/>`);
    const scale = ds.signal(1);
    const stage = await kit.mount(ds.Group({ scale, children: svg.Svg({ src }) }), {
      motionQuality: 'exact',
    });
    scale.value = 50;
    return [20, 120].flatMap((y) => [49, 50].map((x) => kit.pixel(stage, x, y)));
  });
  expect(seen).toEqual([RED, NONE, BLUE, NONE]);
});

test("a file's blend modes leave the scene beneath alone", async () => {
  const pixel = await browser.run(async () => {
    const src = file('<rect width="50" height="50" fill="lime" style="mix-blend-mode:multiply"/>');
    return kit.pixel(await kit.mount([ds.Rect({ fill: 'red' }), svg.Svg({ src })]), 25, 25);
  });
  expect(pixel).toEqual(LIME);
});

test('baselines place text above, about and below its line', async () => {
  const [above, about, below] = await browser.run(async () => {
    const refs = { 'text-after-edge': {}, central: {}, 'text-before-edge': {} };
    const texts = Object.keys(refs).map(
      (id) =>
        `<text id="${id}" y="80" font-size="20" font-family="sans-serif" dominant-baseline="${id}">Hg</text>`,
    );
    const parts = Object.fromEntries(Object.entries(refs).map(([id, ref]) => [id, { ref }]));
    await kit.mount(svg.Svg({ src: file(texts.join('')), parts }));
    return Object.values(refs).map(({ current }) => boxOf(current));
  });
  for (const y of [above[1] + above[3], about[1] + about[3] / 2, below[1]])
    expect(Math.abs(y - 80)).toBeLessThanOrEqual(2);
});

test('nothing is fetched unless `resolveImage` allows it', async () => {
  const requests = [];
  browser.page.on('request', (request) => request.url().includes('outside') && requests.push(request.url()));
  const seen = await browser.run(async (png) => {
    const markup =
      file(`<style>@import "outside.css";</style><use href="outside.svg#a"/><script>window.hasRun = true</script>
      <image href="outside.png" width="100" height="100" image-rendering="pixelated"/>`);
    const src = ds.signal(svg.parseSvg(markup));
    const stage = await kit.mount(svg.Svg({ src }));
    const image = await ds.loadImage(png).ready;
    const before = kit.pixel(stage, 25, 25);
    src.value = svg.parseSvg(markup, { resolveImage: (href) => (href === 'outside.png' ? image : null) });
    return [before, kit.pixel(stage, 25, 25), 'hasRun' in window];
  }, PNG);
  expect(seen).toEqual([NONE, RED, false]);
  expect(requests).toEqual([]);
});

test('broken markup hides only its node, and a pattern past the limit only its fill', async () => {
  const seen = await browser.run(async () => {
    const errors = [];
    const src = ds.signal('<svg>\n<g></svg>');
    const scene = [ds.Rect({ width: 10, fill: 'blue' }), svg.Svg({ src })];
    const stage = await kit.mount(scene, { onError: ({ message }) => errors.push(message) });
    const beside = kit.pixel(stage, 5, 5);
    src.value = file(`<pattern id="p" width=".0001" height=".0001"><text>a</text></pattern>
      <rect x="50" width="50" height="50" fill="url(#p)" stroke="red" stroke-width="10"/>`);
    return { pixels: [beside, kit.pixel(stage, 50, 25), kit.pixel(stage, 75, 25)], errors };
  });
  expect(seen).toEqual({
    pixels: [BLUE, RED, NONE],
    errors: [
      expect.stringMatching(/Svg.*line 2, column 9/),
      expect.stringMatching(/tiles of patterns would pass/),
    ],
  });
});
