import { windowOf } from '../../accessibility/visible-box.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, largestScale, Matrix } from '../../geometry/matrix.js';
import { boxClip } from '../../nodes/clip-rect.js';
import { paintCorneredBox, type Corners } from '../../nodes/corners.js';
import { DEFAULT_PAINT } from '../../paint/paint.js';
import { tightExtent } from '../../scene/bounds.js';
import { toStage } from '../../scene/coordinates.js';
import { defineScope, defineShape } from '../../scene/kind.js';
import type { Scene } from '../../scene/scene.js';
import type { LiveControl } from '../control/live-control.js';
import { growCorners } from '../control/look.js';
import { Overlay } from '../overlay/overlay.js';

/** A white line inside a coloured one shows on any background. In stage pixels. */
const GAP = 1;
const WIDTH = 2;
const WHITE = ~0;

interface RingShape {
  /** Around the control, in its own coordinates. */
  readonly box: Extent;
  readonly radii: Corners;
  readonly matrix: Matrix;
  readonly window: Extent;
  readonly color: number;
}

const PROPS = {
  defaults: { ring: null as unknown as RingShape },
  readers: { ring: (ring: unknown) => ring as RingShape },
};

const RingWindow = /* @__PURE__ */ defineScope<{ ring: RingShape; children: unknown }, { ring: RingShape }>({
  name: 'FocusRingWindow',
  defaults: PROPS.defaults,
  readers: PROPS.readers,
  update({ ring: { window } }, node) {
    node.clip = boxClip(window.minX, window.minY, window.width, window.height, 0, 'intersect');
  },
});

const RingShape = /* @__PURE__ */ defineShape<{ ring: RingShape }, { ring: RingShape }>({
  name: 'FocusRing',
  defaults: PROPS.defaults,
  readers: PROPS.readers,
  update({ ring }, node) {
    node.transform.copy(ring.matrix);
  },
  paint({ ring: { box, radii, matrix, color } }, painter) {
    const pixel = 1 / largestScale(matrix);
    for (const [stroke, offset, width] of [
      [WHITE, GAP, GAP * 2],
      [color, GAP + WIDTH / 2, WIDTH],
    ]) {
      const by = offset * pixel;
      const paint = { ...DEFAULT_PAINT, stroke, strokeWidth: width * pixel, strokeJoin: 'round' as const };
      paintCorneredBox(
        painter,
        box.minX - by,
        box.minY - by,
        box.width + by * 2,
        box.height + by * 2,
        growCorners(radii, by),
        paint,
      );
    }
  },
});

function ringAround({ node, values }: LiveControl, color: number): RingShape | null {
  const { width, height } = node.childArea;
  const box = node.ownsArea ? new Extent().set(0, 0, width, height) : tightExtent(node, IDENTITY);
  if (box.isEmpty) return null;
  const [origin, across, down] = [
    { x: box.minX, y: box.minY },
    { x: box.maxX, y: box.minY },
    { x: box.minX, y: box.maxY },
  ].map((corner) => toStage(node, corner));
  const [a, b] = [(across.x - origin.x) / box.width, (across.y - origin.y) / box.width];
  const [c, d] = [(down.x - origin.x) / box.height, (down.y - origin.y) / box.height];
  const matrix = new Matrix().set(
    a,
    b,
    c,
    d,
    origin.x - a * box.minX - c * box.minY,
    origin.y - b * box.minX - d * box.minY,
  );
  const pixel = 1 / largestScale(matrix);
  if (!Number.isFinite(pixel)) return null;

  // A control that fills its window would have all of its ring cut off, so that goes inside it.
  const window = windowOf(node);
  const reach = GAP + WIDTH;
  const fills = (size: number, room: number): boolean => size / pixel > room - reach * 2;
  if (fills(box.width, window.width) || fills(box.height, window.height)) box.grow(-reach * pixel);
  return { box, radii: values.cornerRadius, matrix, window, color };
}

/** Draws a ring around the control that has the keyboard's focus. */
export class FocusRing {
  readonly #overlay: Overlay;
  #drawn = 'null';

  constructor(scene: Scene) {
    this.#overlay = new Overlay(scene);
  }

  follow(control: LiveControl | null): void {
    const color = control?.values.focusRing ?? null;
    const ring = color === null ? null : ringAround(control!, color);
    const drawn = JSON.stringify(ring);
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;
    if (ring) this.#overlay.show(RingWindow({ ring, children: RingShape({ ring }) }));
    else this.#overlay.hide();
  }
}
