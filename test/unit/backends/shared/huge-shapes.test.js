import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxPolygons, boxSpace, coverBox } from '../../../../src/backends/shared/box-outline.js';
import { cutBox, isHugeBox } from '../../../../src/backends/shared/huge-shapes.js';
import { PaintedBox, FILLED } from '../../../../src/figures/painter.js';
import { Extent, viewOf } from '../../../../src/geometry/extent.js';
import { IDENTITY } from '../../../../src/geometry/matrix.js';
import { forAll, numberWithin } from '../../../support/figures.js';
import { largestGap, sharesOf } from './pixels.js';

const WINDOW = new Extent().set(-16, -16, 16, 16);
const anySize = fc.constantFrom(1e4, 1e6, 1e9);
const anyStroke = fc.constantFrom(FILLED, 0, 6);

/** A turned square whose own point (x, y) is at the origin. */
function boxAt(x, y, half, radius, angle, strokeWidth) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const place = { cx: y * sin - x * cos, cy: -x * sin - y * cos, cos, sin };
  return Object.assign(new PaintedBox(), place, {
    halfWidth: half,
    halfHeight: half,
    rx: radius,
    ry: radius,
    strokeWidth,
  });
}
const draw = (box) => sharesOf(coverBox(box, boxSpace(box, IDENTITY), WINDOW), WINDOW);

test('a box that is cut to the view is small, and looks the same there', () => {
  const radii = fc.constantFrom(0, 12);
  forAll(
    anySize,
    numberWithin(60),
    numberWithin(60),
    radii,
    numberWithin(3),
    anyStroke,
    (half, x, y, ...rest) => {
      const box = boxAt(half + x, half + y, half, ...rest);
      const space = boxSpace(box, IDENTITY);
      const cut = cutBox(box, space, viewOf(WINDOW, space, 0));
      expect(isHugeBox(box, space, 100)).toBe(true);
      if (cut) expect(isHugeBox(cut, boxSpace(cut, IDENTITY), 100)).toBe(false);
      expect(largestGap(draw(box), cut ? draw(cut) : new Float64Array(32 * 32))).toBeLessThan(0.01);
    },
  );
});

test('the edge of a huge circle lies where it should', () =>
  forAll(anySize, numberWithin(3), numberWithin(3), anyStroke, (radius, toView, angle, strokeWidth) => {
    const box = boxAt(
      radius * Math.cos(toView),
      radius * Math.sin(toView),
      radius,
      radius,
      angle,
      strokeWidth,
    );
    const shares = draw(box);
    const byDistance = shares.map((_, i) => {
      const outside = Math.hypot((i % 32) - 15.5 - box.cx, (i >> 5) - 15.5 - box.cy) - radius;
      const depth = strokeWidth === FILLED ? -outside : (strokeWidth || 1) / 2 - Math.abs(outside);
      return Math.min(Math.max(depth + 0.5, 0), 1);
    });
    // Distance tells a pixel's share only to within 0.043 for each edge, and a chord may stray by 0.04.
    expect(largestGap(shares, byDistance)).toBeLessThan(strokeWidth ? 0.09 : 0.17);
  }));

test.each([1e150, 1e300])('a circle of radius %d around the view covers it, with few points', (radius) => {
  const box = boxAt(0, 0, radius, radius, 0, FILLED);
  expect(boxPolygons(box, boxSpace(box, IDENTITY), WINDOW).coords.length).toBeLessThan(100);
  expect(new Set(draw(box))).toEqual(new Set(draw(boxAt(0, 0, 100, 0, 0, FILLED))));
});
