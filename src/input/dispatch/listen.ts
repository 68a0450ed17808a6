/** Adds a listener whose task is routed, and which goes when the stage does. */
export type Listen = <K extends keyof HTMLElementEventMap>(
  type: K,
  task: (event: HTMLElementEventMap[K]) => unknown,
) => void;

export function stop(event: Event): void {
  if (event.cancelable) event.preventDefault();
}
