// PixiJS as its performance guide advises: shapes are built once, shared, and then only moved, scaled and
// tinted; what pans is a render group; changing text is BitmapText. Nothing is culled, as that costs script.
import * as PIXI from 'pixi.js';
import { COLORS, HEIGHT, WIDTH } from '../workloads/common.js';
import { CIRCLE, ROUNDING, SQUARE } from '../workloads/primitives.js';
import { FONT } from '../workloads/text.js';

const { BitmapText, Container, Graphics, GraphicsContext, Rectangle, Sprite, Texture } = PIXI;

/** The size at which shared shapes are built: the middle of the sizes at which they are shown. */
export const UNIT = 9;

export const appOptions = (antialias) => ({
  width: WIDTH,
  height: HEIGHT,
  preference: 'webgl',
  backgroundAlpha: 0,
  autoStart: false,
  antialias,
});

export function surfaceOf(app, isInteractive) {
  const { stage, renderer, canvas } = app;
  stage.eventMode = isInteractive ? 'passive' : 'none';
  const boundary = new PIXI.EventBoundary(stage);
  const hitTest = (x, y) => boundary.hitTest(x, y);
  return { canvas, stage, renderer, isInteractive, hitTest, render: () => app.render() };
}

/** `Graphics` has smooth edges, as all the other contestants do, only with `antialias`. Sprites and text need none. */
export const opener = (antialias) => async (host, hints) => {
  const app = new PIXI.Application();
  await app.init(appOptions(antialias && !hints.isAllPictures));
  host.append(app.canvas);
  return surfaceOf(app, hints.isInteractive);
};

export function outline(target, kind, size) {
  if (kind === CIRCLE) return target.circle(0, 0, size / 2);
  return kind === SQUARE
    ? target.rect(0, 0, size, size)
    : target.roundRect(0, 0, size, size, size * ROUNDING);
}

export const sharedContexts = () =>
  [0, 1, 2].map((kind) => outline(new GraphicsContext(), kind, UNIT).fill('white'));

export function scaleAndTint(node, item) {
  node.scale.set(item.size / UNIT);
  node.tint = COLORS[item.color];
}

/** The scenes of primitives. `maker(surface)` gives a function that makes a node, which `style` then styles. */
export function primitiveScenes(maker, style) {
  const nodeMaker = (surface) => {
    const make = maker(surface);
    return (item) => {
      const node = make(item);
      node.position.set(item.x, item.y);
      style(node, item);
      if (surface.isInteractive) node.eventMode = 'static';
      return node;
    };
  };
  return {
    primitives(surface, model) {
      const make = nodeMaker(surface);
      const nodes = [];
      for (const items of model.groups) {
        const group = surface.stage.addChild(new Container());
        for (const item of items) nodes[item.id] = group.addChild(make(item));
      }
      return () => {
        for (const item of model.moved) nodes[item.id].position.set(item.x, item.y);
        for (const item of model.restyled) style(nodes[item.id], item);
      };
    },

    keyed(surface, model) {
      const make = nodeMaker(surface);
      const list = surface.stage.addChild(new Container());
      for (const item of model.items) list.addChild(make(item));
      return () => {
        for (const { from, to, item } of model.edits) {
          if (item) list.addChildAt(make(item), to);
          else if (to === undefined) list.removeChildAt(from).destroy();
          else list.setChildIndex(list.children[from], to);
        }
      };
    },
  };
}

export function texturesOf({ sheet, cells }) {
  const { source } = Texture.from(sheet);
  return cells.map((cell) => new Texture({ source, frame: new Rectangle().copyFrom(cell) }));
}

const addSprites = (stage, model, textures = texturesOf(model)) =>
  model.items.map(({ x, y, cell }) => stage.addChild(new Sprite({ texture: textures[cell], x, y })));

export const graphicsScenes = {
  ...primitiveScenes(() => {
    const contexts = sharedContexts();
    return (item) => new Graphics(contexts[item.kind]);
  }, scaleAndTint),

  sprites({ stage }, model) {
    const nodes = addSprites(stage, model);
    return () => model.items.forEach((item, i) => nodes[i].position.set(item.x, item.y));
  },

  turningSprites({ stage }, model) {
    const nodes = addSprites(stage, model);
    return () =>
      model.items.forEach((item, i) => {
        nodes[i].position.set(item.x, item.y);
        nodes[i].angle = item.degrees;
      });
  },

  flippingSprites({ stage }, model) {
    const textures = texturesOf(model);
    const nodes = addSprites(stage, model, textures);
    return () =>
      model.items.forEach((item, i) => {
        nodes[i].position.set(item.x, item.y);
        nodes[i].texture = textures[item.cell];
      });
  },

  labels({ stage }, model) {
    const style = new PIXI.TextStyle({ fontFamily: FONT, fontSize: model.fontSize, fill: 'white' });
    const nodes = model.items.map(({ x, y, text, color }) =>
      stage.addChild(new BitmapText({ text, style, x, y, tint: COLORS[color] })),
    );
    return () => {
      for (const item of model.items) nodes[item.id].position.set(item.x, item.y);
      for (const item of model.renamed) nodes[item.id].text = item.text;
    };
  },
};
