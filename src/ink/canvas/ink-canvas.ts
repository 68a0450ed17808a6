import { signal, type Signal } from '@preact/signals-core';
import type { AffineTransform } from '../../geometry/affine-transform.js';
import type { ControlHandlers } from '../../input/control-props.js';
import { Control } from '../../input/control.js';
import { BOX_DEFAULTS, BOX_READERS, hasXOrY, heightOf, widthOf } from '../../nodes/box-props.js';
import { ClipPath } from '../../nodes/clip-path.js';
import { Group } from '../../nodes/group.js';
import { Transform } from '../../nodes/transform.js';
import type { PathLike } from '../../path/path.js';
import { toPathData } from '../../path/to-path-data.js';
import type { Scope } from '../../scene/area.js';
import type { Child } from '../../scene/description.js';
import { defineScope } from '../../scene/kind.js';
import { boolean, handler, optional, refuse } from '../../scene/readers.js';
import { StockBrushes } from '../brush/stock-brushes.js';
import { readInvertible } from '../check.js';
import type { InkCanvasProps } from './ink-canvas-props.js';
import { LiveCanvas, type CanvasValues } from './live-canvas.js';
import { drawingHandlers } from './pointer-input.js';
import { A_TOOL, isTool } from './workflow.js';

interface CanvasState {
  readonly canvas: LiveCanvas;
  /** A copy of its values, for the nodes inside to follow. */
  readonly values: Signal<CanvasValues>;
  readonly control: ControlHandlers;
  readonly wetInk: Child;
}

const invertible = (value: unknown): AffineTransform => readInvertible(value, refuse);

function wetInkOf({ gestures, wetRoot }: LiveCanvas, values: Signal<CanvasValues>): Child {
  const children = Transform({
    matrix: () => values.value.pointerToWorld?.inverse(),
    children: () => gestures.value.map((gesture) => Group({ key: gesture, children: gesture.view })),
  });
  const masked = (): Child => {
    const { mask } = values.value;
    return mask && gestures.value.length ? ClipPath({ path: mask, op: 'difference', children }) : children;
  };
  return Group({ ref: wetRoot, children: masked });
}

/**
 * An area that pens, fingers and mice draw in. It shows strokes over its children while they are wet, and then
 * hands them to you.
 *
 * @example
 * <InkCanvas brush={StockBrushes.pressurePen()} onStrokesFinished={(done) => (strokes.value = [...strokes.value, ...done])}>
 *   <For each={strokes}>{(stroke) => <Ink stroke={stroke} />}</For>
 * </InkCanvas>
 */
export const InkCanvas = /* @__PURE__ */ defineScope<InkCanvasProps, CanvasValues, CanvasState>({
  name: 'InkCanvas',
  defaults: {
    ...BOX_DEFAULTS,
    brush: undefined,
    nextBrush: null,
    pointerToWorld: null,
    strokeToWorld: null,
    mask: null,
    palmRejection: true,
    cursor: 'crosshair',
    onStrokesFinished: null,
    onShapesFinished: null,
  },
  readers: {
    ...BOX_READERS,
    brush: (value) => (value === null || isTool(value) ? value : refuse(A_TOOL)),
    nextBrush: handler,
    pointerToWorld: invertible,
    strokeToWorld: invertible,
    mask: /* @__PURE__ */ optional((value) => toPathData(value) && (value as PathLike)),
    palmRejection: boolean,
    cursor: /* @__PURE__ */ optional((value) => (typeof value === 'string' ? value : refuse('a CSS cursor'))),
    onStrokesFinished: handler,
    onShapesFinished: handler,
  },
  fixed: ['nextBrush'],
  hasArea: true,
  setUp(node) {
    const canvas = new LiveCanvas(node, StockBrushes.marker());
    const values = signal<CanvasValues>({ ...node.values });
    // With nothing to draw with, it owns no rectangle, so that what lies beneath can be pressed.
    const draws = (): boolean => values.value.brush !== null || values.value.nextBrush !== null;
    const control = {
      ...drawingHandlers(canvas),
      width: ({ size }: Scope) => (draws() ? size.width : undefined),
      cursor: () => (draws() ? values.value.cursor : null),
      touchAction: () => (draws() ? 'none' : 'auto'),
      highlightOnHover: false,
    };
    return { canvas, values, control, wetInk: wetInkOf(canvas, values) };
  },
  update(values, node) {
    if (values.x || values.y) node.transform.set(1, 0, 0, 1, values.x, values.y);
    node.resizeInner(Math.max(widthOf(values, node), 0), Math.max(heightOf(values, node), 0));
    node.state.values.value = { ...values };
  },
  measure: ({ width, height }) => ({ width, height }),
  isPositioned: hasXOrY,
  content: (children, { state }) => Control({ ...state.control, children: [children, state.wetInk] }),
  handle: (node) => node.state.canvas,
});
