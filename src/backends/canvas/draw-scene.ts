import { createContext2D } from '../../base/context-2d.js';
import type { Context2D } from '../../base/platform.js';
import { OPAQUE } from '../../figures/painter.js';
import { Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { SceneNode } from '../../scene/node.js';
import { PropError } from '../../scene/prop-error.js';
import type { Scene } from '../../scene/scene.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { Culler } from '../shared/culler.js';
import { walk, walkContent, type SceneVisitor } from '../shared/walk.js';
import { NEEDS_WEBGL } from '../shared/walking-painter.js';
import { CanvasPainter } from './canvas-painter.js';
import { drawCanvasClip } from './clips.js';
import { CanvasFrame, isLight } from './frame.js';
import { drawCanvasLayer, showLayer } from './layers.js';
import { PictureCache } from './picture-cache.js';
import { CanvasSurface, SurfacePool } from './surface.js';

/** Draws a scene on a frame's target. */
export class CanvasVisitor implements SceneVisitor {
  readonly painter: CanvasPainter;

  constructor(
    private readonly frame: CanvasFrame,
    private readonly cache: PictureCache,
    private readonly culler: Culler,
    readonly fail?: SceneVisitor['fail'],
  ) {
    this.painter = new CanvasPainter(frame, cache);
  }

  enter(_: SceneNode, matrix: MatrixLike, alpha: number): boolean {
    this.painter.begin(matrix, alpha);
    return true;
  }

  children(scope: ScopeNode, matrix: MatrixLike): readonly SceneNode[] {
    return this.culler.children(scope, matrix, this.frame.visible);
  }

  layer(scope: ScopeNode, matrix: MatrixLike, alpha: number, content: (matrix: MatrixLike) => void): void {
    reportFilter(scope);
    drawCanvasLayer(this.frame, this.cache, scope, matrix, alpha, content);
  }

  /** Draws a layer without its alpha, colour filter and blend mode. */
  plainLayer(scope: ScopeNode, matrix: MatrixLike): void {
    showLayer(this.frame, this.cache, scope, matrix, (inner) => walkContent(scope, this, inner, 1), OPAQUE);
  }

  clip(scope: ScopeNode, matrix: MatrixLike, content: () => void): void {
    drawCanvasClip(this.frame, scope, matrix, content);
  }
}

const reported = new WeakSet<ScopeNode>();

/** Says, once, that a layer's PixiJS filters are left out. What is inside is still drawn. */
export function reportFilter(scope: ScopeNode): void {
  if (!scope.layer!.filter || reported.has(scope)) return;
  reported.add(scope);
  scope.scene.report(new PropError(scope.type, null, undefined, new Error(`a PixiJS filter ${NEEDS_WEBGL}`)));
}

/** For a picture that is taken of a stage: the node is left out of it, and stays as it is on the stage. */
export function reportFailure(node: SceneNode, cause: unknown): void {
  node.scene.report(cause instanceof PropError ? cause : new PropError(node.type, null, undefined, cause));
}

/** Calls `draw` with an exact frame for `target`, and a visitor that keeps nothing. */
export function drawOnce(
  scene: Scene,
  target: CanvasSurface,
  draw: (visitor: CanvasVisitor, frame: CanvasFrame) => void,
): void {
  const pool = new SurfacePool();
  const frame = new CanvasFrame(target, new Extent().copy(target.extent), pool, false, isLight(scene));
  try {
    draw(new CanvasVisitor(frame, new PictureCache(pool, 0), new Culler(), reportFailure), frame);
  } finally {
    pool.dispose();
  }
}

/** Draws a node over a background, on a canvas of its own. `outer` maps its host's coordinates to pixels. */
export function pictureOf(node: SceneNode, outer: MatrixLike, pixels: Extent, background: number): Context2D {
  const { minX, minY, width, height } = pixels;
  const target = new CanvasSurface(createContext2D(width, height)).start(
    new Extent().set(0, 0, width, height),
  );
  const { a, b, c, d, e, f } = outer;
  target.fillAll(background);
  drawOnce(node.scene, target, (visitor) => walk(node, visitor, { a, b, c, d, e: e - minX, f: f - minY }));
  return target.context;
}
