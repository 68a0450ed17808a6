// Uses what the oldest browsers lack, to show that the search for web APIs finds it.
export function tooNew(element: HTMLDivElement, { filter }: CanvasRenderingContext2D): unknown {
  element.addEventListener('scrollend', () => requestIdleCallback(() => element.checkVisibility()));
  return Object.groupBy([filter], String);
}
