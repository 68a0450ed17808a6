import { Bounds, Image, loadImage, recordPicture } from 'drawscope';
import { expect, test } from 'vitest';

/** Runs a function in a 200 by 100 area, and gives what it returned. */
function run(draw) {
  let result;
  recordPicture({ width: 200, height: 100 }, (scope) => (result = draw(scope)));
  return result;
}

test('size and center follow insets, and stop at zero', () => {
  const sizes = [];
  run((scope) => {
    const note = () => sizes.push([scope.size.width, scope.size.height, scope.center.x]);
    scope.inset(10, () => (note(), scope.inset(5, 20, note), scope.inset(1, 2, 3, 400, note)));
    note();
  });
  expect(sizes).toEqual([
    [180, 80, 90],
    [170, 40, 85],
    [176, 0, 88],
    [200, 100, 100],
  ]);
});

test('saves count as on Android, and a block closes those left open in it', () => {
  const counts = run((scope) => {
    const counts = [scope.saveCount, scope.save(), scope.saveLayer({ alpha: 0.5 }), scope.saveCount];
    scope.translate(1, () => (scope.save(), counts.push(scope.saveCount)));
    counts.push(
      scope.saveCount,
      scope.saveLayer(() => {}),
      scope.saveCount,
    );
    scope.restoreToCount(1);
    return [...counts, scope.saveCount];
  });
  expect(counts).toEqual([1, 1, 2, 3, 5, 3, 3, 3, 1]);
});

test('quickReject knows the clips and transforms so far', () => {
  const answers = run((scope) => {
    const rejects = () => scope.quickReject(new Bounds(300, 0, 10, 10));
    const answers = { unclipped: rejects() };
    scope.clipRect({ clipOp: 'difference' }, () => (answers.hole = rejects()));
    scope.clipRect(() => {
      answers.outside = rejects();
      answers.path = [scope.quickReject('M0 0h9v9z'), scope.quickReject('M0 200h9v9z')];
      scope.translate(-150, () => (answers.moved = rejects()));
      scope.saveLayer({ blur: 200 }, () => (answers.blurred = rejects()));
      scope.clipPath('M500 0h9v9z', () => (answers.empty = scope.quickReject('M0 0h600v9z')));
    });
    return { ...answers, after: rejects() };
  });
  expect(answers).toEqual({
    unclipped: false,
    hole: false,
    outside: true,
    path: [false, true],
    moved: false,
    blurred: false,
    empty: true,
    after: false,
  });
});

test.each([
  [(scope) => scope.restore(), /restore: there is no save/],
  [(scope) => (scope.save(), scope.rotate(5, () => scope.restore())), /no save to restore in this block/],
  [(scope) => scope.restoreToCount(0), /restoreToCount: there is no save/],
  [(scope) => scope.translate('5'), /translate: left .* "5"/],
  [(scope) => scope.scale(2, { x: 1 }), /scale: pivot/],
  [(scope) => scope.inset(1, 2, 3), /inset: the number of lengths must be 1, 2 or 4, got 3/],
  [(scope) => scope.concat([1, 0, 0, 1]), /concat: matrix .* \[1, 0, 0, 1\]/],
  [
    (scope) => scope.concat({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0, m14: 0.01 }),
    /concat: matrix must be free of perspective/,
  ],
  [(scope) => scope.drawImage({ image: 'a.png', style: 'stroke' }), /drawImage: style must be/],
  [(scope) => scope.clipRect(0, 0, 9, 9, 'union'), /clipRect: clipOp .* "union"/],
  [(scope) => scope.clipRect({ x: 0, w: 9 }), /clipRect: an option .* "w"/],
  [(scope) => scope.drawRect('red'), /drawRect: options must be a plain object, got "red"/],
  [(scope) => scope.drawRect({ topLeft: [1, 2] }), /drawRect: topLeft must be { x, y }, got \[1, 2\]/],
  [(scope) => scope.drawCircle({ style: 'stroke' }), /drawCircle: style must be "fill" or/],
  [(scope) => scope.drawCircle({ style: { with: 2 } }), /a field of style .* "with"/],
  [(scope) => scope.drawPicture('a.png'), /drawPicture: picture/],
  [(scope) => scope.withTransform(() => {}), /withTransform: block must be a function/],
])('%s is refused', (draw, message) => {
  expect(() => run(draw)).toThrow(message);
});

test('a scope that outlives its function says so', () => {
  expect(run((scope) => scope.drawRect)).toThrow(/after its function returned/);
});

test('images can be described and asked for on a server', () => {
  const image = loadImage('a.png');
  expect([image.status, image.width, loadImage('a.png'), Image({ src: image }).key]).toEqual([
    'loading',
    0,
    image,
    undefined,
  ]);
  expect(() => loadImage('')).toThrow(/loadImage: source must be a URL.*got ""/);
});
