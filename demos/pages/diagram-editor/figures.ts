// The kinds of shape, and where a connector meets one.
import { AffineTransform, Path, Vec, type Point } from 'drawscope';

interface Figure {
  /** Of a new one. */
  readonly size: readonly [number, number];
  readonly color: keyof typeof COLORS;
  path(width: number, height: number): Path | string;
  /** Is 1 on the outline, for a point whose coordinates are 1 at the sides of the box. */
  norm(x: number, y: number): number;
}

export const FIGURES = {
  Step: {
    size: [140, 64],
    color: 'Blue',
    path: (width, height) => Path.build((path) => path.addRoundRect({ x: 0, y: 0, width, height }, 10)),
    norm: Math.max,
  },
  Decision: {
    size: [160, 104],
    color: 'Amber',
    path: (width, height) => `M${width / 2} 0L${width} ${height / 2} ${width / 2} ${height} 0 ${height / 2}z`,
    norm: (x, y) => x + y,
  },
  Event: {
    size: [120, 64],
    color: 'Green',
    path: (width, height) => Path.build((path) => path.addOval({ x: 0, y: 0, width, height })),
    norm: Math.hypot,
  },
} satisfies Record<string, Figure>;

export type Kind = keyof typeof FIGURES;

/** A fill and an outline. They are the same on light and dark pages, and so in an exported file. */
export const COLORS = {
  Blue: ['#dfe5ff', '#5568e8'],
  Green: ['#d4f3e0', '#2fa568'],
  Amber: ['#ffeec4', '#dd9508'],
  Red: ['#ffdfd7', '#e85c40'],
} as const;

/** It turns about its `x` and `y`, which are its top left. */
export interface Item extends Point {
  readonly id: number;
  readonly kind: Kind;
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  readonly label: string;
  readonly color: keyof typeof COLORS;
}

/** From coordinates that are 0 at an item's middle and 1 at its sides. */
export const spaceOf = ({ x, y, width, height, rotation }: Item) =>
  AffineTransform.translate(x, y)
    .rotate(rotation)
    .scale(width / 2, height / 2)
    .translate(1, 1);

export const middleOf = (item: Item) => spaceOf(item).apply(Vec.zero);

/** Under 1 for a point inside the item. */
export function reachOf(item: Item, point: Point): number {
  const { x, y } = spaceOf(item).inverseApply(point);
  return FIGURES[item.kind].norm(Math.abs(x), Math.abs(y));
}

/** Where a line from an item's middle towards a point crosses its outline. */
export const edgeOf = (item: Item, towards: Point) =>
  Vec.lerp(middleOf(item), towards, 1 / (reachOf(item, towards) || 1));
