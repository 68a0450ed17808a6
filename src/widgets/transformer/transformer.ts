import { computed, type ReadonlySignal } from '@preact/signals-core';
import { AffineTransform } from '../../geometry/affine-transform.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlHandlers } from '../../input/control-props.js';
import { Control } from '../../input/control.js';
import type { ControlDragEvent, ControlKeyEvent } from '../../input/events.js';
import { useControl } from '../../input/stated.js';
import { liveNode } from '../../layout/node-space.js';
import { Shape } from '../../nodes/shape.js';
import { Show } from '../../nodes/show.js';
import { stableComponent } from '../../nodes/stable-component.js';
import { Transform } from '../../nodes/transform.js';
import { onCleanup } from '../../reactive/lifecycle.js';
import { component, type Child } from '../../scene/description.js';
import { UNMEASURED } from '../../scene/flags.js';
import { defineScope, type ScopeProps } from '../../scene/kind.js';
import type { SceneNode } from '../../scene/node.js';
import { readProp } from '../../scene/read-prop.js';
import { joinHandlers } from '../handlers.js';
import { given } from '../props.js';
import { themed } from '../theme.js';
import { Editor, type SelectionView } from './editor.js';
import type { FrameBox } from './frame-box.js';
import { framePathOf, keep, outline, resizeHandles, rotateHandle, type HandleContext } from './handles.js';
import { readSettings } from './settings.js';
import { useSight } from './sight.js';
import type { TransformerProps, TransformerTarget } from './transformer-props.js';

const HELP = 'Arrow keys move it. With Alt they resize it. Square brackets turn it.';
const LABELS = { width: 'Width', height: 'Height', rotation: 'Rotation' };
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const TURNS: Record<string, number> = { '[': -1, '{': -1, ']': 1, '}': 1 };

/** Counts neither in a layout nor in the bounds of what is around it. */
const Chrome = /* @__PURE__ */ defineScope<ScopeProps, object>({
  name: 'TransformerFrame',
  defaults: {},
  readers: {},
  setUp: (node) => void (node.flags |= UNMEASURED),
  measure: () => ({ fills: true }),
});

/** From stage pixels around the middle of the frame to the transformer's coordinates. */
function fromPixels({ selection, toStage }: SelectionView): AffineTransform {
  const { x, y } = selection.frame.center;
  return AffineTransform.translate(x, y).multiply(toStage.inverse());
}

/**
 * Handles that move, resize and turn one node or several. They keep their size under any zoom. It only reports
 * the change: apply that to your state, and the handles follow the nodes.
 *
 * @example
 * <Rect ref={node} x={() => box.value.x} y={() => box.value.y} width={80} height={50} />
 * <Transformer targets={node} onChange={({ changes }) => (box.value = changes[0])} />
 */
export const Transformer = /* @__PURE__ */ stableComponent<TransformerProps>(
  function Transformer(props, scope) {
    const checked = computed(() => readSettings(props.value, scope));
    // A bad prop is reported once, where the targets are read. It takes away the frame and leaves the children.
    const settings = computed(() => {
      try {
        return checked.value;
      } catch {
        return readSettings({ targets: null, enabled: false }, scope);
      }
    });
    const space = { current: null as SceneNode | null };
    const { sight, look } = useSight(
      () =>
        checked.value.isVisible
          ? readProp<TransformerTarget | readonly TransformerTarget[]>(props.value.targets, scope)
          : null,
      space,
    );
    const editor = new Editor({ look, rules: () => settings.value, listeners: () => props.value });
    let body: ControlHandle | null = null;
    const focus = (): unknown => body?.focus();

    /** Whether an event began on the frame, or on a control that is part of a target. */
    function isOnSelection(target: ControlHandle): boolean {
      const nodes = new Set(look()?.selection.targets.map(({ node }) => node));
      for (let node = liveNode('Transformer', 'target', target); node; node = node.host)
        if (nodes.has(node) || (nodes.size && node.host === space.current)) return true;
      return false;
    }

    function isInFrame({ control, start }: ControlDragEvent): boolean {
      const now = look();
      const point = now?.fromStage(control.toStage(start));
      if (!now || !point) return false;
      const { frame } = now.selection;
      const { x, y } = frame.along(point.subtract(frame.center));
      return Math.abs(x) <= frame.width / 2 && Math.abs(y) <= frame.height / 2;
    }

    /** Returns whether the key meant anything. */
    function press(event: ControlKeyEvent): boolean {
      const { key, altKey, ctrlKey, metaKey, target } = event;
      const { isMovable, isRotatable, handles } = settings.value;
      if (editor.grip.value) {
        if (key === 'Escape') editor.endDrag(true);
        else editor.modify(event);
        return true;
      }
      if ((event.native.target as Element).matches('input, textarea')) return false;
      // Some keyboards type brackets with AltGr, which looks like Control and Alt.
      if (metaKey || (ctrlKey && !altKey) || !isOnSelection(target)) return false;
      const [x, y] = ARROWS[key] ?? [0, 0];
      if (key in TURNS && isRotatable) editor.nudge('rotate', { x: TURNS[key], y: 0 }, event);
      else if (!x && !y) return false;
      else if (altKey && handles.length) editor.nudge({ x: Math.abs(x), y: Math.abs(y) }, { x, y }, event);
      else if (!altKey && isMovable) editor.nudge('move', { x, y }, event);
      else return false;
      return true;
    }

    const handlers: ControlHandlers = {
      onDragStart(event) {
        const canMove = settings.value.isMovable && (isOnSelection(event.target) || isInFrame(event));
        if (!canMove || !editor.startDrag('move', event)) event.pass();
        else if (!event.target.focused.value) focus();
      },
      onDrag: (event) => editor.drag(event),
      onDragEnd: ({ isCancelled }) => editor.endDrag(isCancelled),
      onKeyDown: (event) => press(event) || event.pass(),
      onKeyUp(event) {
        editor.modify(event);
        event.pass();
      },
    };

    const drawnFrame = (now: ReadonlySignal<SelectionView>): ReadonlySignal<FrameBox> =>
      computed(() =>
        now.value.selection.frame.seenThrough(now.value.toStage).atLeast(settings.value.handleSize * 2),
      );

    const Inside = component(function Inside({ drawn }: { drawn: ReadonlySignal<FrameBox> }) {
      body = useControl();
      // The targets have gone, and the control that held the drag with them.
      onCleanup(() => editor.endDrag(false));
      return Shape({ path: () => framePathOf(drawn.value), fill: 'transparent' });
    });

    function frameBody(now: ReadonlySignal<SelectionView>): Child {
      const drawn = drawnFrame(now);
      return () => {
        const {
          id,
          ref,
          label,
          description,
          focusRing,
          onFocus,
          onBlur,
          onClick,
          onDoubleClick,
          onContextMenu,
        } = props.value;
        return Control({
          role: 'application',
          label: label ?? 'Selection',
          description: description === undefined ? HELP : description,
          ...given({ id, ref, focusRing, onFocus, onBlur, onDoubleClick, onContextMenu }),
          onClick: onClick ?? keep,
          interactive: () => settings.value.isEnabled,
          cursor: () => (settings.value.isMovable ? 'move' : null),
          children: Inside({ drawn }),
        });
      };
    }

    function frameHandles(now: ReadonlySignal<SelectionView>): Child {
      const context: HandleContext = {
        editor,
        frame: computed(() => now.value.selection.frame),
        drawn: drawnFrame(now),
        color: (area) => readProp(props.value.color, area) ?? themed('accentColor')(),
        size: () => settings.value.handleSize,
        rules: () => settings.value,
        label: (name) => readProp(props.value.handleLabels, scope)?.[name] ?? LABELS[name],
        focus,
      };
      const names = computed(() => settings.value.handles.join());
      return [
        outline(context),
        () => (void names.value, resizeHandles(settings.peek().handles, context)),
        Show({ when: () => settings.value.isRotatable, children: rotateHandle(context) }),
      ];
    }

    const inPixels = (content: (now: ReadonlySignal<SelectionView>) => Child): Child =>
      Show({
        when: sight,
        render: (now) => Transform({ matrix: () => fromPixels(now.value), children: content(now) }),
      });
    const children = [
      Chrome({ ref: space, children: inPixels(frameBody) }),
      () => props.value.children,
      Chrome({ children: inPixels(frameHandles) }),
    ];

    return () =>
      Control({
        ...joinHandlers(props.value, handlers),
        highlightOnHover: false,
        cursor: () => (editor.grip.value === 'move' ? 'move' : null),
        children,
      });
  },
);
