// Konva as its performance tips advise: no hit canvas, no perfect drawing, and what is out of sight is hidden.
import Konva from 'konva';
import { enterLoop } from '../page/loop.js';
import { HEIGHT, WIDTH } from '../workloads/common.js';
import { FONT } from '../workloads/text.js';
import { isInView, traceBlob, traceSeries } from './tracing.js';

const FAST = { perfectDrawEnabled: false, shadowForStrokeEnabled: false };

/** A scene returns its root, and what brings it up to date. */
function show(container, scene, model) {
  Konva.autoDrawEnabled = false;
  const layer = new Konva.Layer({ listening: false });
  new Konva.Stage({ container, width: WIDTH, height: HEIGHT }).add(layer);
  const [root, change] = scene(model);
  layer.add(root);
  const update = () => {
    change?.();
    layer.drawScene();
  };
  update();
  return { update };
}

function group(config, children) {
  const node = new Konva.Group(config);
  for (const child of children) node.add(child);
  return node;
}

const label = (line, { fontSize, ink }) =>
  new Konva.Text({ ...line, fontFamily: FONT, fontSize, lineHeight: 1.2, fill: ink, wrap: 'none', ...FAST });

function scrolled(model, makeRow, margin) {
  const rows = model.rows.map((row) => group({ y: row.y }, makeRow(row)));
  const content = group({}, rows);
  const change = () => {
    content.y(-model.scroll);
    model.rows.forEach((row, i) => rows[i].visible(model.isInSight(row, margin)));
  };
  return [content, change];
}

/** A shape whose outline is traced anew whenever it is drawn. */
const traced = (trace, config) =>
  new Konva.Shape({
    ...config,
    ...FAST,
    sceneFunc(context, shape) {
      context.beginPath();
      trace(context);
      context.fillStrokeShape(shape);
    },
  });

const scenes = {
  paths(model) {
    const border = model.hasBorders ? { stroke: 'white', strokeWidth: 1, strokeScaleEnabled: false } : {};
    const shapes = model.shapes.map(
      ({ path: data, x, y, scale, color: fill }) =>
        new Konva.Path({ data, x, y, scaleX: scale, scaleY: scale, fill, ...border, ...FAST }),
    );
    const { radius, color: fill } = model.markerStyle;
    const markers = model.markers.map(() => new Konva.Circle({ radius, fill }));
    const world = group({}, [...shapes, ...markers]);
    const change = () => {
      const { x, y, scale } = model.camera;
      world.setAttrs({ x, y, scaleX: scale, scaleY: scale });
      model.shapes.forEach(({ bounds }, i) => shapes[i].visible(isInView(bounds, model.camera)));
      model.markers.forEach((marker, i) => markers[i].position(marker));
    };
    return [world, change];
  },

  table: (model) =>
    scrolled(model, ({ color, cells }) => [
      new Konva.Rect({ width: WIDTH, height: model.pitch, fill: color }),
      ...cells.map((cell) => label(cell, model)),
    ]),

  cards(model) {
    const { card, dot, shadow } = model;
    const back = { width: card.width, height: card.height, cornerRadius: card.radius, fill: card.color };
    const cast = { shadowColor: shadow.color, shadowBlur: shadow.shadowBlur, shadowOffsetY: shadow.y };
    const makeCard = ({ x, y, color, lines }) =>
      group({ x, y }, [
        new Konva.Rect({ ...back, ...cast, ...FAST }),
        new Konva.Circle({ ...dot, fill: color }),
        ...lines.map((line) => label(line, model)),
      ]);
    return scrolled(model, (row) => row.cards.map(makeCard), shadow.shadowBlur);
  },

  spin({ items, scale, middle }) {
    const pose = { scaleX: scale, scaleY: scale, offsetX: middle, offsetY: middle };
    const icons = items.map(
      ({ path: data, x, y, color: fill }) => new Konva.Path({ data, x, y, fill, ...pose }),
    );
    return [group({}, icons), () => items.forEach(({ degrees }, i) => icons[i].rotation(degrees))];
  },

  blobs({ items, outline }) {
    const stroke = { stroke: outline.color, strokeWidth: outline.width };
    const blob = (item) => traced((pen) => traceBlob(pen, item.curves), { fill: item.color, ...stroke });
    return [group({}, items.map(blob))];
  },

  series({ items, step, width }) {
    const line = (item) =>
      traced((pen) => traceSeries(pen, item.samples, step), {
        stroke: item.color,
        strokeWidth: width,
        miterLimit: 4,
      });
    return [group({}, items.map(line))];
  },

  circles(model) {
    const circles = model.items.map(({ radius, color }) => new Konva.Circle({ radius, fill: color }));
    const change = () =>
      model.items.forEach((item, i) =>
        circles[i].x(model.xAt(item, model.seconds)).y(model.yAt(item, model.seconds)),
      );
    return [group({}, circles), change];
  },
};

enterLoop({ show, scenes });
