// Each primitive is a memoised component with its own state, showing a shared shape.
import { createRoot, extend } from '@pixi/react';
import { Container, Graphics, Sprite } from 'pixi.js';
import { createElement, memo, useState } from 'react';
// The package exports no `flushSync`, and a frame can be timed only if it commits at once.
import { reconciler } from '../../../node_modules/@pixi/react/lib/core/reconciler.mjs';
import { enter } from '../page/trial.js';
import { COLORS } from '../workloads/common.js';
import { appOptions, sharedContexts, surfaceOf, texturesOf, UNIT } from './pixi-scenes.js';

const flushSync = reconciler.flushSyncFromReconciler;
const contexts = sharedContexts();
const setters = [];

async function open(host, { isAllPictures }) {
  extend({ Container, Graphics, Sprite });
  const root = createRoot(host.appendChild(document.createElement('canvas')));
  const app = await root.render(null, appOptions(!isAllPictures));
  return { ...surfaceOf(app, false), show: (scene) => flushSync(() => void root.render(scene, {})) };
}

const graphics = ({ kind, x, y, size, color }) =>
  createElement('pixiGraphics', { context: contexts[kind], x, y, scale: size / UNIT, tint: COLORS[color] });

const Still = memo(({ item }) => graphics(item));

const Live = memo(({ item }) => {
  const [state, setState] = useState(item);
  setters[item.id] = setState;
  return graphics(state);
});

const LiveSprite = memo(({ item: { id, texture, x, y } }) => {
  const [place, setPlace] = useState({ x, y });
  setters[id] = setPlace;
  return createElement('pixiSprite', { texture, ...place });
});

const container = (type, items, key) =>
  createElement(
    'pixiContainer',
    { key },
    items.map((item) => createElement(type, { key: item.id, item })),
  );

const scenes = {
  primitives({ show }, model) {
    show(model.groups.map((items, key) => container(Live, items, key)));
    const set = ({ id, kind, x, y, size, color }) => setters[id]({ kind, x, y, size, color });
    return () =>
      flushSync(() => {
        model.moved.forEach(set);
        model.restyled.forEach(set);
      });
  },

  sprites({ show }, model) {
    const textures = texturesOf(model);
    show(
      container(
        LiveSprite,
        model.items.map(({ x, y, cell }, id) => ({ id, x, y, texture: textures[cell] })),
      ),
    );
    return () => flushSync(() => model.items.forEach(({ x, y }, id) => setters[id]({ x, y })));
  },

  keyed({ show }, model) {
    const update = () => show(container(Still, model.items));
    update();
    return update;
  },
};

enter({ open, scenes });
