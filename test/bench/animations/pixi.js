// PixiJS as its performance guide advises: shapes are built once and shared, what pans is a render group, text is
// BitmapText, one shadow is made into a texture for all cards, and what is out of sight is hidden.
import * as PIXI from 'pixi.js';
import { appOptions } from '../contestants/pixi-scenes.js';
import { enterLoop } from '../page/loop.js';
import { WIDTH } from '../workloads/common.js';
import { FONT } from '../workloads/text.js';
import { isInView, traceBlob, traceSeries } from './tracing.js';

const { BitmapText, Container, Graphics, GraphicsContext, Sprite } = PIXI;

/** A scene returns its root, and what brings it up to date. */
async function show(host, scene, model) {
  const app = new PIXI.Application();
  // Only multisampling gives `Graphics` the smooth edges that the others have. The table has no slanted edge.
  await app.init({ ...appOptions(model.scene !== 'table'), resolution: devicePixelRatio, autoDensity: true });
  host.append(app.canvas);
  const [root, change] = scene(model, app.renderer);
  app.stage.addChild(root);
  const update = () => {
    change?.();
    app.render();
  };
  update();
  return { update };
}

function group(options, children) {
  const node = new Container(options);
  for (const child of children) node.addChild(child);
  return node;
}

/** Large shapes would otherwise each take a draw call. */
function batchedPath(path, color) {
  const context = new GraphicsContext().path(new PIXI.GraphicsPath(path, true)).fill(color);
  context.batchMode = 'batch';
  return context;
}

function labeller({ fontSize, ink }) {
  const style = new PIXI.TextStyle({ fontFamily: FONT, fontSize, fill: 'white' });
  return (line) => new BitmapText({ ...line, style, tint: ink });
}

function scrolled(model, makeRow, margin) {
  const rows = model.rows.map((row) => group({ y: row.y }, makeRow(row)));
  const content = group({ isRenderGroup: true }, rows);
  const change = () => {
    content.y = -model.scroll;
    model.rows.forEach((row, i) => (rows[i].visible = model.isInSight(row, margin)));
  };
  return [content, change];
}

/** Shapes that are drawn anew in each frame. */
function redrawn(items, draw) {
  const nodes = items.map(() => new Graphics());
  return [group({}, nodes), () => items.forEach((item, i) => draw(nodes[i].clear(), item))];
}

function shadowTexture({ card, shadow }, margin) {
  const size = { width: card.width + margin * 2, height: card.height + margin * 2 };
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d');
  Object.assign(context, {
    shadowBlur: shadow.shadowBlur,
    shadowOffsetY: shadow.y,
    shadowColor: shadow.color,
  });
  context.fillStyle = card.color;
  context.roundRect(margin, margin, card.width, card.height, card.radius);
  context.fill();
  return PIXI.Texture.from(context.canvas);
}

const scenes = {
  paths(model) {
    const shapes = model.shapes.map(({ path, x, y, scale, color }) => {
      const context = batchedPath(path, color);
      if (model.hasBorders) context.stroke({ color: 'white', pixelLine: true });
      return new Graphics({ context, x, y, scale });
    });
    const dot = new GraphicsContext().circle(0, 0, model.markerStyle.radius).fill(model.markerStyle.color);
    const markers = model.markers.map(() => new Graphics(dot));
    const world = group({ isRenderGroup: true }, [...shapes, ...markers]);
    const change = () => {
      world.position.set(model.camera.x, model.camera.y);
      world.scale.set(model.camera.scale);
      model.shapes.forEach(({ bounds }, i) => (shapes[i].visible = isInView(bounds, model.camera)));
      model.markers.forEach(({ x, y }, i) => markers[i].position.set(x, y));
    };
    return [world, change];
  },

  table(model) {
    const label = labeller(model);
    const stripe = (tint) =>
      new Sprite({ texture: PIXI.Texture.WHITE, width: WIDTH, height: model.pitch, tint });
    return scrolled(model, ({ color, cells }) => [stripe(color), ...cells.map(label)]);
  },

  cards(model) {
    const margin = 24;
    const [label, texture] = [labeller(model), shadowTexture(model, margin)];
    const context = new GraphicsContext().circle(model.dot.x, model.dot.y, model.dot.radius).fill('white');
    const makeCard = ({ x, y, color, lines }) =>
      group({ x, y }, [
        new Sprite({ texture, x: -margin, y: -margin }),
        new Graphics({ context, tint: color }),
        ...lines.map(label),
      ]);
    return scrolled(model, (row) => row.cards.map(makeCard), margin);
  },

  spin({ items, scale, middle }) {
    const icons = items.map(
      ({ path, x, y, color }) =>
        new Graphics({ context: batchedPath(path, color), x, y, scale, pivot: middle }),
    );
    return [group({}, icons), () => items.forEach(({ degrees }, i) => (icons[i].angle = degrees))];
  },

  blobs: ({ items, outline }) =>
    redrawn(items, (pen, { curves, color }) => {
      traceBlob(pen, curves);
      pen.fill(color).stroke(outline);
    }),

  series: ({ items, step, width }) =>
    redrawn(items, (pen, { samples, color }) => {
      traceSeries(pen, samples, step);
      pen.stroke({ color, width, miterLimit: 4 });
    }),

  circles(model) {
    const UNIT = 4;
    const context = new GraphicsContext().circle(0, 0, UNIT).fill('white');
    const circles = model.items.map(
      ({ radius, color }) => new Graphics({ context, scale: radius / UNIT, tint: color }),
    );
    const change = () =>
      model.items.forEach((item, i) =>
        circles[i].position.set(model.xAt(item, model.seconds), model.yAt(item, model.seconds)),
      );
    return [group({}, circles), change];
  },

  svgFiles: ({ files }) => [
    group(
      {},
      files.map(({ markup, x, y, width, ownWidth }) =>
        new Graphics({ x, y, scale: width / ownWidth }).svg(markup),
      ),
    ),
  ],
};

enterLoop({ show, scenes });
