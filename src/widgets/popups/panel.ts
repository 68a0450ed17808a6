// What popups, dialogs and lists share: a themed surface over the whole scene.
import { computed } from '@preact/signals-core';
import type { ColorLike } from '../../color/parse-color.js';
import type { ControlProps } from '../../input/control-props.js';
import { Control } from '../../input/control.js';
import type { ControlEvent } from '../../input/events.js';
import type { Modality } from '../../input/overlay/popup-stack.js';
import { openPortal } from '../../input/overlay/portal.js';
import { Box, type BoxProps } from '../../layout/box.js';
import { Group } from '../../nodes/group.js';
import { Layer } from '../../nodes/layer.js';
import { RoundRect } from '../../nodes/round-rect.js';
import type { Brush } from '../../paint/brush.js';
import { effect } from '../../reactive/lifecycle.js';
import { requireOwner } from '../../reactive/owner.js';
import type { Child, Prop } from '../../scene/description.js';
import type { SceneFragment } from '../../scene/fragment.js';
import { readProp } from '../../scene/read-prop.js';
import { given } from '../props.js';
import { themed } from '../theme.js';
import type { DismissReason } from './open-state.js';
import type { Position, Wish } from './position.js';

/** How a popup or dialog is sized and looks. It lays its children out as a `Box` does. */
export interface PanelProps extends Pick<
  BoxProps,
  'width' | 'height' | 'minWidth' | 'maxWidth' | 'minHeight' | 'maxHeight' | 'padding'
> {
  /** Default: the theme's `surfaceColor`. With null there is no surface, border or shadow. */
  background?: Prop<ColorLike | Brush | null>;
  /** Default: the theme's. */
  cornerRadius?: Prop<number>;
  /** What it shows. It is mounted on opening and removed on closing. */
  children?: Child;
}

interface PanelSettings {
  readonly modality: Modality;
  readonly position: Position;
  /** These three are tracked. */
  wish(): Wish;
  look(): PanelProps;
  control(): ControlProps;
  dismiss(reason: DismissReason): void;
}

/** Keeps the wheel from the scene behind, and leaves it to the page. */
const leaveToPage = (event: ControlEvent): void => event.pass();

function backdrop({ modality, dismiss }: PanelSettings): Child {
  const isModal = modality === 'modal';
  return Control({
    width: 'fill',
    height: 'fill',
    cache: false,
    background: isModal ? themed('scrimColor') : undefined,
    onWheel: leaveToPage,
    // A finger on a dialog's scrim may only be scrolling the page.
    onPointerDown: ({ pointerType }) => (isModal && pointerType === 'touch') || dismiss('outside'),
    onClick: ({ pointerType }) => isModal && pointerType === 'touch' && dismiss('outside'),
  });
}

function surface({ background, cornerRadius }: PanelProps, elevation: number): Child {
  const fill = background === undefined ? themed('surfaceColor') : background;
  return (scope) =>
    readProp(fill, scope) !== null && [
      Layer({ shadow: elevation, children: RoundRect({ cornerRadius, fill }) }),
      RoundRect({
        x: 0.5,
        y: 0.5,
        width: ({ size }) => size.width - 1,
        height: ({ size }) => size.height - 1,
        cornerRadius,
        stroke: themed('trackColor'),
      }),
    ];
}

/** Shows a panel for as long as the component that calls it is mounted. */
export function usePanel(settings: PanelSettings): void {
  const owner = requireOwner('usePanel') as SceneFragment<unknown>;
  const { scene, childArea: scope } = owner;
  const { modality, position } = settings;
  const wish = computed(() => {
    try {
      return settings.wish();
    } catch (error) {
      return error as Error;
    }
  });
  // Apart from the wish, so that the panel is not described again each time that it moves.
  const fault = computed(() => (wish.value instanceof Error ? wish.value : null));

  function place(): void {
    const now = wish.peek();
    if (!(now instanceof Error)) position.update(scene, now, scope.layoutDirection === 'rtl');
  }

  function panel(): Child {
    if (fault.value) throw fault.value;
    const { background, cornerRadius = themed('cornerRadius'), children, ...sizing } = settings.look();
    return Control({
      foreground: themed('textColor'),
      focusRing: false,
      highlightOnHover: false,
      cache: false,
      onWheel: leaveToPage,
      ...given(settings.control()),
      children: Box({
        ...given(sizing),
        layoutDirection: () => scope.layoutDirection,
        onResize(size) {
          position.size = size;
          place();
        },
        children: [surface({ background, cornerRadius }, modality === 'modal' ? 16 : 6), children],
      }),
    });
  }

  openPortal(owner, {
    modality,
    children: [
      modality !== 'none' && backdrop(settings),
      Group({ x: position.x, y: position.y, children: panel }),
    ],
    cover: () => position.box,
    anchor: () => position.node,
    keeps: (point) => position.keeps(point),
    dismiss: settings.dismiss,
    place,
  });
  effect(() => {
    void [wish.value, scope.layoutDirection];
    scene.afterUpdate(place);
  });
}

const LOOK_PROPS = [
  'width',
  'height',
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
  'padding',
  'background',
  'cornerRadius',
  'children',
] as const;

/** Those of a widget's props that are a panel's, and are given. */
export function lookOf(props: PanelProps): PanelProps {
  return given(Object.fromEntries(LOOK_PROPS.map((name) => [name, props[name]])));
}
