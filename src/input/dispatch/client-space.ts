// The one place that knows how the page's coordinates map to the stage's.
import { canvasOf } from '../../accessibility/page.js';
import { Matrix, scaling } from '../../geometry/matrix.js';
import type { Scene } from '../../scene/scene.js';

/** The element that this one is laid out in, through slots and shadow roots. */
function layoutParent(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host ?? null;
}

/** An element's `rotate`, `scale` and `transform` as one list of CSS functions. */
function transformList({ rotate, scale, transform }: CSSStyleDeclaration): string {
  let list = '';
  if (rotate && rotate !== 'none') {
    const parts = rotate.split(' ');
    list += parts.length > 2 ? `rotate3d(${parts})` : `rotate${parts.at(-2) ?? ''}(${parts.at(-1)})`;
  }
  if (scale && scale !== 'none') list += ` scale(${scale.split(' ').slice(0, 2)})`;
  return transform && transform !== 'none' ? `${list} ${transform}` : list;
}

/** How CSS turns, skews and scales an element on its way to the screen. */
function linearPart(canvas: Element, view: Window): Matrix {
  const matrix = new Matrix();
  for (let at: Element | null = canvas; at; at = layoutParent(at)) {
    const style = view.getComputedStyle(at);
    const list = transformList(style);
    const isTransformable = at === canvas || !/^(inline|contents)$/.test(style.display);
    if (list && isTransformable) matrix.multiply(new DOMMatrix(list), matrix);
    // The top layer escapes the transforms around it.
    if (at.localName === 'dialog' && at.matches(':modal')) break;
  }
  return matrix;
}

/** From `clientX` and `clientY` to the stage, as the page stands now. */
export function clientToStage(scene: Scene): Matrix {
  const canvas = canvasOf(scene);
  const view = canvas.ownerDocument.defaultView!;
  const style = view.getComputedStyle(canvas);
  const length = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map(
    (side) => length(`border-${side}-width`) + length(`padding-${side}`),
  );
  const isBorderBox = style.boxSizing === 'border-box';
  const width = length('width') + (isBorderBox ? 0 : left + right);
  const height = length('height') + (isBorderBox ? 0 : top + bottom);

  // The box on screen gives the rest: its centre is the canvas's, and its size takes in CSS zoom.
  const box = canvas.getBoundingClientRect();
  const { a, b, c, d } = linearPart(canvas, view);
  const kx = box.width / (Math.abs(a) * width + Math.abs(c) * height);
  const ky = box.height / (Math.abs(b) * width + Math.abs(d) * height);
  const toClient = new Matrix().set(
    a * kx,
    b * ky,
    c * kx,
    d * ky,
    box.x + box.width / 2,
    box.y + box.height / 2,
  );
  const placement = scene.host.placement?.();
  const area = placement ?? scene.root.childArea;
  const stretchX = (width - left - right) / area.width;
  const stretchY = (height - top - bottom) / area.height;
  toClient.multiply(toClient, scaling(stretchX, stretchY, left - width / 2, top - height / 2));
  if (placement) toClient.multiply(toClient, placement.matrix);

  const inverse = new Matrix().set(0, 0, 0, 0, NaN, NaN);
  inverse.invert(toClient);
  return inverse;
}
