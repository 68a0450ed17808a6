// PixiJS is loaded with the page, as it is for the peers. Otherwise `mount` would load it while being timed.
import { Sprite } from 'pixi.js';
import { Circle, For, Group, Image, mount, Points, Rect, RoundRect, signal, Text } from 'drawscope';
import { pixiNode } from 'drawscope/pixi';
import { enter } from '../page/trial.js';
import { COLORS, HEIGHT, WIDTH } from '../workloads/common.js';
import { CIRCLE, ROUNDING, SQUARE } from '../workloads/primitives.js';
import { FONT } from '../workloads/text.js';
import { inkScenes } from './drawscope-ink.js';
import { texturesOf } from './pixi-scenes.js';

async function open(host) {
  const content = signal(null);
  const stage = await mount(host, content, { width: WIDTH, height: HEIGHT, pixelRatio: 1 });
  return {
    canvas: stage.canvas,
    show: (scene) => (content.value = scene),
    render: () => stage.flush(),
    hitTest: (x, y) => stage.hitTest(x, y),
  };
}

/** A circle's `size` is its radius. */
const sizeOf = (item) => (item.kind === CIRCLE ? item.size / 2 : item.size);

function livePrimitive(kind, { x, y, size, fill }) {
  if (kind === CIRCLE) return Circle({ cx: x, cy: y, radius: size, fill });
  if (kind === SQUARE) return Rect({ x, y, width: size, height: size, fill });
  return RoundRect({ x, y, width: size, height: size, cornerRadius: () => size.value * ROUNDING, fill });
}

function stillPrimitive({ id: key, kind, x, y, size, color }) {
  const fill = COLORS[color];
  if (kind === CIRCLE) return Circle({ key, cx: x, cy: y, radius: size / 2, fill });
  if (kind === SQUARE) return Rect({ key, x, y, width: size, height: size, fill });
  return RoundRect({ key, x, y, width: size, height: size, cornerRadius: size * ROUNDING, fill });
}

function move(state, item) {
  state.x.value = item.x;
  state.y.value = item.y;
}

function restyle(state, item) {
  state.size.value = sizeOf(item);
  state.fill.value = COLORS[item.color];
}

const scenes = {
  primitives({ show }, model) {
    const states = [];
    const offset = signal(0);
    const inserted = signal([]);
    const groups = model.groups.map((items, index) => {
      const children = items.map((item) => {
        const state = {
          x: signal(item.x),
          y: signal(item.y),
          size: signal(sizeOf(item)),
          fill: signal(COLORS[item.color]),
        };
        return livePrimitive(item.kind, (states[item.id] = state));
      });
      return Group({ children: index === model.groups.length >> 1 ? [children, inserted] : children });
    });
    show(model.slides ? Group({ x: offset, children: groups }) : groups);
    return () => {
      // Unlike `for … of`, this allocates nothing that would be counted as the library's.
      model.moved.forEach((item) => move(states[item.id], item));
      model.restyled.forEach((item) => restyle(states[item.id], item));
      offset.value = model.offset;
      if (model.inserted) inserted.value = [...inserted.value, stillPrimitive(model.inserted)];
    };
  },

  rectangles({ show }, { blocks, cells }) {
    const squares = (fill) => cells.map(({ x, y }) => Rect({ x, y, width: 10, height: 10, fill }));
    show(blocks.map(({ x, y, color }) => Group({ x, y, children: squares(COLORS[color]) })));
  },

  keyed({ show }, model) {
    const each = signal(model.items);
    show(For({ each, key: (item) => item.id, children: (item) => stillPrimitive(item.peek()) }));
    return () => (each.value = model.items);
  },

  turningSprites({ show }, { sheet, cells, items }) {
    const places = items.map(({ x, y, degrees }) => ({
      x: signal(x),
      y: signal(y),
      rotation: signal(degrees),
    }));
    show(
      items.map(({ cell }, i) =>
        Group({ ...places[i], children: Image({ src: sheet, sourceRect: cells[cell] }) }),
      ),
    );
    return () =>
      items.forEach((item, i) => {
        move(places[i], item);
        places[i].rotation.value = item.degrees;
      });
  },

  sprites({ show }, { sheet, cells, items }) {
    const places = items.map(({ x, y }) => ({ x: signal(x), y: signal(y) }));
    show(items.map(({ cell }, i) => Image({ src: sheet, sourceRect: cells[cell], ...places[i] })));
    return () => items.forEach((item, i) => move(places[i], item));
  },

  flippingSprites({ show }, { sheet, cells, items }) {
    const states = items.map(({ x, y, cell }) => ({
      x: signal(x),
      y: signal(y),
      sourceRect: signal(cells[cell]),
    }));
    show(states.map((state) => Image({ src: sheet, ...state })));
    return () =>
      items.forEach((item, i) => {
        move(states[i], item);
        states[i].sourceRect.value = cells[item.cell];
      });
  },

  textureSprites({ show }, { sheet, cells, items }) {
    const textures = texturesOf({ sheet, cells });
    const states = items.map(({ x, y, cell }) => ({
      x: signal(x),
      y: signal(y),
      src: signal(textures[cell]),
    }));
    show(states.map((state) => Image(state)));
    return () =>
      items.forEach((item, i) => {
        move(states[i], item);
        states[i].src.value = textures[item.cell];
      });
  },

  flippingFunctionSprites({ show }, { sheet, cells, items }) {
    const tick = signal(0);
    const sprite = (item) =>
      Image({
        src: sheet,
        sourceRect: () => (tick.value, cells[item.cell]),
        x: () => (tick.value, item.x),
        y: () => (tick.value, item.y),
      });
    show(items.map(sprite));
    return () => tick.value++;
  },

  /** One signal says that the game's own objects have moved on. */
  functionSprites({ show }, { sheet, cells, items }) {
    const tick = signal(0);
    const sprite = (item) =>
      Image({
        src: sheet,
        sourceRect: cells[item.cell],
        x: () => (tick.value, item.x),
        y: () => (tick.value, item.y),
      });
    show(items.map(sprite));
    return () => tick.value++;
  },

  pixiSprites({ show }, { sheet, cells, items }) {
    const SpriteNode = pixiNode(Sprite);
    const textures = texturesOf({ sheet, cells });
    const places = items.map(({ x, y }) => ({ x: signal(x), y: signal(y) }));
    show(items.map(({ cell }, i) => SpriteNode({ texture: textures[cell], ...places[i] })));
    return () => items.forEach((item, i) => move(places[i], item));
  },

  scatter(surface, { points, colors, size }) {
    const ref = (node) => (surface.indexAt = (place) => node.indexAt(place));
    surface.show(Points({ points, colors, strokeWidth: size, strokeCap: 'round', ref }));
  },

  labels({ show }, model) {
    const font = { fontFamily: FONT, fontSize: model.fontSize, softWrap: false };
    const states = model.items.map(({ x, y, text }) => ({ x: signal(x), y: signal(y), text: signal(text) }));
    show(model.items.map(({ id, color }) => Text({ ...states[id], ...font, fill: COLORS[color] })));
    return () => {
      for (const item of model.items) move(states[item.id], item);
      for (const item of model.renamed) states[item.id].text.value = item.text;
    };
  },
};

enter({ open, scenes: { ...scenes, ...inkScenes } });
