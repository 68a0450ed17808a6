import { Extent } from '../../../geometry/extent.js';

const CELL = 32;

/** Which parts of a texture have been drawn on, so that the empty ones need not be shown. */
export class Occupancy {
  readonly #columns: number;
  readonly #cells: Uint8Array;

  constructor(width: number, height: number) {
    this.#columns = Math.ceil(width / CELL);
    this.#cells = new Uint8Array(this.#columns * Math.ceil(height / CELL));
  }

  /** Notes that some texels have been drawn on, or else cleared. A cell that is only partly cleared stays as it is. */
  mark({ minX, minY, maxX, maxY }: Extent, isDrawn: boolean): void {
    const [roundStart, roundEnd] = isDrawn ? [Math.floor, Math.ceil] : [Math.ceil, Math.floor];
    const [first, end] = [roundStart(minX / CELL), roundEnd(maxX / CELL)];
    for (let row = roundStart(minY / CELL); row < roundEnd(maxY / CELL); row++)
      for (let column = first; column < end; column++)
        this.#cells[row * this.#columns + column] = Number(isDrawn);
  }

  clear(): void {
    this.#cells.fill(0);
  }

  /** Boxes within some texels that between them hold all that is drawn there. */
  partsOf(texels: Extent): Extent[] {
    const parts: Extent[] = [];
    for (let row = Math.floor(texels.minY / CELL); row * CELL < texels.maxY; row++) {
      const isDrawn = (column: number): boolean =>
        column * CELL < texels.maxX && this.#cells[row * this.#columns + column] > 0;
      for (let column = Math.floor(texels.minX / CELL); column * CELL < texels.maxX; column++) {
        const first = column;
        while (isDrawn(column)) column++;
        if (column > first)
          parts.push(
            new Extent().set(first * CELL, row * CELL, column * CELL, (row + 1) * CELL).intersect(texels),
          );
      }
    }
    return parts;
  }
}
