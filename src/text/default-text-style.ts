import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { runWithOwner, type Owner } from '../reactive/owner.js';
import type { Child, Key } from '../scene/description.js';
import { defineFragment, SceneFragment } from '../scene/fragment.js';
import { readProps, warnOfUnknownTextProps } from './read-props.js';
import {
  DEFAULT_STYLE,
  STYLE_READERS,
  type Reactive,
  type ResolvedTextStyle,
  type TextStyle,
} from './style.js';

/** The props of `DefaultTextStyle`. */
export interface DefaultTextStyleProps extends Reactive<TextStyle> {
  /** The part of the scene that inherits the style. */
  children?: Child;
  /** Its identity among its siblings. */
  key?: Key;
}

/** The style that text under `owner` starts from; null where there is no `DefaultTextStyle`. */
export function inheritedStyle(owner: Owner | null): ReadonlySignal<ResolvedTextStyle> | null {
  while (owner && !(owner instanceof StyleProvider)) owner = owner.parent;
  return owner && owner.style;
}

class StyleProvider extends SceneFragment<DefaultTextStyleProps> {
  readonly #given = signal<Reactive<TextStyle>>({});
  #reported: string[] = [];

  readonly style: ReadonlySignal<ResolvedTextStyle> = computed(() => {
    const faults: string[] = [];
    const own = runWithOwner(this, () =>
      readProps('DefaultTextStyle', this.#given.value, STYLE_READERS, this.childArea, (error) => {
        faults.push(error.message);
        if (!this.#reported.includes(error.message)) this.scene.report(error);
      }),
    );
    this.#reported = faults;
    return { ...(inheritedStyle(this.parent)?.value ?? DEFAULT_STYLE), ...own };
  });

  protected override render(): void {
    warnOfUnknownTextProps('DefaultTextStyle', this.props, STYLE_READERS, ['children', 'key']);
    const last = this.#given.peek();
    const names = Object.keys(STYLE_READERS) as (keyof TextStyle)[];
    if (names.some((name) => !Object.is(last[name], this.props[name]))) this.#given.value = this.props;
    super.render();
  }
}

/**
 * Sets the style that all text inside starts from. It draws nothing itself, and can be nested.
 *
 * @example
 * <DefaultTextStyle fontFamily="Lato" fill="slategray">
 *   <Text text="Both are grey," />
 *   <Text text="and this one is bold." y={20} fontWeight="bold" />
 * </DefaultTextStyle>
 */
export const DefaultTextStyle = /* @__PURE__ */ defineFragment<DefaultTextStyleProps>(StyleProvider);
