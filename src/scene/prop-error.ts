import { show } from '../base/check.js';

/** What `onError` receives when a node is hidden because of a bad prop, or because it cannot be drawn. */
export class PropError extends Error {
  override readonly name = 'PropError';

  /** @internal */
  constructor(
    /** The node's type, such as `'Circle'`. */
    readonly nodeType: string,
    /** The prop at fault, or null if no single one is. */
    readonly prop: string | null,
    /** The value that was refused, or the function or signal that threw. */
    readonly value: unknown,
    cause: unknown,
    /** @internal */
    hasThrown = false,
  ) {
    const reason = cause instanceof Error ? cause.message : show(cause);
    const subject =
      prop === null ? 'cannot be drawn' : hasThrown ? `${prop} threw` : `bad ${prop} ${show(value)}`;
    super(`${nodeType}: ${subject}: ${reason}`, { cause });
  }
}
