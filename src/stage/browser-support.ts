/** The oldest browsers that have every web API that we cannot work round. */
export const MINIMUM_BROWSERS = 'Chrome 110, Firefox 115 or Safari 16.4';

/** Throws in an older browser, which lacks at least one of the two newest of those APIs. */
export function checkBrowser(where: string): void {
  const missing =
    typeof OffscreenCanvas !== 'function' ? 'OffscreenCanvas' : !Array.prototype.toSorted && 'Array.toSorted';
  if (missing)
    throw new Error(
      `${where}: this browser is too old, as it has no ${missing}. drawscope needs at least ${MINIMUM_BROWSERS}.`,
    );
}
