// Konva as its performance tips advise: no hit canvas unless hits are wanted, no perfect drawing, and what
// is out of sight is hidden. Nothing is cached, since these shapes are simple, change, or are zoomed.
import Konva from 'konva';
import { enter } from '../page/trial.js';
import { CSS_COLORS, HEIGHT, WIDTH } from '../workloads/common.js';
import { CIRCLE, ROUNDED, ROUNDING } from '../workloads/primitives.js';
import { FONT } from '../workloads/text.js';

const FAST = { perfectDrawEnabled: false, shadowForStrokeEnabled: false };

function open(container, { isInteractive }) {
  Konva.autoDrawEnabled = false;
  Konva.pixelRatio = 1;
  const layer = new Konva.Layer({ listening: isInteractive });
  new Konva.Stage({ container, width: WIDTH, height: HEIGHT }).add(layer);
  return {
    layer,
    canvas: layer.getNativeCanvasElement(),
    render: () => (isInteractive ? layer.draw() : layer.drawScene()),
    hitTest: (x, y) => layer.getIntersection({ x, y }),
  };
}

function group(config, children) {
  const node = new Konva.Group(config);
  for (const child of children) node.add(child);
  return node;
}

/** Without a stroke or a shadow, `FAST` would change nothing but the time to make the node. */
function primitive({ kind, x, y, size, color }) {
  const fill = CSS_COLORS[color];
  if (kind === CIRCLE) return new Konva.Circle({ x, y, radius: size / 2, fill });
  const config = { x, y, width: size, height: size, fill };
  if (kind === ROUNDED) config.cornerRadius = size * ROUNDING;
  return new Konva.Rect(config);
}

function restyle(node, { kind, size, color }) {
  node.fill(CSS_COLORS[color]);
  if (kind === CIRCLE) node.radius(size / 2);
  else node.width(size).height(size);
  if (kind === ROUNDED) node.cornerRadius(size * ROUNDING);
}

const scenes = {
  primitives({ layer }, model) {
    const nodes = [];
    for (const items of model.groups)
      layer.add(
        group(
          {},
          items.map((item) => (nodes[item.id] = primitive(item))),
        ),
      );
    return () => {
      for (const item of model.moved) nodes[item.id].position(item);
      for (const item of model.restyled) restyle(nodes[item.id], item);
    };
  },

  keyed({ layer }, model) {
    const list = group({}, model.items.map(primitive));
    layer.add(list);
    return () => {
      for (const { from, to, item } of model.edits) {
        if (item) list.add(primitive(item)).children.at(-1).zIndex(to);
        else if (to === undefined) list.children[from].destroy();
        else list.children[from].zIndex(to);
      }
    };
  },

  sprites({ layer }, { sheet: image, size, cells, items }) {
    const nodes = items.map(
      ({ x, y, cell }) =>
        new Konva.Image({ image, x, y, width: size, height: size, crop: cells[cell], ...FAST }),
    );
    layer.add(group({}, nodes));
    return () => items.forEach((item, i) => nodes[i].position(item));
  },

  labels({ layer }, model) {
    const font = { fontFamily: FONT, fontSize: model.fontSize, wrap: 'none', ...FAST };
    const nodes = model.items.map(
      ({ x, y, text, color }) => new Konva.Text({ x, y, text, fill: CSS_COLORS[color], ...font }),
    );
    layer.add(group({}, nodes));
    return () => {
      for (const item of model.items) nodes[item.id].position(item);
      for (const item of model.renamed) nodes[item.id].text(item.text);
    };
  },
};

enter({ open, scenes });
