// The walk alone is enough for a back end: this one lists all that a scene paints.
import * as ds from 'drawscope';
import { Ink, InkStroke, StockBrushes } from 'drawscope/ink';
import { expect, onTestFinished, test } from 'vitest';
import { loneScene } from '../../../../src/scene/lone-scene.js';
import { platform } from '../../../../src/base/platform.js';
import { Painter } from '../../../../src/figures/painter.js';
import { IDENTITY } from '../../../../src/geometry/matrix.js';
import { DEFAULT_PAINT } from '../../../../src/paint/paint.js';
import { walk } from '../../../../src/backends/shared/walk.js';
import { borrowNodePlatform } from '../../../support/node-platform.js';

const hex = (rgba) => `#${Buffer.from(new Int32Array([rgba]).buffer).toString('hex')}`;
const sourceName = (source) => (typeof source === 'number' ? hex(source) : source.spec.kind);
const finishName = ({ alpha, blendMode, colorFilter }) =>
  [alpha < 1 && `alpha ${alpha}`, blendMode !== 'srcOver' && blendMode, colorFilter?.spec.kind].filter(
    Boolean,
  );

class Lister extends Painter {
  purpose = 'draw';
  scale = 1;
  painter = this;
  lines = [];
  #indent = '';

  #list(...words) {
    this.lines.push(this.#indent + words.flat().join(' '));
  }

  #nest(content) {
    this.#indent += '  ';
    content();
    this.#indent = this.#indent.slice(2);
  }

  enter(_, matrix) {
    this.at = `at ${matrix.e},${matrix.f}`;
    return true;
  }

  layer({ layer }, matrix, _, content) {
    this.#list(
      'layer',
      finishName(layer),
      layer.shadows.map(({ rgba }) => `shadow ${hex(rgba)}`),
    );
    this.#nest(() => content(matrix));
  }

  clip(scope, _, content) {
    this.#list('clip', scope.clip.op);
    this.node = scope;
    this.#nest(() => (scope.clip.paint(this, DEFAULT_PAINT), content()));
  }

  paintBox({ halfWidth, halfHeight, strokeWidth }, source, finish) {
    const kind = strokeWidth < 0 ? 'box' : `outline ${strokeWidth}`;
    this.#list(kind, `${halfWidth * 2}×${halfHeight * 2}`, this.at, sourceName(source), finishName(finish));
  }

  figure(figure, source, finish) {
    const { kind, sprite, mesh, stroke } = figure;
    if (kind === 'text')
      for (const { mark, source } of figure.marks())
        this.#list('text', mark.text ?? 'bar', sourceName(source));
    else if (kind === 'sprite')
      this.#list(kind, `${sprite.bitmap.width}×${sprite.bitmap.height}`, finishName(finish));
    else if (kind === 'mesh')
      this.#list(
        kind,
        [...new Set(mesh.colors)]
          .filter((rgba) => rgba >>> 24 === 255)
          .slice(0, 3)
          .map(hex),
      );
    else this.#list(kind, stroke ? `stroke ${stroke.width}` : [], sourceName(source), finishName(finish));
  }
}

await borrowNodePlatform();

test('a back end that uses only the walk lists every figure with its true paint', () => {
  const inputs = [0, 1, 2].map((i) => ({ x: i * 20, y: i * 9, time: i * 16 }));
  const content = [
    ds.Translate({
      x: 5,
      y: 7,
      children: ds.Rect({ width: 30, height: 20, fill: 'red', stroke: 'blue', strokeWidth: 2 }),
    }),
    ds.Rect({ visible: false }),
    ds.Layer({
      alpha: 0.5,
      blendMode: 'multiply',
      shadow: { color: 'navy' },
      children: ds.ClipPath({
        path: 'M0 0h50v50z',
        op: 'difference',
        children: [
          ds.Text({
            fill: 'green',
            children: ['Plain ', ds.Span({ fill: 'gold', decoration: 'underline', children: 'gilt' })],
          }),
          Ink({ stroke: InkStroke.from(StockBrushes.marker({ color: 'teal' }), inputs) }),
        ],
      }),
    }),
    ds.Image({ src: platform.createContext(4, 3).canvas, colorFilter: ds.ColorFilter.tint('red') }),
    ds.Image({ src: platform.createContext(9, 9).canvas, width: 40, height: 30, nineSlice: 2 }),
    ds.Shape({
      path: 'M0 0 9 9',
      stroke: ds.Brush.sweepGradient(['red', 'blue']),
      strokeWidth: 3,
      alpha: 0.25,
    }),
    ds.Vertices({ positions: [0, 0, 9, 0, 0, 9], colors: ['red', 'lime', 'blue'] }),
  ];
  const scene = loneScene(content, {
    width: 200,
    height: 100,
    onError: (error) => expect.fail(error.message),
  });
  onTestFinished(() => scene.dispose());
  const lister = new Lister();
  walk(scene.root, lister, IDENTITY);
  expect(lister.lines).toEqual([
    'box 30×20 at 5,7 #ff0000ff',
    'outline 2 30×20 at 5,7 #0000ffff',
    'layer alpha 0.5 multiply shadow #000080ff',
    '  clip difference',
    '    path #000000ff',
    '    text Plain #008000ff',
    '    text gilt #ffd700ff',
    '    text bar #ffd700ff',
    '    path #008080ff',
    'sprite 4×3 tint',
    'box 40×30 at 0,0 nineSlice',
    'path stroke 3 sweep alpha 0.25',
    'mesh #ff0000ff #00ff00ff #0000ffff',
  ]);
});
