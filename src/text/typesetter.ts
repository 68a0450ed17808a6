import type { LayoutDirection } from '../scene/area.js';
import type { TextPieces } from './content.js';
import { paragraphsOf, type Paragraph } from './lines/paragraphs.js';
import { TextLayout } from './lines/text-layout.js';
import { StyleRun } from './shaping/run.js';
import { DEFAULT_STYLE, inheritSetting, type ResolvedTextStyle, type Typesetting } from './style.js';

/** Turns content and style into lines, and redoes only the steps that a change affects. */
export class Typesetter {
  text = '';
  /** The text's own style, without any span's. */
  readonly root = new StyleRun();
  runs: readonly StyleRun[] = [this.root];
  /** Kept in the same object as the root's look, which starts as a copy of a whole style. */
  readonly setting = this.root.look as ResolvedTextStyle as Typesetting;
  layoutDirection: LayoutDirection = 'ltr';
  #paragraphs: readonly Paragraph[] | null = null;
  #layout: TextLayout | null = null;

  update(
    content: TextPieces,
    own: Partial<ResolvedTextStyle>,
    base: ResolvedTextStyle = DEFAULT_STYLE,
    direction: LayoutDirection = 'ltr',
  ): void {
    const { root } = this;
    const text = typeof content === 'string' ? content : content.text;
    let hasChanged = text !== this.text || direction !== this.layoutDirection;
    if (root.restyle(own, base)) hasChanged = true;
    if (inheritSetting(this.setting, own, base)) hasChanged = true;
    this.text = text;
    this.layoutDirection = direction;
    root.end = text.length;

    const last = this.runs;
    if (typeof content !== 'string') {
      hasChanged ||= content.stretches.length !== last.length;
      this.runs = content.stretches.map(({ end, own }, i, all) => {
        const run = last[i] && last[i] !== root ? last[i] : new StyleRun();
        const paragraph = own?.paragraph ?? null;
        const endsParagraph = i + 1 < all.length && paragraph !== (all[i + 1].own?.paragraph ?? null);
        if (run.restyle(own?.look ?? {}, root.look)) hasChanged = true;
        if (run.place(end, paragraph, endsParagraph, own?.box ?? null)) hasChanged = true;
        return run;
      });
    } else if (last[0] !== root) {
      this.runs = [root];
      hasChanged = true;
    }
    if (hasChanged) this.#paragraphs = this.#layout = null;
  }

  layOut(maxWidth: number, maxHeight: number): TextLayout {
    const { text, setting } = this;
    if (setting.overflow !== 'ellipsis') {
      maxHeight = Infinity;
      if (!setting.softWrap) maxWidth = Infinity;
    }
    if (this.#layout?.suits(maxWidth, maxHeight)) return this.#layout;
    this.#paragraphs ??= paragraphsOf(
      text,
      this.runs,
      setting.direction,
      this.layoutDirection,
      setting.maxLines,
    );
    return (this.#layout = new TextLayout(text, this.#paragraphs, this.root, setting, maxWidth, maxHeight));
  }
}
