import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test('AffineTransform goes to and from DOMMatrix, and chains as it does', async () => {
  const result = await browser.run(() => {
    const ours = ds.AffineTransform.translate(5, 7).rotate(30).scale(2, -3).shear(1);
    const theirs = new DOMMatrix().translate(5, 7).rotate(30).scale(2, -3).skewX(45);
    let refusal;
    try {
      ds.AffineTransform.from(new DOMMatrix('perspective(100px) rotateY(20deg)'));
    } catch (error) {
      refusal = error.message;
    }
    return {
      chains: ours.almostEquals(ds.AffineTransform.from(theirs), 1e-9),
      returns: ours.equals(ds.AffineTransform.from(ours.toDOMMatrix())),
      isCss: ours.almostEquals(new DOMMatrix(`${ours}`)),
      refusal,
    };
  });
  expect(result).toEqual({
    chains: true,
    returns: true,
    isCss: true,
    refusal: expect.stringContaining('free of perspective'),
  });
});

test('a DOMRect is a rectangle and a pointer event is a point', async () => {
  const result = await browser.run(() => {
    const box = new ds.Bounds(0, 0, 10, 10);
    const event = new PointerEvent('pointerdown', { clientX: 9, clientY: 9, width: 20, height: 20 });
    return [
      box.contains(event),
      box.contains(new DOMRect(9, 9, 20, 20)),
      ds.intersects(box, new DOMRect(-5, -5, 6, 6)),
    ];
  });
  expect(result).toEqual([true, false, true]);
});

test('Brush.image takes every kind of image and knows its size', async () => {
  const sizes = await browser.run(async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 6, height: 4 });
    const element = Object.assign(new Image(99, 99), { src: canvas.toDataURL() });
    await element.decode();
    const images = [
      canvas,
      element,
      new OffscreenCanvas(6, 4),
      new ImageData(6, 4),
      await createImageBitmap(element),
      document.createElement('video'),
    ];
    return images.map((image) => ds.Brush.image(image).intrinsicSize);
  });
  expect(sizes).toEqual([...Array(5).fill({ width: 6, height: 4 }), { width: undefined, height: undefined }]);
});
