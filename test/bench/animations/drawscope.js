// Each scene as a newcomer would write it: default options, no caches, no culling, and no `flush`.
// PixiJS is loaded with the page, as the peers' code is. Otherwise `mount` would load it while being timed.
import 'pixi.js';
import {
  Circle,
  Group,
  Layer,
  LazyList,
  mount,
  Path,
  Points,
  Rect,
  RoundRect,
  Shape,
  signal,
  Text,
} from 'drawscope';
import { Ink } from 'drawscope/ink';
import { parseSvg, Svg } from 'drawscope/svg';
import { enterLoop } from '../page/loop.js';
import { HEIGHT, WIDTH } from '../workloads/common.js';
import { FONT } from '../workloads/text.js';
import { traceSeries } from './tracing.js';

/** Mounts what a scene returns. */
async function show(host, scene, model, { options }) {
  const [content, update = () => {}] = scene(model);
  const stage = await mount(host, content, { width: WIDTH, height: HEIGHT, ...options });
  if (options.renderer && stage.renderer !== options.renderer)
    throw new Error(`did not draw with the ${options.renderer} renderer`);
  return { update, countFrames: () => stage.stats.frames };
}

function underCamera(model, children) {
  const camera = signal(model.camera);
  const view = { x: () => camera.value.x, y: () => camera.value.y, scale: () => camera.value.scale };
  return [Group({ ...view, children }), () => (camera.value = model.camera)];
}

function scrolled(model, children) {
  const y = signal(-model.scroll);
  return [Group({ y, children }), () => (y.value = -model.scroll)];
}

const label = (line, { fontSize, ink }) => Text({ ...line, fontFamily: FONT, fontSize, fill: ink });

const scenes = {
  paths(model) {
    const border = model.hasBorders ? { stroke: 'white', strokeWidth: 0 } : {};
    const shapes = model.shapes.map(({ path, x, y, scale, color }) => {
      const shape = Shape({ path, fill: color, ...border });
      return scale === 1 ? shape : Group({ x, y, scale, children: shape });
    });
    const { radius, color } = model.markerStyle;
    const places = model.markers.map(({ x, y }) => ({ cx: signal(x), cy: signal(y) }));
    const markers = places.map((place) => Circle({ ...place, radius, fill: color }));
    const [content, moveCamera] = underCamera(model, [shapes, markers]);
    const update = () => {
      moveCamera();
      model.markers.forEach(({ x, y }, i) => {
        places[i].cx.value = x;
        places[i].cy.value = y;
      });
    };
    return [content, update];
  },

  ink: (model) =>
    underCamera(
      model,
      model.shapes.map(({ stroke }) => Ink({ stroke })),
    ),

  table(model) {
    const row = ({ y, color, cells }) =>
      Group({
        y,
        children: [
          Rect({ width: WIDTH, height: model.pitch, fill: color }),
          cells.map((cell) => label(cell, model)),
        ],
      });
    return scrolled(model, model.rows.map(row));
  },

  cards(model) {
    const { card, dot } = model;
    const { shadowBlur: _, ...shadow } = model.shadow;
    const face = ({ color, lines }) => [
      RoundRect({ width: card.width, height: card.height, cornerRadius: card.radius, fill: card.color }),
      Circle({ cx: dot.x, cy: dot.y, radius: dot.radius, fill: color }),
      lines.map((line) => label(line, model)),
    ];
    const cards = model.rows.flatMap((row) =>
      row.cards.map((item) =>
        Group({ x: item.x, y: row.y + item.y, children: Layer({ shadow, children: face(item) }) }),
      ),
    );
    return scrolled(model, cards);
  },

  spin({ items, scale, middle }) {
    const angles = items.map(({ degrees }) => signal(degrees));
    const icons = items.map(({ path, x, y, color }, i) => {
      const centred = Group({ x: -middle, y: -middle, children: Shape({ path, fill: color }) });
      return Group({ x, y, scale, rotation: angles[i], children: centred });
    });
    return [icons, () => items.forEach(({ degrees }, i) => (angles[i].value = degrees))];
  },

  blobs({ items, outline }) {
    const pathOf = ({ curves }) =>
      Path.build((pen) => {
        pen.moveTo(curves[0], curves[1]);
        for (let i = 2; i < curves.length; i += 4)
          pen.quadraticTo(curves[i], curves[i + 1], curves[i + 2], curves[i + 3]);
        pen.close();
      });
    const paths = items.map((item) => signal(pathOf(item)));
    const blobs = items.map(({ color }, i) =>
      Shape({ path: paths[i], fill: color, stroke: outline.color, strokeWidth: outline.width }),
    );
    return [blobs, () => items.forEach((item, i) => (paths[i].value = pathOf(item)))];
  },

  series({ items, step, width }) {
    const data = items.map(({ samples }) => signal(samples));
    const lines = items.map(({ color }, i) => {
      const path = () => Path.build((pen) => traceSeries(pen, data[i].value, step));
      return Shape({ path, stroke: color, strokeWidth: width });
    });
    return [lines, () => items.forEach(({ samples }, i) => (data[i].value = samples))];
  },

  circles(model) {
    const seconds = signal(model.seconds);
    const circles = model.items.map((item) =>
      Circle({
        cx: () => model.xAt(item, seconds.value),
        cy: () => model.yAt(item, seconds.value),
        radius: item.radius,
        fill: item.color,
      }),
    );
    return [circles, () => (seconds.value = model.seconds)];
  },

  lazyList(model) {
    const offset = signal(model.scroll);
    const children = (index) => [
      Rect({ fill: () => (index.value % 2 ? 'white' : '#e3eaf5') }),
      Text({ x: 8, y: 4, text: () => `Message number ${index.value}`, fontFamily: FONT }),
    ];
    const list = LazyList({ label: 'Messages', count: model.count, itemSize: model.pitch, offset, children });
    return [list, () => (offset.value = model.scroll)];
  },

  longLine(model) {
    const { points, color: stroke, width: strokeWidth } = model;
    const view = signal({ from: model.from, span: model.span });
    const camera = Group({
      x: () => (-view.value.from * WIDTH) / view.value.span,
      scale: () => ({ x: WIDTH / view.value.span, y: 1 }),
      children: Points({ points, mode: 'polygon', stroke, strokeWidth, strokeSpace: 'stage' }),
    });
    return [camera, () => (view.value = { from: model.from, span: model.span })];
  },

  svgFiles: ({ files }) => [
    files.map(({ markup, x, y, width }) => Svg({ src: parseSvg(markup), x, y, width, height: width })),
  ],
};

enterLoop({ show, scenes, drawsInk: true });
