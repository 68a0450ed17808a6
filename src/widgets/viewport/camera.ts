import { batch, type Signal } from '@preact/signals-core';
import { animate } from '../../animation/animate.js';
import { decay } from '../../animation/specs/decay.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';
import { halt, LEAST_FLING } from '../panning.js';
import type { FitOptions } from './viewport-props.js';

export type Axes = 'x' | 'y' | 'both';
type CameraAxis = 'x' | 'y';

/** What a camera writes, and the rules that it keeps to. */
export interface CameraSettings {
  pan(): Signal<Point>;
  zoom(): Signal<number>;
  minZoom(): number;
  maxZoom(): number;
  zoomAxis(): Axes;
  panAxis(): Axes;
  limits(): BoundsLike | undefined;
  size(): { readonly width: number; readonly height: number };
}

const STILL = { x: 0, y: 0 };

export const includes = (axes: Axes, axis: CameraAxis): boolean => axes === 'both' || axes === axis;
const each = (along: (axis: CameraAxis) => number): Point => ({ x: along('x'), y: along('y') });

/** Moves the pan and zoom of a viewport. */
export class Camera {
  constructor(readonly settings: CameraSettings) {}

  get middle(): Point {
    const { width, height } = this.settings.size();
    return { x: width / 2, y: height / 2 };
  }

  scale(zoom = this.settings.zoom().value): Point {
    return each((axis) => (includes(this.settings.zoomAxis(), axis) ? zoom : 1));
  }

  /** From the view's coordinates. */
  toContent(point: Point): Point {
    const [pan, scale] = [this.settings.pan().value, this.scale()];
    return each((axis) => (point[axis] - pan[axis]) / scale[axis]);
  }

  /** Moves the content by `step`, then zooms it about `pivot`. */
  move(step: Point, factor = 1, pivot: Point = STILL): void {
    const { settings } = this;
    const [pan, zoom] = [settings.pan(), settings.zoom()];
    halt(pan);
    halt(zoom);
    const last = zoom.value;
    // A zoom that was set beyond a limit can come back, but does not jump.
    const next = clamp(last * factor, Math.min(settings.minZoom(), last), Math.max(settings.maxZoom(), last));
    const gain = this.scale(next / last || 1);
    const { min, max } = this.#panRange(next);
    const moved = this.#allowed(step);
    batch(() => {
      zoom.value = next;
      pan.value = each((axis) => {
        const panned = pan.value[axis] + moved[axis];
        return clamp(panned + (panned - pivot[axis]) * (gain[axis] - 1), min[axis], max[axis]);
      });
    });
  }

  zoomBy(factor: number, pivot: Point = this.middle): void {
    this.move(STILL, factor, pivot);
  }

  coast(speed: Point): void {
    const velocity = this.#allowed(speed);
    if (Math.hypot(velocity.x, velocity.y) < LEAST_FLING) return;
    void animate(this.settings.pan(), decay({ velocity, ...this.#panRange(this.settings.zoom().value) }));
  }

  fit(box: BoundsLike, { padding = 0, maxZoom = Infinity, spec }: FitOptions): void {
    const { settings, middle } = this;
    const [pan, zoom] = [settings.pan(), settings.zoom()];
    const half = { x: box.width / 2, y: box.height / 2 };
    const fits = each((axis) =>
      includes(settings.zoomAxis(), axis)
        ? Math.max(middle[axis] - padding, 1) / Math.abs(half[axis])
        : Infinity,
    );
    const wanted = Math.min(fits.x, fits.y);
    // A box with no size is only centred.
    const next = clamp(
      Math.min(wanted < Infinity ? wanted : zoom.value, maxZoom),
      settings.minZoom(),
      settings.maxZoom(),
    );
    const scale = this.scale(next);
    const { min, max } = this.#panRange(next);
    const to = each((axis) =>
      includes(settings.panAxis(), axis) || includes(settings.zoomAxis(), axis)
        ? clamp(middle[axis] - (box[axis] + half[axis]) * scale[axis], min[axis], max[axis])
        : pan.value[axis],
    );
    batch(() => {
      halt(pan);
      halt(zoom);
      // Both move by one spec, so one point of the content stays still on the way.
      if (spec) void [animate(pan, to, spec), animate(zoom, next, spec)];
      else [pan.value, zoom.value] = [to, next];
    });
  }

  #allowed(step: Point): Point {
    return each((axis) => (includes(this.settings.panAxis(), axis) ? step[axis] : 0));
  }

  #panRange(zoom: number): { min: Point; max: Point } {
    const box = this.settings.limits();
    if (!box) return { min: each(() => -Infinity), max: each(() => Infinity) };
    const [middle, scale] = [this.middle, this.scale(zoom)];
    const centring = (point: Point): Point => each((axis) => middle[axis] - point[axis] * scale[axis]);
    return { min: centring({ x: box.x + box.width, y: box.y + box.height }), max: centring(box) };
  }
}
