// Finds hit regions by asking the real hit test, so that clips, slop and what lies on top all count.

/** In CSS pixels. A region that fits between the corners of a cell can be missed. */
const CELL = 8;
const MOST_CELLS = 16_384;
/** After this many tests, edges are left as coarse as the cells. */
const MOST_TESTS = 150_000;

/** For whatever `test` finds, the part of an area in which it does. */
export function mapHits(
  width: number,
  height: number,
  test: (x: number, y: number) => object | null,
): Map<object, Path2D> {
  const regions = new Map<object, Path2D>();
  const tested = new Map<number, object | null>();
  const at = (x: number, y: number): object | null => {
    const key = y * 2 ** 20 + x;
    if (!tested.has(key)) tested.set(key, test(x + 0.5, y + 0.5));
    return tested.get(key)!;
  };
  const visit = (x: number, y: number, size: number): void => {
    const hit = at(x, y);
    const isEven =
      size === 1 ||
      tested.size > MOST_TESTS ||
      (at(x + size, y) === hit && at(x, y + size) === hit && at(x + size, y + size) === hit);
    const half = size / 2;
    if (!isEven) for (let i = 0; i < 4; i++) visit(x + (i & 1) * half, y + (i >> 1) * half, half);
    else if (hit) {
      if (!regions.has(hit)) regions.set(hit, new Path2D());
      regions.get(hit)!.rect(x, y, size, size);
    }
  };
  let cell = CELL;
  while ((width * height) / cell ** 2 > MOST_CELLS) cell *= 2;
  for (let y = 0; y < height; y += cell) for (let x = 0; x < width; x += cell) visit(x, y, cell);
  return regions;
}
