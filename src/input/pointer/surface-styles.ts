type Name = 'cursor' | 'touchAction';

/** Sets styles on the canvas and the mirror while a control asks for them, and then puts back the page's own. */
export class SurfaceStyles {
  readonly #asked = { cursor: '', touchAction: '' };
  readonly #own: Record<Name, string[]> = { cursor: [], touchAction: [] };

  constructor(private readonly surfaces: readonly HTMLElement[]) {}

  /** An empty value ends the request. */
  ask(name: Name, value: string): void {
    const last = this.#asked[name];
    if (value === last) return;
    this.#asked[name] = value;
    if (!last) this.#own[name] = this.surfaces.map(({ style }) => style[name]);
    this.surfaces.forEach(({ style }, i) => (style[name] = value || this.#own[name][i]));
  }

  restore(): void {
    this.ask('cursor', '');
    this.ask('touchAction', '');
  }
}
