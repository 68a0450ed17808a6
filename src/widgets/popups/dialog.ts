import type { ControlProps } from '../../input/control-props.js';
import { stableComponent } from '../../nodes/stable-component.js';
import type { Prop } from '../../scene/description.js';
import { whileOpen, type OpenProps } from './open-state.js';
import { lookOf, usePanel, type PanelProps } from './panel.js';
import { Position } from './position.js';

/** The props of `Dialog`. */
export interface DialogProps
  extends OpenProps, PanelProps, Pick<ControlProps, 'id' | 'ref' | 'label' | 'description' | 'onKeyDown'> {
  /** With `'alertdialog'`, screen readers announce it as urgent. Default `'dialog'`. */
  role?: Prop<'dialog' | 'alertdialog'>;
}

/** The least room between a dialog and the edge of the stage. */
const MARGIN = 8;

/**
 * A modal panel in the middle of the stage. It takes the focus and keeps Tab inside, blocks the scene behind
 * it, is dismissed by Escape or a press outside, and then gives the focus back.
 *
 * @example
 * <Dialog open={open} label="Delete the file?">
 *   <Row gap={8}><Button label="Cancel" onClick={close} /><Button label="Delete" onClick={remove} /></Row>
 * </Dialog>
 */
export const Dialog = /* @__PURE__ */ stableComponent<DialogProps>(function Dialog(props, scope) {
  return whileOpen(props, scope, (dismiss) =>
    usePanel({
      modality: 'modal',
      position: new Position(),
      wish: () => ({ anchor: null, placement: 'bottom' }),
      look: () => ({
        padding: 20,
        maxWidth: ({ size }) => size.width - MARGIN * 2,
        maxHeight: ({ size }) => size.height - MARGIN * 2,
        ...lookOf(props.value),
      }),
      control() {
        const { id, ref, role = 'dialog', label, description, onKeyDown } = props.value;
        return {
          id,
          ref,
          role,
          label,
          description,
          onKeyDown,
          aria: { modal: true },
          focusable: true,
          tabStop: false,
        };
      },
      dismiss,
    }),
  );
});
