/** Bytes in use after garbage collection. Chromium counts typed arrays in this figure. */
export async function heapSize() {
  for (let i = 0; i < 3; i++) {
    window.gc();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  return performance.memory.usedJSHeapSize;
}
