import { AffineTransform, Bounds, Path } from 'drawscope';
import { describe, expect, test } from 'vitest';
import { between, check, CK, contour, probes, skiaPath } from './support.js';

const BOX = { x: 10, y: 20, width: 100, height: 60 };
const built = (draw) => Path.build(draw).toString();
const expectNear = (point, x, y, within = 1e-3) =>
  expect(Math.hypot(point.x - x, point.y - y)).toBeLessThan(within);

describe('building', () => {
  test('relative forms measure from the pen, which returns to the start on close', () => {
    const d = built((p) => {
      p.relativeLineTo(1, 1).relativeMoveTo(1, 1).relativeQuadraticTo(1, 0, 1, 1).close();
      p.relativeCubicTo(1, 0, 2, 0, 2, 2);
    });
    expect(d).toBe('M0 0L1 1M2 2Q3 2 3 3ZM2 2C3 2 4 2 4 4');
  });

  test('figures run counter-clockwise unless told otherwise', () => {
    expect(built((p) => p.addRect(BOX))).toBe('M10 20L10 80L110 80L110 20Z');
    expect(built((p) => p.addRect(BOX, 'clockwise'))).toBe('M10 20L110 20L110 80L10 80Z');
    const oval = Path.build((p) => p.addOval(BOX));
    expectNear(oval.positionAt(0), 110, 50);
    expectNear(oval.tangentAt(0), 0, -1);
  });

  test.each(['clockwise', 'counterClockwise'])('a %s round rectangle runs as in Skia', (direction) => {
    const ours = Path.build((p) => p.addRoundRect(BOX, [5, { x: 20, y: 10 }, 0, 15], direction));
    const rrect = Float32Array.of(10, 20, 110, 80, 5, 5, 20, 10, 0, 0, 15, 15);
    const path = new CK.PathBuilder().addRRect(rrect, direction !== 'clockwise').detach();
    const skia = new CK.ContourMeasureIter(path, false, 100).next();
    for (let at = 0; at < 300; at += 20)
      expectNear(ours.positionAt(at), ...skia.getPosTan(at).slice(0, 2), 0.05);
  });

  test('corners can be named', () => {
    expect(built((p) => p.addRoundRect(BOX, { topRight: 9 }))).toBe(
      built((p) => p.addRoundRect(BOX, [0, 9, 0, 0])),
    );
  });

  test('arcTo leads a line to the arc, and addArc does not', () => {
    const types = (draw) => [...Path.build(draw)].map(({ type }) => type).join(' ');
    expect(types((p) => p.arcTo(BOX, 0, 90))).toBe('move cubic cubic');
    expect(types((p) => p.moveTo(0, 0).arcTo(BOX, 0, 45).arcTo(BOX, 45, 45))).toBe('move line cubic cubic');
    expect(types((p) => p.lineTo(1, 1).arcTo(BOX, 0, 45, true).addArc(BOX, 45, 9))).toBe(
      'move line move cubic move cubic',
    );
    expect(built((p) => p.addArcRad(BOX, Math.PI, -Math.PI / 2))).toBe(built((p) => p.addArc(BOX, 180, -90)));
    expect(built((p) => p.addArc(BOX, 0, 1e12))).toBe(built((p) => p.addArc(BOX, 0, 360)));
  });

  test('polygons, other paths and SVG arcs', () => {
    const points = [BOX, { x: 0, y: 0 }, { x: 5, y: 0 }];
    expect(built((p) => p.addPolygon(points).addPolygon([]))).toBe('M10 20L0 0L5 0Z');
    expect(built((p) => p.addPolygon(points, false).addPath('M0 0h1', { x: 2, y: 3 }))).toBe(
      'M10 20L0 0L5 0M2 3L3 3',
    );
    expect(built((p) => p.addPath('M1 1h1', new AffineTransform(2, 0, 0, 3, 0, 0)))).toBe('M2 3L4 3');
    const options = { radius: { x: 9, y: 6 }, rotation: 30, largeArc: true, direction: 'counterClockwise' };
    expect(built((p) => p.ellipticalArcTo(4, 5, options))).toBe(Path.parse('M0 0A9 6 30 1 0 4 5').toString());
  });

  test('a builder that escapes cannot change its path', () => {
    let builder;
    Path.build((p) => (builder = p));
    expect(() => builder.lineTo(1, 1)).toThrow(/finished/);
  });

  test.each([
    [(p) => p.lineTo(1, NaN), /lineTo: y .*NaN/],
    [(p) => p.relativeCubicTo(0, 0, '1', 0, 0, 0), /dx2 .*"1"/],
    [(p) => p.addRect({ x: 0, y: 0, width: 1 }), /box.height .*undefined/],
    [(p) => p.addOval(BOX, 'cw'), /direction .*"cw"/],
    [(p) => p.addRoundRect(BOX, [1, 2]), /cornerRadius .*\[1, 2\]/],
    [(p) => p.addRoundRect(BOX, { topLeft: 4, bottomleft: 4 }), /cornerRadius .*bottomleft/],
    [(p) => p.arcTo(BOX, 0, Infinity), /sweepAngle .*Infinity/],
    [(p) => p.addPolygon([BOX, [1, 2]]), /points\[1\]/],
    [(p) => p.ellipticalArcTo(1, 1), /radius .*undefined/],
    [(p) => p.addPath('M1e308 0', { x: 1e308, y: 0 }), /coordinate .*Infinity/],
  ])('bad arguments are named: %s', (draw, message) => expect(() => Path.build(draw)).toThrow(message));
});

describe('measuring', () => {
  test('a circle', () => {
    const circle = Path.build((p) => p.addOval({ x: -100, y: -100, width: 200, height: 200 }, 'clockwise'));
    expect(circle.length).toBeCloseTo(200 * Math.PI, 2);
    expectNear(circle.positionAt(100), 100 * Math.cos(1), 100 * Math.sin(1));
    expectNear(circle.tangentAt(100), -Math.sin(1), Math.cos(1));
  });

  test('distances run through all contours, and clamp', () => {
    const path = Path.parse('M0 0H8M50 50M0 5V13');
    expect(path.length).toBe(16);
    expectNear(path.positionAt(-1), 0, 0);
    expectNear(path.positionAt(12), 0, 9);
    expectNear(path.positionAt(99), 0, 13);
    expect(path.segment(4, 12).toString()).toBe('M4 0L8 0M0 5L0 9');
    expect(path.contours().map(({ length }) => length)).toEqual([8, 0, 8]);
  });

  test('paths without length', () => {
    expectNear(Path.parse('M3 4Z').positionAt(1), 3, 4);
    expect(() => Path.parse('').positionAt(0)).toThrow(/empty/);
  });

  test('agrees with Skia, with its own segments and with its reverse', () => {
    check(60, contour('LQC'), between(0, 1), (d, fraction) => {
      const path = Path.parse(d);
      const skia = new CK.ContourMeasureIter(skiaPath(d), false, 1000).next();
      const at = fraction * path.length;
      const [x, y] = skia.getPosTan(at);
      expect(path.length).toBeCloseTo(skia.length(), 1);
      expectNear(path.positionAt(at), x, y, 0.05);
      expectNear(path.reverse().positionAt(path.length - at), x, y, 0.05);
      expect(path.segment(0, at).length).toBeCloseTo(at, 1);
    });
  });
});

test('contains agrees with Skia under both rules', () => {
  check(40, contour('LQC', { min: 2 }), (d) => {
    const skia = skiaPath(d);
    for (const rule of ['nonZero', 'evenOdd']) {
      const path = Path.parse(d, rule);
      skia.setFillType(rule === 'evenOdd' ? CK.FillType.EvenOdd : CK.FillType.Winding);
      expect(probes(100).filter((at) => path.contains(at) !== skia.contains(at.x, at.y)).length).toBeLessThan(
        2,
      );
    }
  });
});

test.each([
  ['M0 0H9V9H4H0Z', true],
  ['M9 0A9 9 0 0 0 -9 0A9 9 0 0 0 9 0Z', true],
  ['M0 0H9L3 3L0 9Z', false],
  ['M0 -9L5 7L-8 -3H8L-5 7Z', false],
  ['M0 0H1V1ZM5 5H6V6Z', false],
])('isConvex of %s is %s', (d, expected) => expect(Path.parse(d).isConvex).toBe(expected));

test('bounds, transforms, iteration and equality', () => {
  const path = Path.parse('M1 2Q5 -8 9 2Z', 'evenOdd');
  expect(path.bounds).toEqual(new Bounds(1, -8, 8, 10));
  expect(path.translate(1, 1).equals(Path.parse('M2 3Q6 -7 10 3Z', 'evenOdd'))).toBe(true);
  expect(path.equals(path.withFillRule('nonZero'))).toBe(false);
  expect([...path].map(({ type, points }) => [type, ...points.map(({ x }) => x)])).toEqual([
    ['move', 1],
    ['quadratic', 1, 5, 9],
    ['close', 9, 1],
  ]);
  expect(() => path.transform({ a: 1 })).toThrow(/matrix.b/);
});

test('lerp pairs segments of any kind, and says why it cannot', () => {
  expect(Path.lerp('M0 0H6', 'M0 2C2 4 4 4 6 2', 0.5).toString()).toBe('M0 1C2 2 4 2 6 1');
  expect(Path.lerp('M0 0H4', 'M0 0H6', 1.5).toString()).toBe('M0 0L7 0');
  expect(Path.lerp('M0 0H4V4Z', 'M0 0H4V4H0Z', 0.5).toString()).toBe('M0 0L4 0L4 4L0 2Z');
  expect(() => Path.lerp('M0 0H1', 'M0 0H1V1', 0)).toThrow('contour 0 has 1 and 2 segments');
  expect(() => Path.lerp('M0 0H1', '', 0)).toThrow('1 and 0 contours');
  expect(() => Path.lerp('M0 0H1', 'M0 0H1Z', 0)).toThrow('closed in only one');
});

test('new Path says what to call instead', () => {
  for (const d of [undefined, 'M0 0L1 1']) expect(() => new Path(d)).toThrow(/Path\.parse or Path\.build/);
});
