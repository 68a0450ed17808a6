// The children of `PixiFilters` are drawn into a surface, which PixiJS draws as a sprite that has the filters.
import { Rectangle, Sprite, type Filter, type GlProgram, type WebGLRenderer } from 'pixi.js';
import { textureOf } from '../../backends/webgl/device/uploads.js';
import { drawKeyOf, type DrawContext } from '../../backends/webgl/frame/draw-context.js';
import type { WebGlFrame } from '../../backends/webgl/frame/frame.js';
import type { RenderGroup } from '../../backends/webgl/retained/render-group.js';
import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { contentExtent } from '../../scene/bounds.js';
import { PropError } from '../../scene/prop-error.js';
import { drawPieces } from './batch.js';
import { Holder } from './holder.js';
import { paddingOf } from './object-figure.js';
import type { FiltersNode } from './pixi-filters.js';

/** The compiler's log for each program that has been tried; empty for one that works. */
const logs = new WeakMap<GlProgram, string>();

/** PixiJS would only write to the console, and then draw nothing. */
function logOf(gl: WebGL2RenderingContext, source: GlProgram): string {
  if (logs.has(source)) return logs.get(source)!;
  const program = gl.createProgram();
  const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((type, i) => {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, (i ? source.fragment : source.vertex)!);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  });
  gl.linkProgram(program);
  const log = gl.getProgramParameter(program, gl.LINK_STATUS)
    ? ''
    : shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') ||
      gl.getProgramInfoLog(program) ||
      'no log';
  shaders.forEach((shader) => gl.deleteShader(shader));
  gl.deleteProgram(program);
  if (gl.isContextLost()) return '';
  logs.set(source, log);
  return log;
}

class FilteredSprite extends Holder {
  readonly sprite: Sprite;
  readonly reported = new WeakSet<Filter>();

  constructor() {
    const sprite = new Sprite();
    super([sprite]);
    this.sprite = sprite;
  }

  /** Whether a filter's shader compiles. Reports, once, one that does not. */
  accepts(filter: Filter, node: FiltersNode): boolean {
    const { gl } = node.scene.host.getRenderer!() as WebGLRenderer;
    const log = filter.glProgram && logOf(gl, filter.glProgram);
    if (log && !this.reported.has(filter)) {
      this.reported.add(filter);
      const cause = new Error(`its shader does not compile: ${log.replaceAll('\0', '').trim()}`);
      node.scene.report(new PropError(node.type, 'filters', filter, cause));
    }
    return !log;
  }

  override dispose(): void {
    super.dispose();
    this.sprite.destroy();
  }
}

/** Has the filters that are at PixiJS's default resolution work at the device's. Returns what undoes that. */
function sharpen(filters: readonly Filter[]): () => void {
  const coarse = filters.filter(({ resolution }) => resolution === 1);
  for (const filter of coarse) filter.resolution = 'inherit';
  return () => coarse.forEach((filter) => (filter.resolution = 1));
}

export function drawFiltered(
  frame: WebGlFrame,
  group: RenderGroup,
  matrix: MatrixLike,
  alpha: number,
  context: DrawContext,
): void {
  const node = group.scope as FiltersNode;
  const holder = (node.state.drawn ??= new FilteredSprite()) as FilteredSprite;
  const filters = node.values.filters.filter(({ enabled }) => enabled);
  if (!filters.length || !filters.every((filter) => holder.accepts(filter, node)))
    return frame.drawContent(group, matrix, alpha, context);

  const padding = Math.ceil(paddingOf(filters) * node.scene.pixelRatio.peek());
  const area = contentExtent(node, new Extent()).transform(matrix);
  // A hairline has no width to measure.
  area.grow(area.width < 1 ? 1 : -1e-3, area.height < 1 ? 1 : -1e-3).roundOut();
  area.intersect(new Extent().copy(context.visible).grow(padding));
  if (area.isEmpty || !alpha) return;

  const surface = frame.offscreen(new Extent().copy(area).grow(1), (inner) =>
    frame.drawContent(group, matrix, 1, inner),
  );
  const { sprite } = holder;
  // Just inside, so that rounding outwards cannot add a pixel.
  const filterArea = new Rectangle(1.01, 1.01, area.width - 0.02, area.height - 0.02);
  const prepare = (): (() => void) => {
    sprite.texture = textureOf(surface.texture);
    sprite.filterArea = filterArea;
    sprite.filters = filters;
    return sharpen(filters);
  };
  const placed = new Matrix().set(1, 0, 0, 1, area.minX - 1, area.minY - 1);
  drawPieces(frame, node.scene, context, () => [{ holder, matrix: placed, alpha: 1, prepare }], alpha);
  surface.release();
  if (!context.target.surface)
    frame.list.damage.see(
      group,
      area.grow(padding + 1).intersect(context.visible),
      drawKeyOf(matrix, alpha, context),
    );
}
