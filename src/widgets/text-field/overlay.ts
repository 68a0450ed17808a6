// Lays the hidden input's own text over the drawn text. The browser then opens an input method's window, and shows
// a phone's selection handles, at the caret that the user sees.
import type { FieldModel } from './field-model.js';
import type { FieldView } from './field-view.js';

/** A phone zooms in on a field with smaller type, so the element is laid out larger and scaled down. */
const LEAST_FONT_SIZE = 16;

const zoomOf = (view: FieldView): number => Math.max(LEAST_FONT_SIZE / (view.style.fontSize || 1), 1);

export function overlayStyle(model: FieldModel, view: FieldView): Partial<CSSStyleDeclaration> {
  const zoom = zoomOf(view);
  const px = (length: number): string => `${length * zoom}px`;
  const { fontSize, letterSpacing } = view.style;
  const { horizontal, vertical } = view.padding;
  return {
    width: px(view.size.width),
    height: px(view.size.height),
    maxHeight: 'none',
    padding: `${px(model.isMultiline.value ? vertical : 0)} ${px(horizontal)}`,
    // The mirror sets this variable, from the control's coordinates to those of the element's parent.
    transform: `var(--control-transform, scale(1)) scale(${1 / zoom})`,
    transformOrigin: '0 0',
    transition: 'none',
    overflow: 'hidden',
    font: view.font.value.face.css(fontSize * zoom),
    lineHeight: px(view.rowHeight.value),
    letterSpacing: px(letterSpacing),
    textAlign: ['left', 'center', 'right'][view.share.value * 2],
    textRendering: 'geometricPrecision',
    textTransform: 'none',
    tabSize: '4',
  };
}

export function scrollLike(element: HTMLElement, model: FieldModel, view: FieldView): void {
  const side = model.isMultiline.value ? 'scrollTop' : 'scrollLeft';
  const wanted = view.along(1, 1) * view.scrolled.value * zoomOf(view);
  if (Math.abs(element[side] - wanted) >= 1) element[side] = wanted;
}
