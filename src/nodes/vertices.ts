import type { ColorLike } from '../color/parse-color.js';
import { paintMesh } from '../figures/paint-mesh.js';
import { OPAQUE } from '../figures/painter.js';
import { BLEND_MODES, type BlendMode } from '../paint/blend-mode.js';
import type { Brush } from '../paint/brush.js';
import type { Mesh } from '../paint/mesh.js';
import { BLACK, type Finish, type PaintSource } from '../paint/paint.js';
import type { Prop } from '../scene/description.js';
import { defineShape, type NodeProps } from '../scene/kind.js';
import { oneOf, optional } from '../scene/readers.js';
import { checkVertexCount, colorList, indexList } from './mesh-props.js';
import { FINISH_READERS, paintSource, type FinishProps } from './paint-props.js';
import { pointList, type PointList } from './point-list.js';

/** A triangle for each three vertices, for each vertex and the two before it, or for each with the last and the first. */
export type VertexMode = 'triangles' | 'triangleStrip' | 'triangleFan';

/** The props of `Vertices`. */
export interface VerticesProps extends NodeProps, FinishProps {
  /** Where the vertices are. */
  positions: Prop<PointList>;
  /** Default `'triangles'`. */
  mode?: Prop<VertexMode>;
  /** The vertices to use, by number, in place of all of them in order. */
  indices?: Prop<ArrayLike<number> | null>;
  /** One colour a vertex, blended across each triangle. */
  colors?: Prop<ArrayLike<ColorLike> | null>;
  /** Paints the triangles. With neither this nor `colors`, they are black. */
  fill?: Prop<ColorLike | Brush | null>;
  /** The point of `fill` that each vertex shows; for an image brush, in the image's pixels. Default: `positions`. */
  textureCoordinates?: Prop<PointList | null>;
  /** How `fill`, as the source, combines with `colors` when there are both. Default `'modulate'`. */
  colorBlendMode?: Prop<BlendMode>;
}

interface VerticesValues extends Finish, Omit<Mesh, 'indices'> {
  readonly mode: VertexMode;
  readonly indices: Uint32Array | null;
  readonly fill: PaintSource | null;
}

function triangulate(mode: VertexMode, indices: Uint32Array | null, vertexCount: number): Uint32Array {
  const length = indices?.length ?? vertexCount;
  const count = mode === 'triangles' ? Math.floor(length / 3) : Math.max(length - 2, 0);
  const corners = new Uint32Array(count * 3);
  for (let i = 0; i < corners.length; i++) {
    const corner = i % 3;
    const place =
      mode === 'triangles' ? i : mode === 'triangleFan' && !corner ? 0 : (i - corner) / 3 + corner;
    corners[i] = indices ? indices[place] : place;
    if (corners[i] >= vertexCount)
      throw new RangeError(`indices[${place}] is ${corners[i]}, but there are ${vertexCount} vertices`);
  }
  return corners;
}

/**
 * Triangles with a colour and a texture coordinate at each vertex. As in Skia, their edges are not anti-aliased.
 *
 * @example
 * <Vertices positions={[100, 10, 190, 150, 10, 150]} colors={['tomato', 'gold', 'teal']} />
 */
export const Vertices = /* @__PURE__ */ defineShape<VerticesProps, VerticesValues, Mesh | undefined>({
  name: 'Vertices',
  defaults: {
    ...OPAQUE,
    positions: [],
    mode: 'triangles',
    indices: null,
    colors: null,
    fill: null,
    textureCoordinates: null,
    colorBlendMode: 'modulate',
  },
  readers: {
    ...FINISH_READERS,
    positions: pointList,
    mode: /* @__PURE__ */ oneOf(['triangles', 'triangleStrip', 'triangleFan']),
    indices: /* @__PURE__ */ optional(indexList),
    colors: /* @__PURE__ */ optional(colorList),
    fill: paintSource,
    textureCoordinates: /* @__PURE__ */ optional(pointList),
    colorBlendMode: /* @__PURE__ */ oneOf(BLEND_MODES),
  },
  update({ positions, mode, indices, colors, textureCoordinates, colorBlendMode }, node) {
    const count = positions.length / 2;
    checkVertexCount('colors', colors?.length, count);
    checkVertexCount(
      'textureCoordinates',
      textureCoordinates ? textureCoordinates.length / 2 : undefined,
      count,
    );
    node.state = {
      positions,
      indices: triangulate(mode, indices, count),
      colors,
      textureCoordinates,
      colorBlendMode,
    };
  },
  weight: (_values, node) => 1 + (node.state?.indices.length ?? 0) / 3,
  paint(values, painter, node) {
    paintMesh(painter, node.state!, values.fill ?? (values.colors ? null : BLACK), values);
  },
});
