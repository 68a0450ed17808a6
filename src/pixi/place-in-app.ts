// What a PixiJS application's own tree says about the sprite that shows a scene in it.
import type { Container, PointData, Renderer } from 'pixi.js';

/** An object and its ancestors, outermost first. */
function lineOf(object: Container): Container[] {
  const line = [];
  for (let at: Container | null = object; at; at = at.parent) line.unshift(at);
  return line;
}

export function isShownInApp(sprite: Container, app: { renderer: Renderer; stage: Container }): boolean {
  const line = lineOf(sprite);
  const isOnStage = line.includes(app.stage) || line.includes(app.renderer.lastObjectRendered);
  return isOnStage && line.every(({ visible, renderable }) => visible && renderable);
}

/** Whether the application keeps pointers from the sprite at a point of its screen. */
export function isCovered(
  sprite: Container,
  { events, lastObjectRendered }: Renderer,
  point: PointData,
): boolean {
  const line = lineOf(sprite);
  if (line.some((object) => object.interactiveChildren === false)) return true;
  if (!events || !lastObjectRendered) return false;
  events.rootBoundary.rootTarget = lastObjectRendered;
  const target = events.rootBoundary.hitTest(point.x, point.y);
  const theirs = target ? lineOf(target) : [];
  const fork = theirs.findIndex((object, depth) => object !== line[depth]);
  if (fork < 1) return false;
  const siblings = line[fork - 1].children;
  return siblings.indexOf(theirs[fork]) > siblings.indexOf(line[fork]);
}
