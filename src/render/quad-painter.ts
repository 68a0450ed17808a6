import { Extent } from '../geometry/extent.js';
import {
  IDENTITY,
  isConformal,
  keepsAxes,
  largestScale,
  Matrix,
  type MatrixLike,
} from '../geometry/matrix.js';
import type { Bitmap, Resource } from '../paint/bitmap.js';
import type { Mesh } from '../paint/mesh.js';
import { WHITE, type Finish, type Paint, type PaintSource } from '../paint/paint.js';
import { Region } from '../paint/region.js';
import type { PathData } from '../path/path-data.js';
import { addBox, addPoints } from '../scene/bounds-painter.js';
import { FILLED, Painter, type Box, type Sprite } from '../scene/painter.js';
import { BatchWriter } from './batch-writer.js';
import { PaintWriter, type BrushFrame } from './paint-writer.js';
import type { Rasters } from './rasters.js';
import { Needs } from './run.js';
import * as L from './shaders/layout.js';
import type { Store } from './store.js';
import { BitmapTexture } from './textures.js';
import { TILE_STRIDE } from './tiling.js';

/** How far a batch's scale may drift before its paths are tiled again. The tile margins allow for this. */
const SCALE_DRIFT = 1.7;
/** A quad of more pixels than this gets a shader with no features that it does not need. */
const LARGE_AREA = 150_000;
/** A long path's stroke of at most a pixel is drawn from its centre line, as Skia draws all such strokes. */
const LONG_PATH_VERBS = 32;

/** Writes what nodes paint as quads. */
export class QuadPainter extends Painter implements BrushFrame {
  readonly writer: BatchWriter;
  /** From the node's coordinates to the batch's. */
  readonly matrix = new Matrix();
  /** The alpha of the groups between the node and the batch. */
  alpha = 1;
  toNode: MatrixLike = IDENTITY;

  readonly #needs = new Needs();
  readonly #paints = new PaintWriter();
  /** What `#begin` worked out for the quads that follow. */
  #color = 0;
  #paintAddress = 0;
  /** What `relativeTo: 'shape'` means now. */
  #shape: Box | Region | Sprite | Mesh | null = null;
  #shapeBounds: Extent | null = null;
  #shapeBoundsNode: unknown = null;
  readonly #product = new Matrix();
  readonly #inverse = new Matrix();
  readonly #extent = new Extent();

  constructor(
    private readonly store: Store,
    private readonly rasters: Rasters,
    private readonly maxTextureSize: number,
  ) {
    super();
    this.writer = new BatchWriter(store);
  }

  get scale(): number {
    this.keepWhileScale(1 / SCALE_DRIFT, SCALE_DRIFT);
    return largestScale(this.#toDevice());
  }

  override keepWhileScale(least: number, most: number): void {
    const { batch } = this.writer;
    batch.leastScale = Math.max(batch.leastScale, least);
    batch.mostScale = Math.min(batch.mostScale, most);
  }

  override hold(resource: Resource): void {
    this.writer.hold(resource);
  }

  override reserve(extent: Extent): boolean {
    const { batch } = this.writer;
    batch.extent.union(this.#extent.copy(extent).transform(this.matrix));
    if (batch.window.overlaps(this.#extent)) return true;
    batch.isPartial = true;
    return false;
  }

  override setShapeBounds(extent: Extent): void {
    this.#shapeBounds = extent;
    this.#shapeBoundsNode = this.node;
  }

  shapeBounds(): Extent {
    if (this.#shapeBoundsNode === this.node) return this.#shapeBounds!;
    const shape = this.#shape!;
    const extent = new Extent();
    if (shape instanceof Region)
      addPoints(extent, Region.fill(shape.path, shape.rule).polygons(this.scale).coords, IDENTITY);
    else if ('positions' in shape) addPoints(extent, shape.positions, IDENTITY);
    else if ('bitmap' in shape) extent.set(shape.x, shape.y, shape.x + shape.width, shape.y + shape.height);
    else addBox(extent, { ...shape, strokeWidth: FILLED }, IDENTITY);
    return extent;
  }

  /** Call before each node. */
  startNode(): void {
    this.#shapeBoundsNode = null;
  }

  override strokePath(path: PathData, source: PaintSource, paint: Paint): void {
    const { strokeWidth } = paint;
    const isThin =
      path.verbs.length >= LONG_PATH_VERBS && strokeWidth > 0 && strokeWidth * this.scale < 1.001;
    if (isThin && isConformal(this.#toDevice()))
      this.paintRegion(Region.stroke(path, paint, 0), source, paint, strokeWidth);
    else super.strokePath(path, source, paint);
  }

  sprite(sprite: Sprite, mask: PaintSource | null, finish: Finish): void {
    const { bitmap, x, y, width, height, quality } = sprite;
    if (!(width > 0 && height > 0 && sprite.sourceWidth > 0 && sprite.sourceHeight > 0)) return;
    const isMipmapped = quality === 'medium' || quality === 'high';
    const texture = this.#textureOf(bitmap, isMipmapped);
    this.#shape = sprite;
    if (!this.#begin(L.HAS_SPRITE, mask ?? WHITE, finish, width * height, texture)) return;
    const at = this.#addQuad(x + width / 2, y + height / 2, 1, 0);
    const { floats, ints } = this.writer.words;
    floats[at + 6] = width / 2;
    floats[at + 7] = height / 2;
    floats[at + 8] = bitmap.x + sprite.sourceX;
    floats[at + 9] = bitmap.y + sprite.sourceY;
    floats[at + 10] = sprite.sourceWidth;
    floats[at + 11] = sprite.sourceHeight;
    ints[at + 13] = this.writer.run.textures.indexOf(texture);
    ints[at + 15] |=
      L.SPRITE |
      (quality === 'none' ? L.NEAREST : isMipmapped ? L.MIPMAPPED : 0) |
      (mask === null ? 0 : L.MASK) |
      (sprite.hasHardEdges ? L.HARD_EDGES : 0) |
      (sprite.snaps ? L.SNAPS : 0);
    this.#cover(this.#extent.set(x, y, x + width, y + height).transform(this.matrix));
  }

  mesh(mesh: Mesh, source: PaintSource | null, finish: Finish): void {
    const { positions, indices, colors } = mesh;
    const count = Math.floor(indices.length / 3);
    this.#shape = mesh;
    if (!count || !this.#begin(L.HAS_TRIANGLE, source ?? WHITE, finish, 0, null, mesh, source !== null))
      return;
    const brushPoints = mesh.textureCoordinates ?? positions;
    const { a, b, c, d, e, f } = this.matrix;
    const alpha = this.#paintAddress && source !== null ? 1 : this.alpha * finish.alpha;
    let at = this.writer.add(count);
    const { floats, ints } = this.writer.words;
    for (let i = 0; i < count * 3; at += L.QUAD_WORDS) {
      for (let corner = 0; corner < 3; corner++) {
        const vertex = indices[i++];
        const x = positions[vertex * 2];
        const y = positions[vertex * 2 + 1];
        floats[at + corner * 2] = a * x + c * y + e;
        floats[at + corner * 2 + 1] = b * x + d * y + f;
        floats[at + corner * 2 + 6] = brushPoints[vertex * 2];
        floats[at + corner * 2 + 7] = brushPoints[vertex * 2 + 1];
        ints[at + corner + 12] = colors ? faded(colors[vertex], alpha) : this.#color;
      }
      ints[at + 15] = (this.#paintAddress << 8) | L.TRIANGLE;
    }
    addPoints(this.#extent.clear(), positions, this.matrix);
    this.#cover(this.#extent);
  }

  /** Fills a box, in the batch's coordinates, with an expression that `write` makes. */
  effect({ minX, minY, width, height }: Extent, write: (paints: PaintWriter) => string): void {
    this.#paints.reset();
    this.#startNeeds(L.HAS_BOX, 'srcOver', null);
    this.#color = WHITE;
    this.#placePaint(write(this.#paints), true);
    const at = this.#addQuad(minX + width / 2, minY + height / 2, 1, 0);
    this.writer.words.floats.set([width / 2, height / 2, 0, 0, FILLED], at + 6);
    this.writer.words.ints[at + 15] |= L.BOX;
  }

  protected paintBox(box: Box, source: PaintSource, finish: Finish): void {
    const { halfWidth, halfHeight, rx, ry, strokeWidth } = box;
    const { matrix } = this;
    const isCircular = rx === ry && (isConformal(matrix) || (rx === 0 && !box.hasRoundJoin));
    const features =
      L.HAS_BOX | (strokeWidth === FILLED ? 0 : L.HAS_OUTLINE) | (isCircular ? 0 : L.HAS_ELLIPSE);
    this.#shape = box;
    if (!this.#begin(features, source, finish, halfWidth * halfHeight * 4, null)) return;
    const at = this.#addQuad(box.cx, box.cy, box.cos, box.sin);
    const { floats, ints } = this.writer.words;
    floats[at + 6] = halfWidth;
    floats[at + 7] = halfHeight;
    floats[at + 8] = rx;
    floats[at + 9] = ry;
    floats[at + 10] = strokeWidth / 2;
    ints[at + 15] |= box.hasRoundJoin ? L.BOX | L.ROUND_JOIN : L.BOX;
    addBox(this.writer.batch.extent, box, matrix);
    if (this.writer.run.backdrop) addBox(this.writer.run.backdrop, box, matrix);
  }

  protected paintRegion(region: Region, source: PaintSource, finish: Finish, lineWidth = 0): void {
    if (!this.reserve(region.extent)) return;
    this.keepWhileScale(1 / SCALE_DRIFT, SCALE_DRIFT);
    const toDevice = this.#toDevice();
    if (!(Math.abs(toDevice.a * toDevice.d - toDevice.b * toDevice.c) > 1e-60)) return;
    const joinsTiles = keepsAxes(toDevice);
    const raster = this.rasters.get(region, toDevice);
    const { tiling, isLine, toPath } = raster;
    this.hold(raster);
    this.#shape = region;
    if (!tiling || !this.#begin(isLine ? L.HAS_LINE_TILE : L.HAS_TILE, source, finish, 0, null)) return;

    const { tiles, tileWidth } = tiling;
    const { a, b, c, d, e, f } = this.#product.multiply(this.matrix, toPath);
    const info =
      (this.#paintAddress << 8) |
      (isLine ? L.LINE_TILE : L.TILE) |
      (region.rule === 'evenOdd' ? L.EVEN_ODD : 0);
    for (let i = 0; i < tiles.length; i += TILE_STRIDE) {
      // Corners that land in the middle of a slanted side would leave cracks, so joined tiles are cut up again.
      const step = joinsTiles ? tiles[i + 2] - tiles[i] : tileWidth;
      if (step > tileWidth) this.writer.batch.needsAxes = true;
      for (let left = tiles[i]; left < tiles[i + 2]; left += step) {
        const at = this.writer.add(1);
        const { floats, ints } = this.writer.words;
        floats[at] = a;
        floats[at + 1] = b;
        floats[at + 2] = c;
        floats[at + 3] = d;
        floats[at + 4] = e;
        floats[at + 5] = f;
        floats[at + 6] = left;
        floats[at + 7] = tiles[i + 1];
        floats[at + 8] = left + step;
        floats[at + 9] = tiles[i + 3];
        floats[at + 10] = isLine ? lineWidth / toPath.a : tiles[i + 4];
        floats[at + 11] = tiles[i + 5];
        ints[at + 12] = this.#color;
        ints[at + 13] = tiles[i + 6];
        ints[at + 15] = info;
      }
    }
    this.writer.run.backdrop?.union(this.#extent.copy(region.extent).transform(this.matrix));
  }

  #toDevice(): Matrix {
    return this.#product.multiply(this.writer.batch.toDevice, this.matrix);
  }

  #cover(extent: Extent): void {
    this.writer.batch.extent.union(extent);
    this.writer.run.backdrop?.union(extent);
  }

  #textureOf(bitmap: Bitmap, isMipmapped: boolean): BitmapTexture {
    const { width, height } = bitmap;
    if (width > this.maxTextureSize || height > this.maxTextureSize) {
      throw new RangeError(
        `the image is ${width} × ${height} pixels, and the GPU allows ${this.maxTextureSize} each way`,
      );
    }
    const texture = BitmapTexture.of(bitmap);
    if (isMipmapped) texture.useMipmaps();
    this.hold(texture);
    return texture;
  }

  #startNeeds(features: number, blendMode: Finish['blendMode'], texture: BitmapTexture | null): void {
    const needs = this.#needs;
    needs.features = features;
    needs.blendMode = blendMode;
    needs.paint = '';
    while (needs.textures.length) needs.textures.pop();
    if (texture) needs.textures.push(texture);
    this.#paintAddress = 0;
  }

  /** Readies the run, colour and paint for one fill or stroke. Returns false if it would draw nothing. */
  #begin(
    features: number,
    source: PaintSource,
    finish: Finish,
    area: number,
    texture: BitmapTexture | null,
    mesh?: Mesh,
    hasSource = true,
  ): boolean {
    const { blendMode, colorFilter } = finish;
    if (blendMode === 'dst') return false;
    const alpha = this.alpha * finish.alpha;
    const { toDevice } = this.writer.batch;
    const { a, b, c, d } = this.matrix;
    const isLarge =
      Math.abs(area * (a * d - b * c) * (toDevice.a * toDevice.d - toDevice.b * toDevice.c)) > LARGE_AREA;
    const mixesColors = hasSource && Boolean(mesh?.colors);
    const isPlain = typeof source === 'number';
    this.#startNeeds(features, blendMode, texture);
    this.#color = faded(isPlain ? source : WHITE, alpha);
    if (isPlain && !colorFilter && !mixesColors) {
      this.writer.chooseRun(this.#needs, isLarge);
      return true;
    }

    const paints = this.#paints;
    paints.reset();
    if (!mesh && !this.#inverse.invert(this.matrix)) return false;
    this.toNode = mesh ? IDENTITY : this.#inverse;
    const brush = isPlain ? (mixesColors ? paints.color(source) : '') : paints.brush(source.spec, this);
    let code = brush ? `${brush}*(color.a*alpha)` : 'color*alpha';
    if (mixesColors)
      code = `${paints.blend(mesh!.colorBlendMode, brush, 'color')}*(floats(${paints.texel(alpha)}).x*alpha)`;
    if (colorFilter) code = paints.filter(colorFilter.spec, code);
    if (paints.isReady) this.#placePaint(code, isLarge);
    return paints.isReady;
  }

  /** Chooses a run for the paint that has been written, and copies it to the store. */
  #placePaint(code: string, isLarge: boolean): void {
    const paints = this.#paints;
    const needs = this.#needs;
    paints.finish();
    const textures = paints.bitmaps.map(({ bitmap, isMipmapped }) => this.#textureOf(bitmap, isMipmapped));
    needs.textures.push(...textures);
    if (new Set(needs.textures).size > L.TEXTURE_SLOTS)
      throw new RangeError(`a brush can hold at most ${L.TEXTURE_SLOTS - 1} images`);
    needs.paint = code;
    needs.features |= paints.features;
    this.writer.chooseRun(needs, isLarge);
    paints.bitmaps.forEach(
      ({ word }, i) => (paints.words.floats[word] = this.writer.run.textures.indexOf(textures[i])),
    );
    this.#paintAddress = this.writer.holdPaint(paints.length / 4);
    this.store.words.ints.set(paints.words.ints.subarray(0, paints.length), this.#paintAddress * 4);
  }

  /** Adds a quad centred on (x, y) with its width along (cos, sin), and writes the words that boxes and sprites share. */
  #addQuad(x: number, y: number, cos: number, sin: number): number {
    const at = this.writer.add(1);
    const { floats, ints } = this.writer.words;
    const { a, b, c, d, e, f } = this.matrix;
    floats[at] = a * cos + c * sin;
    floats[at + 1] = b * cos + d * sin;
    floats[at + 2] = c * cos - a * sin;
    floats[at + 3] = d * cos - b * sin;
    floats[at + 4] = a * x + c * y + e;
    floats[at + 5] = b * x + d * y + f;
    ints[at + 12] = this.#color;
    ints[at + 15] = this.#paintAddress << 8;
    return at;
  }
}

function faded(rgba: number, alpha: number): number {
  return alpha === 1 ? rgba : (rgba & 0xffffff) | (((rgba >>> 24) * alpha + 0.5) << 24);
}
