import { addBox } from '../../../figures/bounds-painter.js';
import {
  FILLED,
  Painter,
  type PaintedBox,
  type PaintedFigure,
  type Sight,
} from '../../../figures/painter.js';
import { Extent, viewOf } from '../../../geometry/extent.js';
import {
  areaScale,
  inverseOf,
  isConformal,
  isTranslation,
  largestScale,
  Matrix,
  type MatrixLike,
} from '../../../geometry/matrix.js';
import type { Resource } from '../../../paint/bitmap.js';
import { WHITE, type Finish, type PaintSource } from '../../../paint/paint.js';
import type { SceneNode } from '../../../scene/node.js';
import { halfPixelAlong } from '../../shared/box-outline.js';
import type { Store } from '../memory/store.js';
import type { BitmapTexture } from '../memory/textures.js';
import { HAS_BOX, HAS_ELLIPSE, HAS_OUTLINE } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';
import { BufferWriter } from './buffer-writer.js';
import { DrawNeeds } from './draw-range.js';
import { findPixels } from './find-pixels.js';
import { cutHugeBox } from './huge-box.js';

/** After this many milliseconds without a change, content must be exact even if other things still move. */
export const SETTLING_TIME = 70;

/** What may be traded for speed: nothing; what has only just changed, in motion; or anything, in a motion cache. */
export type Quality = 'exact' | 'moving' | 'draft';

/** Something that a kind of figure keeps from frame to frame. */
interface PainterCache {
  /** Called after each frame. At rest, or once the GPU is lost, nothing that is only for motion may stay. */
  sweep(isAtRest: boolean): void;
}

type CacheClass = new (store: Store) => PainterCache;

/** How far a buffer's scale may drift before what was prepared for that scale is prepared again. */
const SCALE_DRIFT = 1.7;

/** Writes boxes as quads, and has what the writers of other figures need. */
export abstract class QuadPainter extends Painter {
  readonly purpose = 'draw';
  readonly writer: BufferWriter;
  /** From the node's coordinates to the buffer's. */
  readonly matrix = new Matrix();
  /** The alpha of the groups between the node and the buffer. */
  alpha = 1;
  quality: Quality = 'exact';
  /** That of the frame being drawn, in milliseconds. */
  time = 0;
  /** The sum of the areas of all quads since the buffer was started, in its coordinates. */
  area = 0.5;
  /** What all the rasterising so far has cost. */
  work = 0.5;
  readonly caches = new Map<CacheClass, PainterCache>();
  /** The box that `isNearView` or `findPixels` was last asked about, in the buffer's coordinates. */
  readonly lastExtent = new Extent();
  /** What `relativeTo: 'shape'` means now. */
  shape: PaintedBox | PaintedFigure | null = null;
  /** Takes the place of `shape` for the rest of the node. */
  shapeBounds: Extent | null = null;
  /** Whether what the node has painted depends on its scale, or on what is near the view. */
  dependsOnView = false;
  /** What the quads being begun need of their range. */
  readonly needs = new DrawNeeds();
  /** What `begin` worked out for the quads that follow. */
  color = 0;
  paintAddress = 0;
  /** The x and y that `addQuad` was last given. */
  readonly origin = new Float64Array(2);

  readonly #product = new Matrix();

  constructor(
    readonly store: Store,
    readonly maxTextureSize: number,
  ) {
    super();
    this.writer = new BufferWriter(store);
  }

  get scale(): number {
    return largestScale(this.toDevice());
  }

  /** From the node's coordinates to device pixels. Asking has the node painted anew when that changes much. */
  toDevice(): MatrixLike {
    this.keepWhileScale(1 / SCALE_DRIFT, SCALE_DRIFT);
    return this.#product.multiply(this.writer.buffer.toDevice, this.matrix);
  }

  override get hairlineReach(): number {
    return halfPixelAlong(this.box, this.toDevice());
  }

  override keepWhileScale(least: number, most: number): void {
    const { buffer } = this.writer;
    this.dependsOnView = true;
    buffer.leastScale = Math.max(buffer.leastScale, least);
    buffer.mostScale = Math.min(buffer.mostScale, most);
  }

  override toStage(reach: number): Matrix {
    const toStage = super.toStage(reach);
    const { buffer } = this.writer;
    const ratio = (this.node as SceneNode).scene.pixelRatio.peek();
    const { a, b, c, d } = this.toDevice();
    const shown = new Matrix().set(a / ratio, b / ratio, c / ratio, d / ratio, 0, 0);
    // This is also its margin in pixels, which keeps a stroke at the edge of the view in sight when zooming out.
    buffer.stretch = Math.max(buffer.stretch, reach * ratio);
    // A motion cache is stretched as a whole, so all in it goes by the cache's own pixels.
    if (this.quality === 'draft') return shown;
    // Where the buffer's pixels are not the stage's, as in a snapshot, they do not tell when the stage's scale changes.
    const change = inverseOf(toStage);
    if (!isTranslation(change.multiply(shown, change))) this.keepWhileScale(1, 0);
    return toStage;
  }

  override sightOf(extent: Extent): Sight {
    const toDevice = new Matrix().multiply(this.writer.buffer.toDevice, this.matrix);
    const pixels = new Extent();
    return { toDevice, window: findPixels(this, extent, pixels) ? viewOf(pixels, toDevice) : pixels.clear() };
  }

  override get allowsRough(): boolean {
    return this.quality !== 'exact';
  }

  override markRough(): void {
    this.writer.buffer.roughSince ??= this.time;
  }

  override hold(resource: Resource): void {
    this.writer.hold(resource);
  }

  override isNearView(extent: Extent): boolean {
    const { buffer } = this.writer;
    buffer.extent.union(this.lastExtent.copy(extent).transform(this.matrix));
    if (buffer.window.overlaps(this.lastExtent)) return true;
    buffer.isPartial = this.dependsOnView = true;
    return false;
  }

  /** The stage's one instance of a cache. */
  cache<T extends CacheClass>(Class: T): InstanceType<T> {
    if (!this.caches.has(Class)) this.caches.set(Class, new Class(this.store));
    return this.caches.get(Class) as InstanceType<T>;
  }

  override setShapeBounds(extent: Extent): void {
    this.shapeBounds = extent;
  }

  /** Writes a paint that is more than a colour, and chooses a range for it. Returns false if it cannot be drawn yet. */
  protected abstract placePaint(
    source: PaintSource,
    finish: Finish,
    isLarge: boolean,
    writeColor?: () => string,
  ): boolean;

  /** Most shapes in a large scene are small, upright boxes of one colour, which this writes in one step. */
  override fillRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    rx: number,
    ry: number,
    source: PaintSource,
    finish: Finish,
  ): void {
    const { writer, origin } = this;
    const { a, b, c, d, e, f } = this.matrix;
    const { extent, largeArea, largestLength } = writer.buffer;
    const isPlain = typeof source === 'number' && finish.colorFilter === null;
    const isUpright = a === d && b === 0 && c === 0 && a > 0 && rx === ry;
    const area = width * height * a * a;
    const isSmall = width > 0 && height > 0 && area <= largeArea && (width + height) * a <= largestLength;
    const at = isPlain && isUpright && isSmall ? writer.addPlainBox(finish.blendMode) : -1;
    if (at < 0) return super.fillRoundRect(x, y, width, height, rx, ry, source, finish);

    const { floats, ints } = writer.words;
    floats[at + Q.A] = floats[at + Q.D] = a;
    floats[at + Q.B] = floats[at + Q.C] = 0;
    floats[at + Q.X] = a * (origin[0] = x + (floats[at + Q.HALF_WIDTH] = width / 2)) + e;
    floats[at + Q.Y] = a * (origin[1] = y + (floats[at + Q.HALF_HEIGHT] = height / 2)) + f;
    floats[at + Q.RADIUS_X] = floats[at + Q.RADIUS_Y] = rx;
    floats[at + Q.HALF_STROKE] = FILLED;
    ints[at + Q.COLOR] = faded(source as number, this.alpha * finish.alpha);
    ints[at + Q.INFO] = Q.BOX;
    this.area += area;
    extent.add(a * x + e, a * y + f, a * (x + width) + e, a * (y + height) + f);
  }

  paintBox(whole: PaintedBox, source: PaintSource, finish: Finish): void {
    const { matrix } = this;
    this.shape = whole;
    const span = whole.halfWidth + whole.halfHeight + Math.abs(whole.strokeWidth);
    const mayBeHuge =
      span * (Math.abs(matrix.a) + Math.abs(matrix.b) + Math.abs(matrix.c) + Math.abs(matrix.d)) >
      this.writer.buffer.largestLength;
    const box = mayBeHuge ? cutHugeBox(this, whole, source, finish) : whole;
    if (!box) return;
    const { halfWidth, halfHeight, rx, ry, strokeWidth } = box;
    const isCircular = rx === ry && (isConformal(matrix) || (rx === 0 && !box.hasRoundJoin));
    const features = HAS_BOX | (strokeWidth === FILLED ? 0 : HAS_OUTLINE) | (isCircular ? 0 : HAS_ELLIPSE);
    if (!this.begin(features, source, finish, this.addArea(halfWidth * halfHeight * 4))) return;
    const at = this.addQuad(box.cx, box.cy);
    const { floats, ints } = this.writer.words;
    const { cos, sin } = box;
    const { a, b, c, d } = matrix;
    floats[at + Q.A] = a * cos + c * sin;
    floats[at + Q.B] = b * cos + d * sin;
    floats[at + Q.C] = c * cos - a * sin;
    floats[at + Q.D] = d * cos - b * sin;
    addBox(this.writer.buffer.extent, box, matrix);
    floats[at + Q.HALF_WIDTH] = halfWidth;
    floats[at + Q.HALF_HEIGHT] = halfHeight;
    floats[at + Q.RADIUS_X] = rx;
    floats[at + Q.RADIUS_Y] = ry;
    floats[at + Q.HALF_STROKE] = strokeWidth / 2;
    ints[at + Q.INFO] |= box.hasRoundJoin ? Q.BOX | Q.ROUND_JOIN : Q.BOX;
    if (this.writer.range.backdrop) addBox(this.writer.range.backdrop, box, matrix);
  }

  /** Notes that the quads just added cover a box, in the buffer's coordinates. */
  cover(extent: Extent): void {
    this.writer.buffer.extent.union(extent);
    this.writer.range.backdrop?.union(extent);
  }

  /** Counts a quad of that many square units, and returns whether it should get a shader of its own. */
  addArea(units: number): boolean {
    const area = units * areaScale(this.matrix);
    this.area += area;
    return area > this.writer.buffer.largeArea;
  }

  /**
   * Readies the range, `color` and `paintAddress` for one fill or stroke. Returns
   * false if it would draw nothing. `writeColor` takes the place of the source, and applies the alpha itself.
   */
  begin(
    features: number,
    source: PaintSource,
    finish: Finish,
    isLarge = false,
    texture: BitmapTexture | null = null,
    writeColor?: () => string,
  ): boolean {
    const { blendMode, colorFilter } = finish;
    if (blendMode === 'dst') return false;
    const { needs } = this;
    needs.features = features;
    needs.blendMode = blendMode;
    needs.paint = '';
    while (needs.textures.length) needs.textures.pop();
    if (texture) needs.textures.push(texture);

    const isPlain = typeof source === 'number';
    this.color = faded(isPlain ? source : WHITE, this.alpha * finish.alpha);
    this.paintAddress = 0;
    if (writeColor || colorFilter || !isPlain) return this.placePaint(source, finish, isLarge, writeColor);
    this.writer.chooseRange(needs, isLarge);
    return true;
  }

  /** Adds a quad whose origin is (x, y), and writes the words that most kinds share. */
  addQuad(x: number, y: number): number {
    // Small enough to be inlined, so that the numbers are never boxed for a call.
    this.origin[0] = x;
    this.origin[1] = y;
    return this.#addQuad();
  }

  #addQuad(): number {
    const at = this.writer.add(1);
    const { floats, ints } = this.writer.words;
    const { a, b, c, d, e, f } = this.matrix;
    const x = this.origin[0];
    const y = this.origin[1];
    floats[at + Q.A] = a;
    floats[at + Q.B] = b;
    floats[at + Q.C] = c;
    floats[at + Q.D] = d;
    floats[at + Q.X] = a * x + c * y + e;
    floats[at + Q.Y] = b * x + d * y + f;
    ints[at + Q.COLOR] = this.color;
    ints[at + Q.INFO] = this.paintAddress << Q.PAINT_SHIFT;
    return at;
  }
}

export function faded(rgba: number, alpha: number): number {
  return alpha === 1 ? rgba : (rgba & 0xffffff) | (((rgba >>> 24) * alpha + 0.5) << 24);
}
