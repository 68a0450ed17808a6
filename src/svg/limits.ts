/** Bytes or characters in a file, after any decompression. */
export const MAX_FILE_SIZE = 100_000_000;

/** Elements in a file, and elements that it draws once its references are followed. */
export const MAX_ELEMENTS = 1_000_000;

/** Elements that a file's patterns repeat as nodes. */
export const MAX_TILED_ELEMENTS = 100_000;

/** Elements, references, entities or CSS brackets inside one another. */
export const MAX_SVG_DEPTH = 512;

/** Characters that all of a file's entities expand to. The same holds for its CSS variables. */
export const MAX_EXPANSION = 20_000_000;

/** Comparisons of a selector with an element, and declarations applied. */
export const MAX_STYLE_STEPS = 50_000_000;

export function refuseSvg(what: string, limit: number): never {
  throw new RangeError(`SVG: ${what} would pass the limit of ${limit.toLocaleString('en')}`);
}

/** Returns a function that adds to a count, and refuses to let it pass `limit`. */
export function allowance(what: string, limit: number): (amount: number) => void {
  let spent = 0;
  return (amount) => {
    if ((spent += amount) > limit) refuseSvg(what, limit);
  };
}
