import { computed, signal } from '@preact/signals-core';
import { Mirror } from '../../accessibility/mirror.js';
import { boxOnStage, windowOf } from '../../accessibility/visible-box.js';
import { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import { Group } from '../../nodes/group.js';
import { RoundRect } from '../../nodes/round-rect.js';
import { currentOwner, runWithOwner } from '../../reactive/owner.js';
import { contentExtent } from '../../scene/bounds.js';
import { component, type Child } from '../../scene/description.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { measureText } from '../../text/measure-text.js';
import { Text } from '../../text/text.js';
import type { LiveControl } from '../control/live-control.js';
import { Overlay, TOP_LEVEL } from '../overlay/overlay.js';
import { placeTooltip } from './placement.js';

const MAX_WIDTH = 280;
const PADDING = { x: 8, y: 5 };
/** Everything but the font's family, which is inherited. */
const STYLE = {
  fontSize: 13,
  fontWeight: 400,
  lineHeight: 1.3,
  textAlign: 'start',
  softWrap: true,
  maxLines: Infinity,
  fill: 'white',
  stroke: null,
} as const;

const Bubble = /* @__PURE__ */ component(({ text, room }: { text: string; room: number }) => {
  const owner = currentOwner();
  const limit = Math.min(room, MAX_WIDTH) - PADDING.x * 2;
  const size = computed(() => runWithOwner(owner, () => measureText(text, { ...STYLE, width: limit })));
  const width = (): number => Math.ceil(size.value.width);
  return [
    RoundRect({
      x: 0.5,
      y: 0.5,
      width: () => width() + PADDING.x * 2 - 1,
      height: () => Math.ceil(size.value.height) + PADDING.y * 2 - 1,
      cornerRadius: 5,
      fill: '#20232e',
      stroke: '#5a6076',
    }),
    Text({ ...STYLE, ...PADDING, text, width }),
  ];
});

/** A control's tooltip, from when it is due until it is put away. */
export class TooltipView {
  readonly #overlay: Overlay;
  readonly #x = signal(0);
  readonly #y = signal(0);
  #root: ScopeNode | null = null;
  #shown: unknown[] = [];

  constructor(private readonly control: LiveControl) {
    this.#overlay = new Overlay(control.node.scene, TOP_LEVEL, () => boxOnStage(this.#root!));
  }

  /** False for one that shows only while its control is cut off, when that is not. */
  get isWanted(): boolean {
    const { node, values } = this.control;
    return values.tooltipWhen === 'always' || !windowOf(node).covers(boxOnStage(node).grow(-0.5));
  }

  update(pointer: Point | null, isUnderFinger: boolean): void {
    const { node, values } = this.control;
    const stage = node.scene.root.childArea;
    const box = boxOnStage(node);
    const seen = windowOf(node);
    if (!this.isWanted) return this.hide();

    const root = this.#show(values.tooltip, stage.width);
    node.scene.update();
    const content = contentExtent(root.children[0] as ScopeNode, new Extent());
    if (content.isEmpty) return;
    const anchor = seen.intersect(box).isEmpty ? box : seen;
    const isByPointer = values.tooltipPlacement.endsWith('Pointer');
    const placement = isUnderFinger && isByPointer ? 'top' : values.tooltipPlacement;
    const { x, y } = placeTooltip(placement, content, stage, anchor, pointer);
    this.#x.value = x - content.minX;
    this.#y.value = y - content.minY;
  }

  hide(): void {
    if (this.#root) this.control.node.scene.service(Mirror).remove(this.#root);
    this.#overlay.hide();
    this.#root = null;
  }

  #show(content: string | Child, room: number): ScopeNode {
    if (this.#root && this.#shown[0] === content && this.#shown[1] === room) return this.#root;
    const { scene, owner } = this.control.node;
    const children = typeof content === 'string' ? Bubble({ text: content, room }) : content;
    const root = this.#overlay.show(Group({ x: this.#x, y: this.#y, children }), owner);
    if (root !== this.#root) scene.service(Mirror).add(root).element.setAttribute('role', 'tooltip');
    this.#shown = [content, room];
    return (this.#root = root);
  }
}
