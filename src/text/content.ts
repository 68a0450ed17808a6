// Flattens the children of a Text into one string and the stretches of it that share a style.
import { untracked } from '@preact/signals-core';
import { show } from '../base/check.js';
import { isSignal } from '../reactive/watch.js';
import type { Scope } from '../scene/area.js';
import { Description, type RawProps } from '../scene/description.js';
import { readProp } from '../scene/read-prop.js';
import { LIST, MAX_DEPTH } from '../scene/reconcile.js';
import {
  DEFAULT_INLINE_BOX,
  INLINE_BOX_READERS,
  OBJECT_CHARACTER,
  strayPlaceholder,
  type InlineBox,
} from './placeholder.js';
import { readProps, warnOfUnknownTextProps } from './read-props.js';
import { straySpan } from './span.js';
import { LOOK_READERS, PARAGRAPH_READERS, type Look, type ParagraphStyle } from './style.js';

/** What the spans around some text set. */
export interface SpanValues {
  readonly look: Partial<Look>;
  /** One object for each span that is a paragraph of its own, shared by the spans inside it. */
  readonly paragraph: ParagraphStyle | null;
  /** For a placeholder. */
  readonly box: InlineBox | null;
}

/** A stretch of text, from the end of the one before. `own` is null outside any span. */
export interface StyledStretch {
  end: number;
  readonly own: SpanValues | null;
}

/** Text without spans is just its string. */
export type TextPieces = string | { readonly text: string; readonly stretches: readonly StyledStretch[] };

/** What each component inside a text returned, so that it runs once as it would anywhere else. */
export type Outputs = WeakMap<Description, unknown>;

/** The string for content that needs no flattening, and otherwise null. */
export function plainText(content: unknown): string | null {
  if (typeof content === 'string') return content;
  if (typeof content === 'number') return String(content);
  return content === null || content === undefined || typeof content === 'boolean' ? '' : null;
}

const OTHER_SPAN_PROPS = ['text', 'children', 'key', 'textAlign', 'direction'];

function readSpan(props: RawProps, outer: SpanValues | null, scope: Scope | undefined): SpanValues {
  warnOfUnknownTextProps('Span', props, LOOK_READERS, OTHER_SPAN_PROPS);
  const paragraph = readProps('Span', props, PARAGRAPH_READERS, scope);
  const isParagraph = paragraph.textAlign ?? paragraph.direction;
  return {
    look: { ...outer?.look, ...readProps('Span', props, LOOK_READERS, scope) },
    paragraph: isParagraph ? { ...outer?.paragraph, ...paragraph } : (outer?.paragraph ?? null),
    box: null,
  };
}

function readPlaceholder(props: RawProps, outer: SpanValues | null, scope: Scope | undefined): SpanValues {
  warnOfUnknownTextProps('Placeholder', props, INLINE_BOX_READERS, ['key']);
  const box = { ...DEFAULT_INLINE_BOX, ...readProps('Placeholder', props, INLINE_BOX_READERS, scope) };
  return { look: {}, paragraph: null, ...outer, box };
}

/** Call it in a tracked function, which then follows every signal in the content. */
export function flattenContent(content: unknown, scope: Scope | undefined, outputs?: Outputs): TextPieces {
  let text = '';
  const stretches: StyledStretch[] = [];

  const run = (description: Description): unknown => {
    const { type, props } = description;
    const output =
      outputs?.get(description) ?? untracked(() => (type as (props: RawProps) => unknown)(props));
    outputs?.set(description, output);
    return output;
  };

  const add = (part: unknown, own: StyledStretch['own'], depth: number): void => {
    const plain = plainText(part);
    if (plain === '') return;
    if (depth++ > MAX_DEPTH) throw new RangeError(`spans and lists can nest at most ${MAX_DEPTH} deep`);
    if (plain !== null) {
      text += plain;
      const last = stretches.at(-1);
      if (last?.own === own) last.end = text.length;
      else stretches.push({ end: text.length, own });
    } else if (Array.isArray(part)) for (const item of part) add(item, own, depth);
    else if (typeof part === 'function' || isSignal(part)) add(readProp(part, scope), own, depth);
    else if (!(part instanceof Description)) {
      throw new TypeError(`text must be a string, a number or a Span, got ${show(part)}`);
    } else if (part.type === straySpan) {
      add([part.props.text, part.props.children], readSpan(part.props, own, scope), depth);
    } else if (part.type === strayPlaceholder) {
      add(OBJECT_CHARACTER, readPlaceholder(part.props, own, scope), depth);
    } else if (part.type === LIST) add(part.props.children, own, depth);
    else if (typeof part.type === 'function') add(run(part), own, depth);
    else
      throw new TypeError('the only node that text can hold is Span; use a function for parts that change');
  };

  add(content, null, 0);
  return stretches.some(({ own }) => own) ? { text, stretches } : text;
}
