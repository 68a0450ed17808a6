const MOST_WARNINGS = 100;

/** What a file asks for and does not get. Each message is kept once, with the first line that caused it. */
export class Warnings {
  readonly #lines = new Map<string, number | undefined>();
  #isCutShort = false;

  add(message: string, place?: { readonly line: number }): void {
    if (this.#lines.has(message)) return;
    if (this.#lines.size < MOST_WARNINGS) this.#lines.set(message, place?.line);
    else this.#isCutShort = true;
  }

  list(): string[] {
    const messages = Array.from(this.#lines, ([message, line]) =>
      line ? `Line ${line}: ${message}` : message,
    );
    return this.#isCutShort ? [...messages, 'Further warnings are left out'] : messages;
  }
}
