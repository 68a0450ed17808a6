import type { ColorLike } from '../color/parse-color.js';
import { paintMesh } from '../figures/paint-mesh.js';
import type { Mesh } from '../paint/mesh.js';
import type { Prop } from '../scene/description.js';
import { defineShape } from '../scene/kind.js';
import { optional, refuse } from '../scene/readers.js';
import {
  followSource,
  loadedImage,
  SOURCE_DEFAULTS,
  SOURCE_READERS,
  type ImageSourceProps,
  type SourceState,
  type SourceValues,
} from './image-source-props.js';
import { checkVertexCount, colorList } from './mesh-props.js';
import { pointList, type PointList } from './point-list.js';

/** The props of `BitmapMesh`. */
export interface BitmapMeshProps extends ImageSourceProps {
  /** How many cells the image is cut into across. Default 1. */
  columns?: Prop<number>;
  /** How many cells the image is cut into down. Default 1. */
  rows?: Prop<number>;
  /** Where the corners of the cells go, row by row: (columns + 1) × (rows + 1) points. */
  positions: Prop<PointList>;
  /** A colour for each position, multiplied into the image. */
  colors?: Prop<ArrayLike<ColorLike> | null>;
}

interface BitmapMeshValues extends SourceValues, Pick<Mesh, 'positions' | 'colors'> {
  readonly columns: number;
  readonly rows: number;
}

interface CellGrid extends Pick<Mesh, 'indices' | 'textureCoordinates'> {
  readonly columns: number;
  readonly rows: number;
}

const grids = /* @__PURE__ */ new WeakMap<object, CellGrid>();

function cellCount(value: unknown): number {
  return Number.isInteger(value) && (value as number) > 0
    ? (value as number)
    : refuse('a whole number above 0');
}

/** Two triangles a cell. Texture coordinates count cells. */
function gridOf(columns: number, rows: number): CellGrid {
  const stride = columns + 1;
  const textureCoordinates = new Float32Array(stride * (rows + 1) * 2);
  const indices = new Uint32Array(columns * rows * 6);
  for (let row = 0, at = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++, at++) {
      textureCoordinates.set([column, row], at * 2);
      if (row < rows && column < columns)
        indices.set(
          [at, at + stride, at + stride + 1, at, at + stride + 1, at + 1],
          (row * columns + column) * 6,
        );
    }
  }
  return { columns, rows, indices, textureCoordinates };
}

/**
 * An image cut into an even grid whose corners can go anywhere, as Android's `drawBitmapMesh` does.
 *
 * @example
 * <BitmapMesh src="flag.png" columns={2} positions={[0, 0, 80, 20, 160, 0, 0, 90, 80, 110, 160, 90]} />
 */
export const BitmapMesh = /* @__PURE__ */ defineShape<BitmapMeshProps, BitmapMeshValues, SourceState>({
  name: 'BitmapMesh',
  defaults: { ...SOURCE_DEFAULTS, columns: 1, rows: 1, positions: [], colors: null },
  readers: {
    ...SOURCE_READERS,
    columns: cellCount,
    rows: cellCount,
    positions: pointList,
    colors: /* @__PURE__ */ optional(colorList),
  },
  update(values, node) {
    const { columns, rows, positions, colors } = values;
    followSource(values, node);
    checkVertexCount('positions', positions.length / 2, (columns + 1) * (rows + 1));
    checkVertexCount('colors', colors?.length, positions.length / 2);
    const last = grids.get(node);
    if (last?.columns !== columns || last.rows !== rows) grids.set(node, gridOf(columns, rows));
  },
  weight: ({ positions }) => 1 + positions.length,
  paint(values, painter, node) {
    const { columns, rows, positions, colors, filterQuality } = values;
    const image = loadedImage(node);
    if (!image) return;
    const mesh = { ...grids.get(node)!, positions, colors, colorBlendMode: 'modulate' } as const;
    // Measuring and hit tests need no pixels, which for an SVG image would be costly.
    if (painter.purpose !== 'draw') return paintMesh(painter, mesh, null, values);
    const span = Math.hypot(positions[columns * 2] - positions[0], positions[columns * 2 + 1] - positions[1]);
    const frame = image.wholeFrame(painter, Math.max(span / image.width, 1));
    const box = { x: 0, y: 0, width: columns, height: rows };
    paintMesh(painter, mesh, { spec: { kind: 'stretched', frame, box, filterQuality } }, values);
  },
});
