import { computed, type ReadonlySignal } from '@preact/signals-core';
import { mirrorText } from '../accessibility/mirror.js';
import { OPAQUE } from '../figures/painter.js';
import { hasXOrY } from '../nodes/box-props.js';
import { FINISH_READERS, type FinishProps } from '../nodes/paint-props.js';
import type { Finish } from '../paint/paint.js';
import { runWithOwner } from '../reactive/owner.js';
import { Watcher, type Dependent } from '../reactive/watch.js';
import { defineShape, type NodeProps, type ShapeDefinition } from '../scene/kind.js';
import type { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';
import { flattenContent, plainText, type Outputs, type TextPieces } from './content.js';
import { inheritedStyle } from './default-text-style.js';
import { OBJECT_CHARACTER } from './placeholder.js';
import { DEFAULT_PLACEMENT, PLACEMENT_READERS, type ReadPlacement, type TextPlacement } from './placement.js';
import { checkFonts, fontChanges } from './shaping/font-watch.js';
import type { TextContent } from './span.js';
import { STYLE_READERS, type Reactive, type ResolvedTextStyle, type TextStyle } from './style.js';
import { TextBlock } from './text-block.js';

/** The props of `Text`. */
export interface TextProps extends NodeProps, FinishProps, Reactive<TextStyle>, Reactive<TextPlacement> {
  /** What it says. A line feed starts a new line. */
  text?: TextContent;
  /** The same as `text`, and shown after it. */
  children?: TextContent;
}

export type TextValues = Partial<ResolvedTextStyle> &
  ReadPlacement &
  Finish & { text: unknown; children: unknown };

/** A node's text, and the signals that it follows besides its props. */
export class TextState extends TextBlock implements Dependent {
  readonly #inherited: ReadonlySignal<ResolvedTextStyle> | null;
  #direction: ReadonlySignal<unknown> | null = null;
  /** For content with spans or signals inside: the props that it came from, and its flattened form. */
  #rich: { text: unknown; children: unknown; content: ReadonlySignal<TextPieces>; outputs: Outputs } | null =
    null;
  #watchers: Watcher[] = [];

  constructor(private readonly node: SceneNode<TextValues, TextState>) {
    super();
    this.#inherited = inheritedStyle(node.owner);
    node.owner.addCleanup(() => this.#watchers.forEach((watcher) => watcher.dispose()));
    checkFonts();
    this.#watch();
  }

  /** By this an animation of a signal in the text finds the stage's clock. */
  get scene(): Scene {
    return this.node.scene;
  }

  invalidate(): void {
    this.node.refresh();
  }

  catchUp(values: TextValues): void {
    const { direction } = this.node.area.ambience;
    if (direction !== this.#direction) this.#watch();
    this.update(this.#contentOf(values), values, this.#inherited?.peek(), direction.peek());
  }

  #contentOf({ text, children }: TextValues): TextPieces {
    const { node } = this;
    const first = plainText(text);
    const second = plainText(children);
    const last = this.#rich;
    if (first !== null && second !== null) this.#rich = null;
    else if (!last || last.text !== text || last.children !== children) {
      const outputs = last?.outputs ?? new WeakMap();
      const content = computed(() =>
        runWithOwner(node.owner, () => flattenContent([text, children], node.area, outputs)),
      );
      this.#rich = { text, children, content, outputs };
    }
    if (this.#rich !== last) this.#watch();
    return this.#rich ? this.#rich.content.peek() : first! + second!;
  }

  #watch(): void {
    const previous = this.#watchers;
    this.#direction = this.node.area.ambience.direction;
    const sources = [fontChanges, this.#direction, this.#inherited, this.#rich?.content];
    this.#watchers = sources.flatMap((source) => (source ? new Watcher(source, this) : []));
    for (const watcher of previous) watcher.dispose();
  }
}

export function defineText(State = TextState): ShapeDefinition<TextValues, TextState> {
  const unset = Object.fromEntries(Object.keys(STYLE_READERS).map((name) => [name, undefined]));
  const asGiven = (value: unknown): unknown => value;
  return {
    name: 'Text',
    defaults: { ...unset, ...DEFAULT_PLACEMENT, ...OPAQUE, text: '', children: '' },
    readers: { ...STYLE_READERS, ...PLACEMENT_READERS, ...FINISH_READERS, text: asGiven, children: asGiven },
    setUp(node) {
      mirrorText(node);
      return new State(node);
    },
    paintOnly: ['x', 'y', 'alpha'],
    update: (values, { state }) => state.catchUp(values),
    weight: (_, { state }) => 1 + (state.text.length >> 3),
    measure: (values, maxWidth, { state }) => state.measure(values, maxWidth),
    isPositioned: hasXOrY,
    // With an anchor or a path, its lengths are not those of a box that starts at `x`, `y`.
    givenBox: (values) =>
      values.anchor || values.path ? { x: values.x, y: values.y, width: null, height: null } : values,
    spokenText: (_, { state }) => state.text.replaceAll(OBJECT_CHARACTER, ''),
    paint: (values, painter, node) => node.state.paint(painter, values, node.size, values),
  };
}

/**
 * Text, shaped by the browser. It starts at 0, 0 and wraps at the rest of the drawing area.
 *
 * @example
 * <Text x={16} y={16} fontSize={24} fill="teal">Hello, <Span fontWeight="bold">{name}</Span></Text>
 */
export const Text = /* @__PURE__ */ defineShape<TextProps, TextValues, TextState>(
  /* @__PURE__ */ defineText(),
);
