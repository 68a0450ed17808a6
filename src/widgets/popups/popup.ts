import type { ControlProps } from '../../input/control-props.js';
import { stableComponent } from '../../nodes/stable-component.js';
import { useWish, type AnchoredProps } from './anchored.js';
import { whileOpen, type OpenProps } from './open-state.js';
import { lookOf, usePanel, type PanelProps } from './panel.js';
import { Position } from './position.js';

/** The props of `Popup`. */
export interface PopupProps
  extends
    OpenProps,
    AnchoredProps,
    PanelProps,
    Pick<ControlProps, 'id' | 'ref' | 'role' | 'label' | 'aria'> {}

/**
 * Shows its children beside an anchor, above everything and outside every clip. The scene behind it stays in
 * use: a press there dismisses it and goes on, as do Escape and tabbing past its end.
 *
 * @example
 * <Button ref={button} label="Zoom" onClick={() => (open.value = !open.value)} />
 * <Popup open={open} anchor={button} padding={12}><Slider label="Zoom" value={zoom} /></Popup>
 */
export const Popup = /* @__PURE__ */ stableComponent<PopupProps>(function Popup(props, scope) {
  return whileOpen(props, scope, (dismiss) =>
    usePanel({
      modality: 'none',
      position: new Position(),
      wish: useWish('Popup', () => props.value),
      look: () => lookOf(props.value),
      control() {
        const { id, ref, role, label, aria } = props.value;
        return { id, ref, role: role ?? (label === undefined ? undefined : 'group'), label, aria };
      },
      dismiss,
    }),
  );
});
