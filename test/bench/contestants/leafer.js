// Leafer as its guide advises: partial layout and rendering are on, unless most of the scene changes.
// It skips what is out of sight by itself.
import { Ellipse, Group, Image, Leafer, Rect, Resource, Text } from 'leafer-ui';
import { enter } from '../page/trial.js';
import { CSS_COLORS, HEIGHT, WIDTH } from '../workloads/common.js';
import { CIRCLE, ROUNDED, ROUNDING } from '../workloads/primitives.js';
import { FONT } from '../workloads/text.js';

function open(view, { isInteractive, isBusy }) {
  const partial = { usePartLayout: !isBusy, usePartRender: !isBusy };
  const size = { width: WIDTH, height: HEIGHT, pixelRatio: 1 };
  // Started only once the scene is built, so that it lays all of it out in one pass.
  const leafer = new Leafer({ view, start: false, hittable: isInteractive, ...size, ...partial });
  return {
    leafer,
    canvas: leafer.canvas.view,
    render: () => (leafer.running ? leafer.renderer.render() : leafer.start()),
    hitTest: (x, y) => leafer.pick({ x, y }).target,
  };
}

function group(data, children) {
  const node = new Group(data);
  for (const child of children) node.add(child);
  return node;
}

/** An ellipse is placed by its corner. */
const inset = (item) => (item.kind === CIRCLE ? item.size / 2 : 0);

function primitive(item) {
  const { kind, size, color } = item;
  const data = {
    x: item.x - inset(item),
    y: item.y - inset(item),
    width: size,
    height: size,
    fill: CSS_COLORS[color],
  };
  if (kind === ROUNDED) data.cornerRadius = size * ROUNDING;
  return kind === CIRCLE ? new Ellipse(data) : new Rect(data);
}

function move(node, item) {
  node.x = item.x - inset(item);
  node.y = item.y - inset(item);
}

function restyle(node, item) {
  node.width = node.height = item.size;
  node.fill = CSS_COLORS[item.color];
  if (item.kind === CIRCLE) move(node, item);
  if (item.kind === ROUNDED) node.cornerRadius = item.size * ROUNDING;
}

const scenes = {
  primitives({ leafer }, model) {
    const nodes = [];
    for (const items of model.groups)
      leafer.add(
        group(
          {},
          items.map((item) => (nodes[item.id] = primitive(item))),
        ),
      );
    return () => {
      for (const item of model.moved) move(nodes[item.id], item);
      for (const item of model.restyled) restyle(nodes[item.id], item);
    };
  },

  rectangles({ leafer }, { blocks, cells }) {
    const squares = (fill) => cells.map(({ x, y }) => new Rect({ x, y, width: 10, height: 10, fill }));
    for (const { x, y, color } of blocks) leafer.add(group({ x, y }, squares(CSS_COLORS[color])));
  },

  keyed({ leafer }, model) {
    const list = group({}, model.items.map(primitive));
    leafer.add(list);
    return () => {
      for (const { from, to, item } of model.edits) {
        if (item) list.addAt(primitive(item), to);
        else if (to === undefined) list.children[from].destroy();
        else list.addAt(list.children[from], to);
      }
    };
  },

  /** Leafer draws a whole image directly, but a part of one through a pattern, so the sheet is cut up for it. */
  async sprites({ leafer }, { sheet, size, cells, items }) {
    const urls = cells.map(({ x, y }, i) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
      canvas.getContext('2d').drawImage(sheet, -x, -y);
      const url = `leafer://cell-${i}.png`;
      Resource.setImage(url, canvas.toDataURL());
      return url;
    });
    const nodes = items.map(
      ({ x, y, cell }) => new Image({ url: urls[cell], x, y, width: size, height: size }),
    );
    leafer.add(group({}, nodes));
    await new Promise((resolve) => leafer.waitViewCompleted(resolve));
    return () => items.forEach((item, i) => move(nodes[i], item));
  },

  labels({ leafer }, model) {
    const font = { fontFamily: FONT, fontSize: model.fontSize, lineHeight: model.fontSize * 1.2 };
    const nodes = model.items.map(
      ({ x, y, text, color }) => new Text({ x, y, text, fill: CSS_COLORS[color], ...font }),
    );
    leafer.add(group({}, nodes));
    return () => {
      for (const item of model.items) move(nodes[item.id], item);
      for (const item of model.renamed) nodes[item.id].text = item.text;
    };
  },
};

enter({ open, scenes });
