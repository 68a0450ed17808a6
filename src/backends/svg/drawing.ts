import { createContext2D } from '../../base/context-2d.js';
import { Extent } from '../../geometry/extent.js';
import { scaling, type MatrixLike } from '../../geometry/matrix.js';
import type { Scene } from '../../scene/scene.js';
import { drawOnce, type CanvasVisitor } from '../canvas/draw-scene.js';
import type { CanvasFrame } from '../canvas/frame.js';
import { CanvasSurface, LARGEST_CANVAS } from '../canvas/surface.js';
import { Definitions } from './definitions.js';
import { element, placeOf, type MarkupAttributes } from './markup.js';
import type { ExportView, ShapeElement } from './shapes.js';
import { MarkupSheet } from './sheet.js';

/** A bitmap has at least this many pixels a unit, unless it would then have more than `MOST_PIXELS`. */
const LEAST_DENSITY = 2;
const MOST_PIXELS = 4096 ** 2;

/** Draws with the 2D back end. `toPixels` maps the file's units to those of the frame's target. */
export type Rasteriser = (visitor: CanvasVisitor, toPixels: MatrixLike, frame: CanvasFrame) => void;

/** The state of a file that is being written. */
export class Drawing implements ExportView {
  readonly definitions = new Definitions();
  readonly hairline: number;
  readonly density: number;
  /** Where elements go now. */
  sheet: MarkupSheet;

  constructor(
    /** Holds the part of the sheet that its clips leave. */
    public visible: Extent,
    private readonly scene: Scene,
  ) {
    const pixelRatio = scene.pixelRatio.peek();
    this.hairline = 1 / pixelRatio;
    this.density = Math.max(pixelRatio, LEAST_DENSITY);
    this.sheet = new MarkupSheet(this.definitions, visible);
  }

  /** The whole units of `bounds` that can be seen. */
  seenPart(bounds: Extent): Extent {
    return new Extent().copy(bounds).roundOut().intersect(this.visible);
  }

  /** The attributes of a group that is cut to a shape. */
  clipTo({ name, attributes }: ShapeElement): MarkupAttributes {
    const { 'fill-rule': rule, ...others } = attributes;
    return {
      'clip-path': this.definitions.url('clipPath', {}, element(name, { ...others, 'clip-rule': rule })),
    };
  }

  /** The attributes that make an `image` show what `draw` puts within `extent`. */
  bitmap({ minX, minY, width, height }: Extent, draw: Rasteriser): MarkupAttributes {
    const density = Math.min(
      this.density,
      Math.sqrt(MOST_PIXELS / width / height),
      LARGEST_CANVAS / Math.max(width, height),
    );
    const [columns, rows] = [width, height].map((length) => Math.max(Math.round(length * density), 1));
    const [across, down] = [columns / width, rows / height];
    const target = new CanvasSurface(createContext2D(columns, rows)).start(
      new Extent().set(0, 0, columns, rows),
    );
    const toPixels = scaling(across, down, -minX * across, -minY * down);
    drawOnce(this.scene, target, (visitor, frame) => draw(visitor, toPixels, frame));
    return this.definitions.picture(target.context);
  }

  image(extent: Extent, draw: Rasteriser): string {
    return element('image', { ...placeOf(extent), ...this.bitmap(extent, draw) });
  }
}
