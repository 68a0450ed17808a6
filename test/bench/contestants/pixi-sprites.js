// The primitives as scaled and tinted pictures, which blur when enlarged: not vector drawing, but a yardstick.
import { Graphics, Sprite } from 'pixi.js';
import { enter } from '../page/trial.js';
import { CIRCLE } from '../workloads/primitives.js';
import { opener, primitiveScenes, scaleAndTint, sharedContexts } from './pixi-scenes.js';

function maker({ renderer }) {
  const textures = sharedContexts().map((context) =>
    renderer.generateTexture({ target: new Graphics(context), resolution: 2, antialias: true }),
  );
  return ({ kind }) => new Sprite({ texture: textures[kind], anchor: kind === CIRCLE ? 0.5 : 0 });
}

enter({ open: opener(false), scenes: primitiveScenes(maker, scaleAndTint) });
