// What is drawn inside a field's border.
import { computed } from '@preact/signals-core';
import type { ColorLike } from '../../color/parse-color.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import { useControl } from '../../input/stated.js';
import { Group } from '../../nodes/group.js';
import { Rect } from '../../nodes/rect.js';
import { RoundRect } from '../../nodes/round-rect.js';
import type { Scope } from '../../scene/area.js';
import { component, type Child } from '../../scene/description.js';
import { readProp } from '../../scene/read-prop.js';
import { EditableText } from '../../text/editing/editable-text.js';
import { Text } from '../../text/text.js';
import { scrollBar } from '../scroll-bar.js';
import { fadeIfDisabled, themed } from '../theme.js';
import { useBlink } from './blink.js';
import type { FieldModel } from './field-model.js';
import type { FieldView } from './field-view.js';
import { FONT_PROPS } from './props.js';

const SELECTION_ALPHA = 0.3;

function surface(model: FieldModel, isBorder: boolean): Child {
  return () => {
    const {
      background = themed('surfaceColor'),
      cornerRadius = themed('cornerRadius'),
      ...props
    } = model.props.value;
    if (!isBorder)
      return RoundRect({ cornerRadius, fill: (area) => readProp(background, area) ?? 'transparent' });
    const { focused, hovered } = useControl()!;
    const {
      stroke = () => themed(focused.value ? 'accentColor' : hovered.value ? 'textColor' : 'outlineColor')(),
    } = props;
    const width = (area: Scope): number => readProp(props.strokeWidth, area) ?? (focused.value ? 2 : 1);
    return RoundRect({
      x: (area) => width(area) / 2,
      y: (area) => width(area) / 2,
      width: (area) => area.size.width - width(area),
      height: (area) => area.size.height - width(area),
      cornerRadius(area) {
        const radius = readProp(cornerRadius, area);
        return typeof radius === 'number' ? radius - width(area) / 2 : radius;
      },
      stroke: (area) => readProp(stroke, area) ?? 'transparent',
      strokeWidth: width,
    });
  };
}

function placeholder(model: FieldModel, view: FieldView): Child {
  const isEmpty = computed(() => !model.text.value);
  return () => {
    const { placeholder, multiline } = model.options;
    if (!placeholder || !isEmpty.value) return null;
    const { horizontal, vertical } = view.padding;
    const { width, height } = view.size;
    const top = multiline ? vertical : 0;
    return Text({
      ...Object.fromEntries(FONT_PROPS.map((name) => [name, model.props.value[name]])),
      text: placeholder,
      x: horizontal,
      y: top,
      width: width - horizontal * 2,
      height: height - top,
      textAlign: (['left', 'center', 'right'] as const)[view.share.value * 2],
      verticalAlign: multiline ? 'top' : 'center',
      softWrap: multiline,
      overflow: 'ellipsis',
      fill: themed('mutedColor'),
    });
  };
}

/** Everything in a field's control. */
export const FieldLook = /* @__PURE__ */ component(function FieldLook(props: {
  model: FieldModel;
  view: FieldView;
}) {
  const { model, view } = props;
  const control = (view.control.value = useControl()!);
  const ink = (area: Scope): ColorLike =>
    readProp(model.props.value.foreground, area) ?? themed('textColor')();
  const hasCaret = (): boolean =>
    (model.options.readOnly ? control.focusVisible : control.focused).value &&
    model.anchor === model.caret.offset;
  const isLit = useBlink(() => (void model.text.value, hasCaret()));

  function selection(): Child {
    if (!control.focused.value) return null;
    const ends = [model.anchor, model.caret.offset];
    const boxes = view.boxesOf(Math.min(...ends), Math.max(...ends));
    return boxes.map((box) => Rect({ ...box, fill: themed('accentColor'), alpha: SELECTION_ALPHA }));
  }

  function composition(): Child {
    const range = model.composition.value;
    if (!range) return null;
    const { toShown } = model.mask.value;
    const underline = (box: BoundsLike): Child =>
      Rect({ ...box, y: box.y + box.height - 1, height: 1, fill: ink });
    return view.boxesOf(toShown(range.start), toShown(range.end)).map(underline);
  }

  function caret(): Child {
    if (!hasCaret()) return null;
    const [origin, { x, y }] = [view.origin.value, view.placeOf(model.caret)];
    const width = Math.max(Math.round(view.style.fontSize / 20), 1);
    const { window } = view;
    // At the very edge it is kept whole.
    const left = origin.x + x - width / 2;
    const isNear = left > window.x - width && left < window.x + window.width;
    const inside = Math.min(Math.max(left, window.x), window.x + window.width - width);
    const box = isNear && view.cut({ x: inside, y: origin.y + y, width, height: view.rowHeight.value });
    return box && Rect({ ...box, fill: ink, visible: isLit });
  }

  const bar = scrollBar('y', {
    position: () => ({ x: 0, y: view.scrolled.value }),
    limit: () => ({ x: 0, y: view.limit }),
    scrollTo: ({ y }) => view.scrollTo(y),
  });

  return Group({
    alpha: fadeIfDisabled,
    children: [
      surface(model, false),
      selection,
      placeholder(model, view),
      EditableText({
        content: () => ({
          rows: view.visibleRows.value,
          run: view.run,
          style: view.style,
          origin: view.origin.value,
          window: view.window,
        }),
      }),
      composition,
      caret,
      surface(model, true),
      () => model.isMultiline.value && bar,
    ],
  });
});
