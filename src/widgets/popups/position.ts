import { batch, signal } from '@preact/signals-core';
import { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import { controlOf } from '../../input/control/live-control.js';
import { onStage, type WidthAndHeight } from '../../input/overlay/keep-on-stage.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import { boxOfAnchor } from './anchor.js';
import { isAboveOrBelow, placePopup, type PopupPlacement } from './placement.js';

/** Between a list and the edge of the stage. */
const MARGIN = 4;
/** With less room than this beside its anchor, a list lies over the anchor instead. */
const LEAST_ROOM = 96;

/** Where a popup wants to be. With no anchor, that is the middle of the stage. */
export interface Wish {
  readonly anchor: SceneNode | Extent | null;
  readonly placement: PopupPlacement;
  /** Default: 4 from a node, and none from a point or box. */
  readonly gap?: number;
  /** Grows a node's box, as to line a submenu's first row up with the row that opened it. */
  readonly outset?: number;
}

const holds = (box: Extent | null, { x, y }: Point): boolean =>
  box !== null && x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;

/** An open popup's place on the stage, and the room that it has there. */
export class Position {
  readonly x = signal(0);
  readonly y = signal(0);
  /** The most height and width that it can have. */
  readonly maxHeight = signal(Infinity);
  readonly maxWidth = signal(Infinity);
  readonly anchorWidth = signal(0);
  size: WidthAndHeight = { width: 0, height: 0 };
  node: SceneNode | null = null;
  /** Kept, so that a popup whose anchor goes stays where it is. */
  #anchorBox: Extent | null = null;

  get box(): Extent {
    const [x, y] = [this.x.peek(), this.y.peek()];
    return new Extent().set(x, y, x + this.size.width, y + this.size.height);
  }

  /** Whether a point is on the popup, or on an anchor whose own click will open or close it. */
  keeps(point: Point): boolean {
    return holds(this.box, point) || (!!controlOf(this.node)?.clicks && holds(this.#anchorBox, point));
  }

  update(
    scene: Scene,
    { anchor: wanted, placement, gap: givenGap, outset = 0 }: Wish,
    isMirrored: boolean,
  ): void {
    const { size } = this;
    const stage = scene.root.childArea;
    if (wanted) this.node = wanted instanceof Extent ? null : wanted;
    const anchor = (this.#anchorBox =
      (this.node ? boxOfAnchor(this.node)?.grow(outset) : (wanted as Extent | null)) ?? this.#anchorBox);
    const gap = givenGap ?? (this.node ? 4 : 0);
    const { x, y } = anchor
      ? placePopup(size, { anchor, placement, isMirrored, gap, stage })
      : onStage({ x: (stage.width - size.width) / 2, y: (stage.height - size.height) / 2 }, size, stage);
    const staysClear = anchor && this.node && isAboveOrBelow(placement);
    const beside = staysClear ? Math.max(anchor.minY, stage.height - anchor.maxY) - gap - MARGIN : 0;
    const whole = Math.max(stage.height - MARGIN * 2, 0);
    batch(() => {
      this.x.value = x;
      this.y.value = y;
      this.maxHeight.value = Math.floor(beside >= LEAST_ROOM ? Math.min(beside, whole) : whole);
      this.maxWidth.value = Math.floor(stage.width);
      this.anchorWidth.value = Math.round(anchor?.width ?? 0);
    });
  }
}
