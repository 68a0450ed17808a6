// Neighbouring PixiJS objects, drawn by one run of PixiJS's renderer in the middle of our frame.
import { CLEAR, type Container, type WebGLRenderer } from 'pixi.js';
import type { Encoder } from '../../backends/webgl/device/encoder.js';
import { addLateExtensions, renderContainer } from '../../backends/webgl/device/pixi-internals.js';
import { completeRenderer } from '../../backends/webgl/device/start-renderer.js';
import type { DrawTarget, ForeignCommand } from '../../backends/webgl/frame/command.js';
import { drawKeyOf, type DrawContext } from '../../backends/webgl/frame/draw-context.js';
import type { WebGlFrame } from '../../backends/webgl/frame/frame.js';
import { fullSize, paintPicture } from '../../backends/webgl/frame/picture.js';
import { OPAQUE } from '../../figures/painter.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, Matrix, scaling, type MatrixLike } from '../../geometry/matrix.js';
import type { Scene } from '../../scene/scene.js';
import { setChildren } from './children.js';
import { hideDestroyed } from './destroyed-textures.js';
import { Handover, override } from './handover.js';
import type { Holder } from './holder.js';

/** A holder, and how it is drawn this time. */
export interface BatchPiece {
  readonly holder: Holder;
  /** To the target's pixels. */
  readonly matrix: MatrixLike;
  readonly alpha: number;
  /** Runs just before it is drawn, and returns what to run just after. */
  prepare?(): (() => void) | void;
}

/** The innermost batch that is being drawn. */
let current: Handover | null = null;
/** The frame whose canvas has had its stencil buffer cleared for PixiJS's masks. */
let clearedFor: WeakRef<object> | null = null;
const lastErrors = new WeakMap<Scene, string>();

/** For an object that PixiJS is drawing: runs commands of ours at that point. */
export function interrupt(commands: Parameters<Encoder['run']>[1]): void {
  current?.interrupt(commands);
}

class Batch implements ForeignCommand {
  box?: Extent;
  readonly pieces: BatchPiece[] = [];

  constructor(
    private readonly scene: Scene,
    readonly target: DrawTarget,
    /** The pixels that it may draw on, and the `visible` of the context that those come from. */
    private readonly visible: Extent,
    readonly isFor: Extent,
  ) {}

  run(encoder: Encoder, renderer: WebGLRenderer): void {
    const { pieces, scene, target } = this;
    const scissor = new Extent().copy(this.visible).intersect(target.scissor ?? target.extent);
    if (!target.surface && encoder.damage) scissor.intersect(encoder.damage[0][0]);
    if (scissor.isEmpty) return;
    addLateExtensions(completeRenderer(renderer));
    if (!target.surface && clearedFor?.deref() !== encoder.commands) {
      clearedFor = new WeakRef(encoder.commands);
      renderer.gl.clear(CLEAR.STENCIL);
      renderer.stencil.resetState();
    }

    // PixiJS works in the stage's units, so that filters and text mean the same at any pixel ratio.
    const ratio = scene.pixelRatio.peek();
    const { minX, minY } = target.extent;
    const toUnits = scaling(1 / ratio, 1 / ratio, -minX / ratio, -minY / ratio);
    const placed = new Matrix();
    const { root } = pieces[0].holder;
    const undos = pieces.map((piece) => piece.prepare?.());
    const outer = current;
    const handover = (current = new Handover(encoder, renderer, target.extent, scissor, ratio));
    try {
      setChildren(
        root,
        pieces.map(({ holder, matrix, alpha }) => holder.place(placed.multiply(toUnits, matrix), alpha)),
      );
      hideDestroyed(root);
      handover.begin();
      (outer ? renderWithin : renderContainer)(renderer, { container: root });
    } catch (error) {
      if (!renderer.gl.isContextLost()) reportOnce(scene, error);
    } finally {
      handover.end();
      current = outer;
      for (const { holder } of pieces) holder.readsCanvas = handover.hasReadCanvas;
      for (const undo of undos) undo?.();
    }
  }
}

/** A render starts by emptying the stack of uniforms, which the one that this interrupts still needs. */
function renderWithin(renderer: WebGLRenderer, options: { container: Container }): void {
  const { globalUniforms } = renderer;
  let hasPushed = false;
  const undo = override(globalUniforms, 'start', () => (uniforms) => {
    undo();
    globalUniforms.push(uniforms);
    hasPushed = true;
  });
  try {
    renderContainer(renderer, options);
  } finally {
    if (hasPushed) globalUniforms.pop();
    else undo();
  }
}

/** What an object throws while PixiJS draws it, it will throw on every frame. */
function reportOnce(scene: Scene, error: unknown): void {
  if (lastErrors.get(scene) !== String(error)) scene.report(error);
  lastErrors.set(scene, String(error));
}

/** Whether the scissor test alone does all of the clipping. */
function isScissored({ clip: { box, corners, mask } }: DrawContext): boolean {
  const isWhole = (side: number): boolean => Math.abs(side - Math.round(side)) < 1e-3;
  return !corners && !mask && (!box || [box.minX, box.minY, box.maxX, box.maxY].every(isWhole));
}

/**
 * Has PixiJS draw what `plan` returns, with its neighbours. That goes straight to the target, unless a clip needs
 * coverage or the whole is to be faded by `alpha`.
 */
export function drawPieces(
  frame: WebGlFrame,
  scene: Scene,
  context: DrawContext,
  plan: (context: DrawContext) => BatchPiece[],
  alpha = 1,
): void {
  const { target, visible, clip } = context;
  // Nothing says whether PixiJS will blend, and a motion cache would not hear of changes.
  target.blends++;
  if (alpha < 1 || !isScissored(context)) {
    const surface = frame.offscreen(visible, (inner) => drawPieces(frame, scene, inner, plan));
    frame.paint(context, (painter) => paintPicture(painter, fullSize(surface), { ...OPAQUE, alpha }));
    return surface.release();
  }
  const pieces = plan(context);
  // A filter may read beyond a change beneath it, where a partial frame would leave it its own last result.
  if (!target.surface && pieces.some(({ holder }) => holder.readsCanvas))
    frame.list.damage.see({ lastDraw: null }, visible, drawKeyOf(IDENTITY, alpha, context));
  let batch = frame.commands.at(-1);
  if (!(batch instanceof Batch && batch.target === target && batch.isFor === visible && !batch.box)) {
    const sides = new Extent().copy(visible);
    if (clip.box) sides.intersect(new Extent().copy(clip.box).grow(-0.01).roundOut());
    frame.commands.push((batch = new Batch(scene, target, sides, visible)));
  }
  for (const piece of pieces) (batch as Batch).pieces.push(piece);
}
