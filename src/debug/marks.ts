import { MirrorLayer } from '../accessibility/mirror-layer.js';
import { isShown } from '../accessibility/visible-box.js';
import { stageBounds } from '../scene/bounds.js';
import { HIDDEN } from '../scene/flags.js';
import type { SceneNode } from '../scene/node.js';
import type { ScopeNode } from '../scene/scope-node.js';
import type { CanvasStage } from '../stage/canvas-stage.js';
import { htmlElement } from './element.js';
import { mapHits } from './hit-map.js';
import type { Switches } from './panel.js';
import { MOST_MARKS } from './recorder.js';
import { BOUNDS_COLOR, FOCUS_COLOR, UPDATE_COLOR } from './styles.js';

/** Turning the hue by the golden angle keeps neighbours apart. */
const HUE_STEP = 137.5;

function shapesIn(node: SceneNode, shapes: SceneNode[] = []): SceneNode[] {
  if (node.flags & HIDDEN || shapes.length >= MOST_MARKS) return shapes;
  if (!node.kind.isScope) shapes.push(node);
  else for (const child of (node as ScopeNode).children) shapesIn(child, shapes);
  return shapes;
}

/** Outlines and tints on a canvas of their own, so that the stage's pixels and counters stay as they were. */
export class DebugMarks {
  isHitMapStale = true;
  readonly #layer: MirrorLayer;
  readonly #canvas = htmlElement('canvas');
  readonly #hues = new WeakMap<object, number>();
  #nextHue = 0;
  #hitMap = new Map<object, Path2D>();

  constructor(
    private readonly stage: CanvasStage,
    onPick: (node: SceneNode | null, isFinal: boolean) => void,
  ) {
    const canvas = this.#canvas;
    this.#layer = new MirrorLayer(stage.canvas);
    this.#layer.element.style.opacity = '1';
    this.#layer.element.attachShadow({ mode: 'open' }).append(canvas);
    canvas.style.cssText = 'display:block;width:100%;height:100%;cursor:crosshair';
    canvas.setAttribute('aria-hidden', 'true');
    const nodeAt = (event: MouseEvent): SceneNode | null =>
      stage.hitTest(event.offsetX, event.offsetY) as SceneNode | null;
    canvas.onpointermove = (event) => onPick(nodeAt(event), false);
    canvas.onpointerleave = () => onPick(null, false);
    canvas.onclick = (event) => onPick(nodeAt(event), true);
  }

  mapHits(): void {
    if (!this.isHitMapStale) return;
    this.isHitMapStale = false;
    const { stage } = this;
    const test = stage.scene.findControl ? 'hitTestControl' : 'hitTest';
    this.#hitMap = mapHits(stage.width, stage.height, (x, y) => stage[test](x, y));
  }

  draw(switches: Switches, updated: Iterable<SceneNode>, focused: readonly SceneNode[]): void {
    const context = this.#start(switches.picking);
    for (const [target, region] of switches.hitRegions ? this.#hitMap : []) {
      if (!this.#hues.has(target)) this.#hues.set(target, (this.#nextHue += HUE_STEP));
      context.fillStyle = `hsl(${this.#hues.get(target)} 85% 50% / 0.45)`;
      context.fill(region);
    }
    if (switches.bounds) this.#outline(context, shapesIn(this.stage.scene.root), BOUNDS_COLOR, 1);
    if (switches.updates) this.#outline(context, updated, UPDATE_COLOR, 2);
    this.#outline(context, focused.slice(0, MOST_MARKS), FOCUS_COLOR, 2);
    context.fillStyle = `${FOCUS_COLOR}33`;
    context.fill();
  }

  dispose(): void {
    this.#layer.hide();
  }

  /** Lays the canvas over the stage, clear and in the stage's coordinates. */
  #start(takesPointer: boolean): CanvasRenderingContext2D {
    const { width, height, pixelRatio, scene } = this.stage;
    const canvas = this.#canvas;
    this.#layer.show(width, height, takesPointer);
    const placement = scene.host.placement?.();
    if (placement) this.#layer.follow(placement);
    // Above the elements that stand for controls, which would otherwise take the click.
    Object.assign(this.#layer.element.style, {
      pointerEvents: takesPointer ? 'auto' : 'none',
      zIndex: takesPointer ? '1' : '',
    });
    const size = { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const context = canvas.getContext('2d')!;
    context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.clearRect(0, 0, width + 1, height + 1);
    return context;
  }

  #outline(
    context: CanvasRenderingContext2D,
    nodes: Iterable<SceneNode>,
    color: string,
    width: number,
  ): void {
    context.beginPath();
    for (const node of nodes) {
      const box = isShown(node) ? stageBounds(node) : null;
      if (box && (box.width || box.height))
        context.rect(box.x - width / 2, box.y - width / 2, box.width + width, box.height + width);
    }
    context.strokeStyle = color;
    context.lineWidth = width;
    context.stroke();
  }
}
