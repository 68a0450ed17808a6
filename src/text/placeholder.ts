import { factoryOf, type Key, type Prop } from '../scene/description.js';
import { number, oneOf, type Readers } from '../scene/readers.js';

const ALIGNS = ['aboveBaseline', 'top', 'center', 'bottom', 'textTop', 'textCenter', 'textBottom'] as const;

/** What a placeholder lines up with: the baseline, its whole line, or the font of the text around it. */
export type PlaceholderAlign = (typeof ALIGNS)[number];

/** The props of `Placeholder`. */
export interface PlaceholderProps {
  /** In pixels. Default 0. */
  width?: Prop<number>;
  /** In pixels. Its line grows to hold it. Default 0. */
  height?: Prop<number>;
  /** Default `'aboveBaseline'`. */
  verticalAlign?: Prop<PlaceholderAlign>;
  /** Accepted so that placeholders can be made in a loop; they have no state to keep. */
  key?: Key;
}

/** `PlaceholderProps` once read. */
export interface InlineBox {
  readonly width: number;
  readonly height: number;
  readonly verticalAlign: PlaceholderAlign;
}

/** What stands for a placeholder in the string. */
export const OBJECT_CHARACTER = '\ufffc';

export const DEFAULT_INLINE_BOX: InlineBox = { width: 0, height: 0, verticalAlign: 'aboveBaseline' };

const length = (value: unknown): number => Math.max(number(value), 0);

export const INLINE_BOX_READERS: Readers<InlineBox> = {
  width: length,
  height: length,
  verticalAlign: /* @__PURE__ */ oneOf(ALIGNS),
};

/** The type of a placeholder's description. A `Text` reads those itself, so this runs only for one that is astray. */
export function strayPlaceholder(): never {
  throw new Error('A Placeholder must be inside a Text.');
}

/**
 * Leaves room in a line of text, as for an icon. `measureText` says where the room is.
 *
 * @example
 * const { placeholders } = measureText(['Press ', Placeholder({ width: 16, height: 16 }), ' to play']);
 */
export const Placeholder = /* @__PURE__ */ factoryOf<PlaceholderProps>(strayPlaceholder);
