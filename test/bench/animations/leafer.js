// Leafer as its guide advises where most of the picture changes: no partial layout or rendering, and no hit tests.
// It skips what is out of sight by itself.
import { Ellipse, Group, Leafer, Path, PathCreator, Rect, Text } from 'leafer-ui';
import { enterLoop } from '../page/loop.js';
import { HEIGHT, WIDTH } from '../workloads/common.js';
import { FONT } from '../workloads/text.js';
import { traceBlob, traceSeries } from './tracing.js';

/** A scene returns its root, and what brings it up to date. */
function show(view, scene, model) {
  const busy = { usePartLayout: false, usePartRender: false, hittable: false };
  const leafer = new Leafer({ view, width: WIDTH, height: HEIGHT, start: false, ...busy });
  const [root, change] = scene(model);
  change();
  leafer.add(root);
  leafer.start();
  const update = () => {
    change();
    leafer.renderer.render();
  };
  return { update };
}

function group(data, children) {
  const node = new Group(data);
  for (const child of children) node.add(child);
  return node;
}

const circle = ({ x = 0, y = 0, radius }, fill) =>
  new Ellipse({ x: x - radius, y: y - radius, width: radius * 2, height: radius * 2, fill });

function centre(ellipse, x, y, radius) {
  ellipse.x = x - radius;
  ellipse.y = y - radius;
}

const label = (line, { fontSize, ink }) =>
  new Text({ ...line, fontFamily: FONT, fontSize, lineHeight: fontSize * 1.2, fill: ink });

function scrolled(model, makeRow) {
  const content = group(
    {},
    model.rows.map((row) => group({ y: row.y }, makeRow(row))),
  );
  return [content, () => (content.y = -model.scroll)];
}

/** Paths that are traced anew in each frame. */
function retraced(items, style, trace) {
  const paths = items.map((item) => new Path(style(item)));
  const change = () =>
    items.forEach((item, i) => {
      const pen = new PathCreator();
      trace(pen, item);
      paths[i].path = pen.path;
    });
  return [group({}, paths), change];
}

const scenes = {
  paths(model) {
    const border = model.hasBorders ? { stroke: 'white', strokeWidth: 1, strokeScaleFixed: true } : {};
    const shapes = model.shapes.map(
      ({ path, x, y, scale, color }) => new Path({ path, x, y, scale, fill: color, ...border }),
    );
    const { radius, color } = model.markerStyle;
    const markers = model.markers.map(() => circle({ radius }, color));
    const world = group({}, [...shapes, ...markers]);
    const change = () => {
      world.set(model.camera);
      model.markers.forEach(({ x, y }, i) => centre(markers[i], x, y, radius));
    };
    return [world, change];
  },

  table: (model) =>
    scrolled(model, ({ color, cells }) => [
      new Rect({ width: WIDTH, height: model.pitch, fill: color }),
      ...cells.map((cell) => label(cell, model)),
    ]),

  cards(model) {
    const { card, dot } = model;
    const shadow = { x: 0, y: model.shadow.y, blur: model.shadow.shadowBlur, color: model.shadow.color };
    const back = {
      width: card.width,
      height: card.height,
      cornerRadius: card.radius,
      fill: card.color,
      shadow,
    };
    const makeCard = ({ x, y, color, lines }) =>
      group({ x, y }, [new Rect(back), circle(dot, color), ...lines.map((line) => label(line, model))]);
    return scrolled(model, (row) => row.cards.map(makeCard));
  },

  spin({ items, scale, middle }) {
    const icons = items.map(({ path, x, y, color }) =>
      group({ x, y, scale }, [new Path({ path, x: -middle, y: -middle, fill: color })]),
    );
    return [group({}, icons), () => items.forEach(({ degrees }, i) => (icons[i].rotation = degrees))];
  },

  blobs: ({ items, outline }) =>
    retraced(
      items,
      ({ color }) => ({ fill: color, stroke: outline.color, strokeWidth: outline.width }),
      (pen, { curves }) => traceBlob(pen, curves),
    ),

  series: ({ items, step, width }) =>
    retraced(
      items,
      ({ color }) => ({ stroke: color, strokeWidth: width, miterLimit: 4 }),
      (pen, { samples }) => traceSeries(pen, samples, step),
    ),

  circles(model) {
    const circles = model.items.map(({ radius, color }) => circle({ radius }, color));
    const change = () =>
      model.items.forEach((item, i) =>
        centre(circles[i], model.xAt(item, model.seconds), model.yAt(item, model.seconds), item.radius),
      );
    return [group({}, circles), change];
  },
};

enterLoop({ show, scenes });
