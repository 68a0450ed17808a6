// An <img> is drawn as a 2D canvas draws it, whatever the page does to the element.
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

test.each([1, 3, 6, 7])(
  'a JPEG with EXIF orientation %i keeps its picture when styled small',
  async (orientation) => {
    const differences = await run(async (orientation) => {
      const photo = new OffscreenCanvas(80, 48).getContext('2d');
      for (const [i, color] of ['red', 'lime', 'blue', 'gold'].entries()) {
        photo.fillStyle = color;
        photo.fillRect((i % 2) * 32, (i >> 1) * 16, 80, 48);
      }
      const jpeg = await photo.canvas.convertToBlob({ type: 'image/jpeg' });
      // A big-endian TIFF header, and one entry: tag 0x112, a single short.
      const tiff = [
        77,
        77,
        0,
        42,
        0,
        0,
        0,
        8,
        0,
        1,
        1,
        0x12,
        0,
        3,
        0,
        0,
        0,
        1,
        0,
        orientation,
        0,
        0,
        0,
        0,
        0,
        0,
      ];
      const exif = [new Uint8Array([0xff, 0xe1, 0, tiff.length + 8]), 'Exif\0\0', new Uint8Array(tiff)];
      const src = URL.createObjectURL(
        new Blob([jpeg.slice(0, 2), ...exif, jpeg.slice(2)], { type: jpeg.type }),
      );
      const element = kit.host().appendChild(Object.assign(new Image(), { src, style: 'width: 20px' }));
      await element.decode();
      const reference = new OffscreenCanvas(200, 160).getContext('2d');
      reference.drawImage(element, 0, 0);
      const expected = reference.getImageData(0, 0, 200, 160);
      const scenes = [
        ds.Image({ src: element }),
        ds.Rect({
          width: element.naturalWidth,
          height: element.naturalHeight,
          fill: ds.Brush.image(element),
        }),
      ];
      const stages = await Promise.all(scenes.map((scene) => kit.mount(scene)));
      return stages.map((stage) => kit.difference(kit.pixels(stage), expected));
    }, orientation);
    for (const difference of differences) expect(difference).toBeLessThanOrEqual(2);
  },
);

test.each([
  ['only a viewBox', 'viewBox="0 0 10 10"', false],
  ['only a viewBox, and a revoked URL', 'viewBox="0 0 10 10"', true],
  ['a size in percent', 'viewBox="0 0 10 10" width="100%" height="100%"', false],
  ['only a width', 'viewBox="0 0 10 10" width="30"', false],
])('a blob: SVG with %s is drawn', async (_, attributes, isRevoked) => {
  const pixels = await run(
    async ([attributes, isRevoked]) => {
      const markup = `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><path d="M0 0h5v10H0z" fill="red"/></svg>`;
      const element = new Image();
      element.src = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
      await element.decode();
      if (isRevoked) URL.revokeObjectURL(element.src);
      const stage = await kit.mount(ds.Image({ src: element, width: 100, height: 100 }));
      return [kit.pixel(stage, 25, 50), kit.pixel(stage, 75, 50)];
    },
    [attributes, isRevoked],
  );
  expect(pixels).toEqual([
    [255, 0, 0, 255],
    [0, 0, 0, 0],
  ]);
});
