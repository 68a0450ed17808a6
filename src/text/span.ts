import type { ReadonlySignal } from '@preact/signals-core';
import type { Scope } from '../scene/area.js';
import { factoryOf, type Description, type Key, type Prop } from '../scene/description.js';
import type { Reactive, SpanStyle, TextAlign, TextDirection } from './style.js';

/** What text is made of: strings, numbers, spans and placeholders, and lists, signals and tracked functions of them. */
export type TextContent =
  | string
  | number
  | Description
  | boolean
  | null
  | undefined
  | readonly TextContent[]
  | ReadonlySignal<TextContent>
  | ((scope: Scope) => TextContent);

/** The props of `Span`. */
export interface SpanProps extends Reactive<SpanStyle> {
  /** Aligns it apart from the text around it, which makes it a paragraph of its own. */
  textAlign?: Prop<TextAlign>;
  /** Its reading direction, which also makes it a paragraph of its own. */
  direction?: Prop<TextDirection>;
  /** What it says. */
  text?: TextContent;
  /** The same as `text`, and shown after it. */
  children?: TextContent;
  /** Accepted so that spans can be made in a loop; they have no state to keep. */
  key?: Key;
}

/** The type of a span's description. A `Text` reads those itself, so this runs only for one that is astray. */
export function straySpan(): never {
  throw new Error('A Span must be inside a Text.');
}

/**
 * A part of a `Text` with a style of its own.
 *
 * @example
 * <Text>Only <Span fontWeight="bold" fill="tomato">3</Span> left</Text>
 */
export const Span = /* @__PURE__ */ factoryOf<SpanProps>(straySpan);
