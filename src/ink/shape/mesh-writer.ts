import { cosDegrees, sinDegrees } from '../../geometry/angle.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';
import type { Mesh } from '../../paint/mesh.js';
import type { InkBrush } from '../brush/ink-brush.js';
import type { TipState } from '../model/tip-state.js';
import { TipShape } from './tip-shape.js';

/** A tip's edge in a mesh. Vertex `first + 2i` is its point i, and the one after that is the rim's. */
export interface TipRing {
  readonly first: number;
  readonly points: readonly Point[];
  /** The outward normal of the side from each point to the next. */
  readonly normals: readonly Point[];
}

/** Collects triangles whose outer edges fade to nothing over `feather`, since a mesh has no anti-aliasing. */
export class MeshWriter {
  readonly #positions: number[] = [];
  readonly #colors: number[] = [];
  readonly #indices: number[] = [];
  readonly #textureCoordinates: number[] = [];

  constructor(
    private readonly brush: InkBrush,
    private readonly steps: number,
    private readonly feather: number,
    /** The size of a stamped texture. */
    private readonly image: { readonly width: number; readonly height: number } | null,
  ) {}

  ring(tip: TipState): TipRing {
    const { steps, feather } = this;
    const shape = new TipShape(tip, this.brush.epsilon, feather / 2);
    // A tip narrower than the rim would be drawn too wide, so it is drawn fainter instead.
    const alpha = (tip.rgba >>> 24) * Math.min(Math.max(tip.width, tip.height) / feather, 1);
    const first = this.#colors.length;
    const points: Point[] = [];
    const normals: Point[] = [];
    for (let i = 0; i < 4 * (steps + 1); i++) {
      const corner = Math.floor(i / (steps + 1));
      const angle = shape.vertexAngle(i, steps);
      const facing = (angle + shape.vertexAngle(i + 1, steps)) / 2;
      // Chords cut inside a circle, so their ends are moved out to keep its area.
      const bulge = 1 + ((shape.startOf(corner + 1) - shape.startOf(corner)) / steps) ** 2 / 12;
      const radius = shape.radius * (shape.isRound ? bulge : 1);
      points.push(shape.pointAt(angle, corner, radius));
      normals.push({ x: Math.cos(facing), y: Math.sin(facing) });
      this.#vertex(points[i], (tip.rgba & 0xffffff) | (Math.round(alpha) << 24), tip);
      this.#vertex(shape.pointAt(angle, corner, radius + feather), tip.rgba & 0xffffff, tip);
    }
    return { first, points, normals };
  }

  /** Leaves out one that is empty or turned over. */
  triangle(a: number, b: number, c: number): void {
    const at = this.#positions;
    const [x, y] = [at[a * 2], at[a * 2 + 1]];
    const area = (at[b * 2] - x) * (at[c * 2 + 1] - y) - (at[b * 2 + 1] - y) * (at[c * 2] - x);
    if (area > this.feather ** 2 * 1e-9) this.#indices.push(a, b, c);
  }

  /** Softens the edge between two points of rings, which runs clockwise about the ink. */
  rim(a: number, b: number): void {
    this.triangle(b, a, a + 1);
    this.triangle(b, a + 1, b + 1);
  }

  /** Keeps only the vertices that triangles use. */
  finish({ a, b, c, d, e, f }: MatrixLike): Mesh {
    const numbers = new Int32Array(this.#colors.length);
    const used: number[] = [];
    const indices = Uint32Array.from(
      this.#indices.map((vertex) => (numbers[vertex] ||= used.push(vertex)) - 1),
    );
    const positions = new Float64Array(used.length * 2);
    const textureCoordinates = this.image && new Float32Array(used.length * 2);
    used.forEach((vertex, i) => {
      const [x, y] = [this.#positions[vertex * 2], this.#positions[vertex * 2 + 1]];
      positions[i * 2] = a * x + c * y + e;
      positions[i * 2 + 1] = b * x + d * y + f;
      textureCoordinates?.set(this.#textureCoordinates.slice(vertex * 2, vertex * 2 + 2), i * 2);
    });
    const colors = Int32Array.from(used.map((vertex) => this.#colors[vertex]));
    const colorBlendMode = this.brush.texture?.blendMode ?? 'modulate';
    return { positions, indices, colors, textureCoordinates, colorBlendMode };
  }

  #vertex({ x, y }: Point, rgba: number, tip: TipState): void {
    this.#positions.push(x, y);
    this.#colors.push(rgba);
    if (!this.image) return;
    const { columns = 1, rows = 1 } = this.brush.texture!;
    const frame = Math.min(Math.floor(tip.progress * columns * rows), columns * rows - 1);
    const [cos, sin] = [cosDegrees(tip.rotation), sinDegrees(tip.rotation)];
    const down = ((y - tip.y) * cos - (x - tip.x) * sin) / cosDegrees(tip.slant);
    const across = (x - tip.x) * cos + (y - tip.y) * sin + down * sinDegrees(tip.slant);
    this.#textureCoordinates.push(
      (((frame % columns) + clamp(across / tip.width + 0.5, 0, 1)) * this.image.width) / columns,
      ((Math.floor(frame / columns) + clamp(down / tip.height + 0.5, 0, 1)) * this.image.height) / rows,
    );
  }
}
