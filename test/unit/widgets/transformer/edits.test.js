import { Bounds, Vec } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moved, resized } from '../../../../src/widgets/transformer/edits.js';
import { FrameBox } from '../../../../src/widgets/transformer/frame-box.js';
import { fuzz } from '../../../support/fuzz.js';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const step = fc.record({ x: between(-300, 300), y: between(-300, 300) });
const side = fc.constantFrom(-1, 0, 1);
const place = fc.record({ x: side, y: side }).filter(({ x, y }) => x || y);
/** Turned, and perhaps slanted or flipped. */
const frame = fc
  .tuple(between(0, 359), fc.constantFrom(90, 60, -90), between(20, 100), between(20, 100))
  .map(
    ([turn, angle, ...size]) =>
      new FrameBox(new Vec(7, -9), Vec.fromDirection(turn), Vec.fromDirection(turn + angle), ...size),
  );
const limits = new Bounds(-150, -150, 300, 300);
const holds = (...property) => fc.assert(fc.property(...property), fuzz(300));
const staysIn = (frame, matrix) =>
  frame.corners.every((corner) => limits.inflate(1e-6).contains(matrix.apply(corner)));

test('a resize holds the far side still, and keeps to every rule at once', () => {
  holds(frame, place, step, fc.boolean(), fc.boolean(), (frame, place, pull, keepsAspect, isFromCenter) => {
    const rules = { keepsAspect, isFromCenter, min: { x: 10, y: 15 }, max: { x: 200, y: 150 }, limits };
    const matrix = resized(frame, place, pull, rules);
    const fixed = isFromCenter ? frame.center : frame.at({ x: -place.x, y: -place.y });
    const { width, height, across, down } = frame.seenThrough(matrix);
    expect(matrix.apply(fixed).almostEquals(fixed)).toBe(true);
    expect(across.almostEquals(frame.across) && down.almostEquals(frame.down)).toBe(true);
    expect(Math.min(width - 10, 200 - width, height - 15, 150 - height)).toBeGreaterThan(-1e-6);
    expect(staysIn(frame, matrix)).toBe(true);
    if (keepsAspect) expect(width / height).toBeCloseTo(frame.width / frame.height);
  });
});

test('a move goes as far as it can along each axis', () => {
  holds(frame, step, (frame, step) => {
    const { e, f } = moved(frame, step, limits);
    const { min, max } = Bounds.fromPoints(frame.corners);
    const furthest = (axis) => Math.min(Math.max(step[axis], -150 - min[axis]), 150 - max[axis]);
    expect(new Vec(e, f).almostEquals({ x: furthest('x'), y: furthest('y') })).toBe(true);
  });
});
