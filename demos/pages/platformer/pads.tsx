import { Box, Circle, Control, Row, Shape, Spacer, type Signal } from 'drawscope';

export type Pads = Record<'left' | 'right' | 'jump', Signal<boolean>>;

const ARROWS = { left: 'M38 18 18 32 38 46z', right: 'M26 18 46 32 26 46z', jump: 'M18 40 32 20 46 40z' };

/** Buttons for fingers. Each signal of `held` is true while its button is pressed. */
export function TouchPads({ held }: { held: Pads }) {
  const pad = (name: keyof Pads) => (
    <Control
      width={64}
      height={64}
      touchAction="none"
      onPointerDown={() => (held[name].value = true)}
      onPointerUp={() => (held[name].value = false)}
      onPointerCancel={() => (held[name].value = false)}
    >
      <Circle fill="#23203a" alpha={() => (held[name].value ? 0.8 : 0.45)} />
      <Shape path={ARROWS[name]} fill="white" />
    </Control>
  );
  return (
    <Box width="fill" height="fill" padding={12} alignment="bottomCenter">
      <Row width="fill" gap={12}>
        {pad('left')}
        {pad('right')}
        <Spacer />
        {pad('jump')}
      </Row>
    </Box>
  );
}
