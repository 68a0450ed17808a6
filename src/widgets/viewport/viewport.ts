import { computed, untracked } from '@preact/signals-core';
import {
  checkFinite,
  checkOneOf,
  checkOptions,
  checkPoint,
  checkPositive,
  reject,
} from '../../base/check.js';
import { Bounds, type BoundsLike } from '../../geometry/bounds.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlProps } from '../../input/control-props.js';
import { Control } from '../../input/control.js';
import { useControl } from '../../input/stated.js';
import { EndlessArea } from '../../layout/endless-area.js';
import { liveNode } from '../../layout/node-space.js';
import { boundsIn } from '../../layout/use-bounds.js';
import { Group } from '../../nodes/group.js';
import { stableComponent } from '../../nodes/stable-component.js';
import { component, type Prop } from '../../scene/description.js';
import type { Node } from '../../scene/kind.js';
import type { SceneNode } from '../../scene/node.js';
import { readProp } from '../../scene/read-prop.js';
import { framed } from '../frame.js';
import { demandBox, drive, given } from '../props.js';
import { Camera, type CameraSettings } from './camera.js';
import { Gestures, type GestureSettings } from './gestures.js';
import type { FitOptions, PanButton, ViewportProps } from './viewport-props.js';

const AXES = ['x', 'y', 'both'];
const WHEEL_ACTIONS = ['zoom', 'pan', 'none'];
const PAN_BUTTONS: readonly PanButton[] = ['left', 'middle', 'right', 'touch', 'space'];
const USUAL_BUTTONS: readonly PanButton[] = ['left', 'middle', 'touch'];
const ORIGIN = { x: 0, y: 0 };

function check(settings: CameraSettings & GestureSettings): void {
  const { pan, zoom, limits, minZoom, maxZoom, panButtons } = settings;
  checkPoint('Viewport', 'pan', pan().value);
  checkFinite('Viewport', 'zoom', zoom().value);
  demandBox('Viewport: limits', limits());
  if (!(minZoom() >= 0)) reject('Viewport', 'minZoom', 'at least 0', minZoom());
  if (!(maxZoom() >= minZoom())) reject('Viewport', 'maxZoom', `at least ${minZoom()}`, maxZoom());
  for (const name of ['zoomAxis', 'panAxis'] as const) checkOneOf('Viewport', name, settings[name](), AXES);
  for (const name of ['wheel', 'ctrlWheel'] as const)
    checkOneOf('Viewport', name, settings[name](), WHEEL_ACTIONS);
  if (!Array.isArray(panButtons())) reject('Viewport', 'panButtons', 'an array', panButtons());
  for (const button of panButtons()) checkOneOf('Viewport', 'each of panButtons', button, PAN_BUTTONS);
}

function checkFit(options: FitOptions): void {
  const { padding = 0, maxZoom = 1 } = checkOptions('fit', options, ['padding', 'maxZoom', 'spec']);
  checkFinite('fit', 'padding', padding);
  if (!(maxZoom > 0)) reject('fit', 'maxZoom', 'above 0', maxZoom);
}

/**
 * A window on an endless plane. Drag or arrow keys pan it; the wheel, a pinch or + and − zoom it. It fills
 * the room that it is given.
 *
 * @example
 * <Viewport label="Map" maxZoom={50}><Shape path={coastline} fill="seagreen" /></Viewport>
 */
export const Viewport = /* @__PURE__ */ stableComponent<ViewportProps>(function Viewport(props, scope) {
  const setting =
    <T>(prop: (all: ViewportProps) => Prop<T>, fallback: T) =>
    (): T =>
      readProp(prop(props.value), scope) ?? fallback;
  const settings: CameraSettings & GestureSettings = {
    pan: drive(() => props.value.pan, ORIGIN, scope),
    zoom: drive(() => props.value.zoom, 1, scope),
    minZoom: setting((all) => all.minZoom, 0.1),
    maxZoom: setting((all) => all.maxZoom, 10),
    zoomAxis: setting((all) => all.zoomAxis, 'both'),
    panAxis: setting((all) => all.panAxis, 'both'),
    limits: () => readProp(props.value.limits, scope),
    size: () => view.size,
    panButtons: setting((all) => all.panButtons, USUAL_BUTTONS),
    wheel: setting((all) => all.wheel, 'zoom'),
    ctrlWheel: setting((all) => all.ctrlWheel, 'zoom'),
    momentum: setting((all) => all.momentum, false),
  };
  const checked = computed(() => check(settings));
  const isEndless = computed(setting((all) => all.endless, false));
  const isUniform = computed(() => settings.zoomAxis() === 'both');
  const camera = new Camera(settings);
  const gestures = new Gestures(camera, settings);
  const content = { current: null as SceneNode | null };
  let view: ControlHandle;

  const visibleBox = computed(() => {
    const corners = [ORIGIN, { x: view.size.width, y: view.size.height }];
    return settings.zoom().value ? Bounds.fromPoints(corners.map((at) => camera.toContent(at))) : Bounds.zero;
  });

  function fit(subject?: BoundsLike | Node | null, options: FitOptions = {}): void {
    const isNode = typeof subject === 'object' && subject !== null && 'toStage' in subject;
    if (!isNode) demandBox('fit: box', subject);
    checkFit(options);
    const node = content.current;
    if (!node) return;
    // The view may have been resized, or the content changed, since the last frame.
    node.scene.update();
    untracked(() => {
      const around = isNode ? liveNode('fit', 'box', subject) : node;
      const box = subject && !isNode ? subject : around && boundsIn(around, node);
      if (box) camera.fit(box, options);
    });
  }

  function zoomBy(factor: number): void {
    checkPositive('zoomBy', 'factor', factor);
    untracked(() => camera.zoomBy(factor));
  }

  const Content = component(function Content() {
    view = Object.assign(useControl()!, { visibleBox, fit, zoomBy });
    Object.defineProperty(view, 'content', { get: () => content.current, configurable: true });
    const children = (): ViewportProps['children'] => props.value.children;
    return [
      Group({
        ref: content,
        x: () => settings.pan().value.x,
        y: () => settings.pan().value.y,
        scale: () => (isUniform.value ? settings.zoom().value : camera.scale()),
        children: () => (isEndless.value ? EndlessArea({ children }) : children()),
      }),
      // Keeps presses from the content while the space bar makes them pan.
      () => gestures.isSpaceHeld() && Control({ width: 'fill' }),
    ];
  });

  return () => {
    void checked.value;
    const { pan, zoom, minZoom, maxZoom, zoomAxis, panAxis, limits, ...others } = props.value;
    const { panButtons, wheel, ctrlWheel, momentum, endless, ...rest } = others;
    const hearsDrags = rest.onDragStart ?? rest.onDrag ?? rest.onDragEnd;
    return framed({
      role: 'group',
      width: 'fill',
      height: 'fill',
      focusable: true,
      cursor: gestures.cursor,
      ...given(rest),
      ...gestures.handlers(props.value),
      ref: rest.ref as ControlProps['ref'],
      dragAxis: hearsDrags ? 'both' : settings.panAxis,
      highlightOnHover: false,
      clip: true,
      children: Content(),
    });
  };
});
