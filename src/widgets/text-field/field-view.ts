import { computed, signal, untracked } from '@preact/signals-core';
import type { BoundsLike } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { PropError } from '../../scene/prop-error.js';
import { inheritedStyle } from '../../text/default-text-style.js';
import { EditableLayout, type EditableSetting } from '../../text/editing/editable-layout.js';
import type { Caret, EditableRow } from '../../text/editing/row.js';
import { shareOf } from '../../text/lines/text-layout.js';
import { WIDTH_SLACK } from '../../text/lines/wrap.js';
import { readProps } from '../../text/read-props.js';
import { checkFonts, fontChanges } from '../../text/shaping/font-watch.js';
import { StyleRun } from '../../text/shaping/run.js';
import { DEFAULT_STYLE, STYLE_READERS, type ResolvedTextStyle } from '../../text/style.js';
import { themed } from '../theme.js';
import type { FieldModel } from './field-model.js';
import { FONT_PROPS } from './props.js';

const LEAST_HEIGHT = 36;
/** What a selected line feed is drawn as, in row heights. */
const LINE_FEED_WIDTH = 0.3;

/**
 * Where a field's text is: its font, its rows, and how far it has scrolled. Points and boxes are in the control's
 * coordinates, unless they are said to be the layout's.
 */
export class FieldView {
  readonly control = signal<ControlHandle | null>(null);
  readonly run = Object.assign(new StyleRun(), { end: Infinity });
  /** From the start of the text, down or along its reading direction. It may be past the end. */
  readonly #wanted = signal(0);
  #lastLayout: EditableLayout | null = null;

  constructor(private readonly model: FieldModel) {
    checkFonts();
  }

  readonly #read = computed(() => {
    const { props, scope, owner } = this.model;
    const fonts = Object.fromEntries(FONT_PROPS.map((name) => [name, props.value[name]]));
    const given = { ...fonts, fill: props.value.foreground ?? themed('textColor') };
    const faults: PropError[] = [];
    const own = this.model.run(() =>
      readProps('TextField', given, STYLE_READERS, scope, (fault) => faults.push(fault)),
    );
    const inherited = inheritedStyle(owner)?.value ?? DEFAULT_STYLE;
    const style: ResolvedTextStyle = { ...inherited, decoration: 0, stroke: null, shadow: [], ...own };
    return { style, faults };
  });

  get style(): ResolvedTextStyle {
    return this.#read.value.style;
  }

  get faults(): readonly PropError[] {
    return this.#read.value.faults;
  }

  // Each of these is a signal of its own, so that only a real change sets the text again.
  readonly font = computed(() => {
    void fontChanges.value;
    this.run.restyle({}, this.style);
    return this.run.font;
  });
  readonly rowHeight = computed(() => {
    const { ascent, descent } = this.font.value;
    void this.style;
    return Math.max(ascent + descent + this.run.halfLeading * 2, 1);
  });
  readonly #direction = computed(() =>
    this.model.isSecret.value ? this.model.scope.layoutDirection : this.style.direction,
  );
  readonly share = computed(() => {
    const { textAlign, direction } = this.style;
    return shareOf(
      textAlign,
      (direction === 'auto' ? this.model.scope.layoutDirection : direction) === 'rtl',
    );
  });
  readonly #innerWidth = computed(() => Math.max(this.size.width - this.padding.horizontal * 2, 1));

  readonly #setting = computed((): EditableSetting => {
    void this.font.value;
    return {
      run: this.run,
      rowHeight: this.rowHeight.value,
      wrapWidth: this.model.isMultiline.value ? this.#innerWidth.value : null,
      share: this.share.value,
      direction: this.#direction.value,
      fallback: this.model.scope.layoutDirection,
    };
  });

  readonly layout = computed(
    () =>
      (this.#lastLayout = new EditableLayout(
        this.model.mask.value.text,
        this.#setting.value,
        this.#lastLayout,
      )),
  );

  get size(): { readonly width: number; readonly height: number } {
    return this.control.value?.size ?? { width: 0, height: 0 };
  }

  get padding(): { readonly horizontal: number; readonly vertical: number } {
    return this.model.options.padding;
  }

  /** The height that the field asks for. */
  get naturalHeight(): number {
    const { multiline, minLines, maxLines } = this.model.options;
    const row = this.rowHeight.value;
    const most = multiline ? maxLines * row : row;
    const needed = multiline && this.size.width ? this.layout.value.length(most) : row;
    // Only a default `minLines` gives way to `maxLines`.
    const least = multiline
      ? row * (this.model.props.value.minLines ? minLines : Math.min(minLines, maxLines))
      : row;
    const height = Math.ceil(
      Math.max(Math.min(needed, most), least) + this.padding.vertical * 2 - WIDTH_SLACK,
    );
    return this.model.props.value.padding === undefined ? Math.max(height, LEAST_HEIGHT) : height;
  }

  /** How much of the text fits, the way that it scrolls. */
  get room(): number {
    return this.model.isMultiline.value
      ? Math.max(this.size.height - this.padding.vertical * 2, 1)
      : this.#innerWidth.value;
  }

  /** The furthest that it scrolls. Until the end of a long text has been seen, that is a guess. */
  get limit(): number {
    return Math.max(this.layout.value.length(this.#wanted.value + this.room) - this.room, 0);
  }

  readonly scrolled = computed(() => clamp(this.#wanted.value, 0, this.limit));

  /** Returns whether it moved. */
  scrollTo(distance: number): boolean {
    const before = this.scrolled.value;
    const room = this.room;
    this.#wanted.value = clamp(distance, 0, this.layout.value.length(distance + room) - room);
    return Math.abs(this.scrolled.value - before) > WIDTH_SLACK;
  }

  /** Whether there is more text in the direction of `step`. */
  canScroll(step: number): boolean {
    return (step < 0 ? this.scrolled.value : this.limit - this.scrolled.value) >= 1;
  }

  /** How far a movement of the view by (dx, dy) scrolls. */
  along(dx: number, dy: number): number {
    return this.model.isMultiline.value ? dy : this.layout.value.isRtl ? -dx : dx;
  }

  /** Where the layout's origin is. */
  readonly origin = computed((): Point => {
    const { horizontal, vertical } = this.padding;
    const scrolled = this.scrolled.value;
    if (this.model.isMultiline.value) return { x: horizontal, y: vertical - scrolled };
    const { room } = this;
    const layout = this.layout.value;
    const spare = Math.max(room - layout.length(room), 0);
    const start = layout.isRtl ? room - spare + scrolled : -scrolled;
    return {
      x: horizontal + spare * this.share.value + start,
      y: (this.size.height - this.rowHeight.value) / 2,
    };
  });

  /** The box outside which text is cut off. Lines scroll under the padding, and letters may overhang a little. */
  get window(): BoundsLike {
    const { width, height } = this.size;
    const x = Math.max(this.padding.horizontal - 1, 0);
    const y = Math.min(this.padding.vertical, 2);
    return { x, y, width: width - x * 2, height: height - y * 2 };
  }

  readonly visibleRows = computed((): readonly EditableRow[] => {
    const { x, y } = this.origin.value;
    return this.layout.value.rowsIn(-x, -y, this.size.width, this.size.height);
  });

  /** The row at a point, and the layout's x there. */
  locate(point: Point): { readonly row: EditableRow; readonly x: number } {
    const origin = this.origin.value;
    const x = point.x - origin.x;
    return { row: this.layout.value.rowAt(x, point.y - origin.y), x };
  }

  /** The top of a caret, in the layout's coordinates. Among spaces that hang beyond a line, it stays at the edge. */
  placeOf(caret: Caret): Point {
    const layout = this.layout.value;
    const row = layout.rowOf(caret);
    const { wrapWidth } = layout.setting;
    const x = row.xOf(caret);
    return { x: wrapWidth === null ? x : clamp(x, 0, wrapWidth), y: row.line.top };
  }

  /** Scrolls as little as brings the caret into sight. It follows the caret and the text, but not the scrolling. */
  revealCaret(): void {
    const { x, y } = this.placeOf(this.model.caret);
    const near = this.along(x, y);
    const far = near + (this.model.isMultiline.value ? this.rowHeight.value : 0);
    const { room } = this;
    untracked(() => this.scrollTo(Math.min(Math.max(this.scrolled.value, far - room), near)));
  }

  /** The boxes that a part of the shown text covers, as far as they are in sight. */
  boxesOf(from: number, to: number): BoundsLike[] {
    const origin = this.origin.value;
    const height = this.rowHeight.value;
    return this.visibleRows.value.flatMap((row) => {
      const intervals = row.intervalsOf(from, to);
      if (row.endsParagraph && from <= row.end && row.end < to) {
        const width = height * LINE_FEED_WIDTH;
        const left = row.line.x + (row.base ? -width : row.line.width);
        intervals.push({ left, right: left + width });
      }
      const y = origin.y + row.line.top;
      return intervals.flatMap(
        ({ left, right }) => this.cut({ x: origin.x + left, y, width: right - left, height }) ?? [],
      );
    });
  }

  /** The part of a box that is in sight, on whole device pixels so that neighbours leave no seam. */
  cut(box: BoundsLike): BoundsLike | null {
    const { window } = this;
    const { density } = this.model.scope;
    const snap = (length: number): number => Math.round(length * density) / density;
    const x = snap(Math.max(box.x, window.x));
    const y = snap(Math.max(box.y, window.y));
    const width = snap(Math.min(box.x + box.width, window.x + window.width)) - x;
    const height = snap(Math.min(box.y + box.height, window.y + window.height)) - y;
    return width > 0 && height > 0 ? { x, y, width, height } : null;
  }
}
