// Runs in the browser: the usual page, with all of PixiJS as `pixi` and drawscope/pixi as `interop`.
import './page.js';
import * as interop from 'drawscope/pixi';
import { BackdropBlurFilter, DropShadowFilter, OutlineFilter } from 'pixi-filters';
import * as PIXI from 'pixi.js';
import 'pixi.js/advanced-blend-modes';

const apps = [];

async function makeApp(options) {
  const app = new PIXI.Application();
  const defaults = { width: 300, height: 200, background: 'white', preference: 'webgl', autoStart: false };
  await app.init({ ...defaults, ...options });
  document.body.append(app.canvas);
  apps.push(app);
  app.pixel = (x, y) => kit.pixel({ canvas: app.canvas, flush: () => app.render() }, x, y);
  return app;
}

const { reset } = kit;
kit.reset = () => {
  reset();
  for (const app of apps.splice(0)) app.stop();
};

Object.assign(window, {
  interop,
  pixi: { ...PIXI, BackdropBlurFilter, DropShadowFilter, OutlineFilter, makeApp },
});
