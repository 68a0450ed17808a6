import {
  animated,
  Box,
  Brush,
  Circle,
  ClipRect,
  Color,
  Column,
  computed,
  Control,
  DefaultTextStyle,
  HSLColor,
  Layer,
  Rect,
  RoundRect,
  Row,
  Scale,
  Show,
  signal,
  Spacer,
  spring,
  stated,
  Text,
  tween,
  type BoxAlignment,
  type Child,
  type ReadonlySignal,
  type Signal,
} from 'drawscope';
import type { About } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';

export const about: About = {
  title: 'Bank card',
  summary:
    'Rows, columns and boxes, without a single coordinate. Click the card to turn it, or pick a colour.',
  group: 'Text and layout',
  order: 0,
};

const COLORS = { Blue: '#004ee0', Green: '#008559', Orange: '#d63e00', Pink: '#d1005b', Violet: '#6200ea' };
const HOLDER = 'A. CARDHOLDER';

/** The card is designed 400 wide, and `u` scales a length to its real width. */
const cardWidth = signal(400);
const u = (length: number) => () => (length * cardWidth.value) / 400;

function Disc(props: {
  base: ReadonlySignal<Color>;
  saturation: number;
  width: `${number}%`;
  at: BoxAlignment;
}) {
  return (
    <Box width={props.width} aspectRatio={1} alignSelf={props.at}>
      <Scale x={2.1}>
        <Circle fill={() => HSLColor.from(props.base.value).withSaturation(props.saturation)} />
      </Scale>
    </Box>
  );
}

function Face({ base, children }: { base: ReadonlySignal<Color>; children: Child }) {
  return (
    <ClipRect cornerRadius={u(20)}>
      <Box width="fill" aspectRatio={1.586} onResize={({ width }) => (cardWidth.value = width)}>
        <Rect fill={base} />
        <Disc base={base} saturation={0.75} width="52%" at="bottomStart" />
        <Disc base={base} saturation={0.5} width="36%" at="topStart" />
        {children}
      </Box>
    </ClipRect>
  );
}

function Field({ label, value, at }: { label: string; value: string; at?: BoxAlignment }) {
  return (
    <Column alignSelf={at} gap={u(3)} alignment={at?.endsWith('End') ? 'end' : 'start'}>
      <Text text={label} fontSize={u(10)} letterSpacing={u(1.2)} alpha={0.8} />
      <Text text={value} fontSize={u(16)} fontWeight="bold" letterSpacing={u(0.6)} />
    </Column>
  );
}

function Dots() {
  return (
    <Row gap={u(6)}>
      {[1, 2, 3, 4].map(() => (
        <Circle radius={u(4.5)} fill="white" />
      ))}
    </Row>
  );
}

function Front() {
  return (
    <Box width="fill" height="fill" padding={u(26)}>
      <Field label="CARD HOLDER" value={HOLDER} at="topStart" />
      <Field label="TYPE" value="DEBIT" at="topEnd" />
      <Row width="fill" alignSelf="center" alignment="center" arrangement="spaceBetween">
        <Dots />
        <Dots />
        <Dots />
        <Text text="4242" fontSize={u(26)} fontWeight="bold" letterSpacing={u(2)} />
      </Row>
      <Field label="EXPIRES" value="08/31" at="bottomStart" />
      <Row alignSelf="bottomEnd">
        <Text text="drawscope" fontSize={u(22)} fontWeight="bold" fontStyle="italic" />
      </Row>
    </Box>
  );
}

function Back() {
  return (
    <Column width="fill" height="fill">
      <Spacer height="13%" />
      <Rect height={u(46)} fill={Brush.verticalGradient(['#23252e', '#101116'])} />
      <Column width="fill" weight={1} padding={u(26)} arrangement="spaceBetween">
        <Row width="fill" padding={u(10)} alignment="baseline">
          <RoundRect cornerRadius={u(6)} fill="#f6f4ee" />
          <Text text="A. Cardholder" fontSize={u(16)} fontStyle="italic" fill="#4a4e60" />
          <Spacer />
          <Text text="CVC 123" fontSize={u(13)} fontWeight="bold" fill="#1a1d2b" />
        </Row>
        <Text text="A specimen, drawn from layout nodes. It buys nothing." fontSize={u(12)} alpha={0.85} />
      </Column>
    </Column>
  );
}

function Swatch({ name, color, chosen }: { name: string; color: string; chosen: Signal<string> }) {
  const isChosen = computed(() => chosen.value === color);
  const scale = animated(() => (isChosen.value ? 0.72 : 1), spring({ dampingRatio: 0.5, stiffness: 600 }));
  return (
    <Control
      role="button"
      label={name}
      selected={isChosen}
      cursor="pointer"
      onClick={() => (chosen.value = color)}
    >
      <Box width={44} height={44} padding={4}>
        <Circle
          radius={17}
          fill="transparent"
          strokeWidth={2}
          stroke={stated({ normal: color, selected: theme.text })}
        />
        <Scale x={scale}>
          <Circle radius={17} fill={color} />
        </Scale>
      </Box>
    </Control>
  );
}

export default function BankCard() {
  const chosen = signal(COLORS.Blue);
  const base = animated(() => Color.from(chosen.value), tween({ duration: 500 }));
  const isTurned = signal(false);
  const angle = animated(() => (isTurned.value ? 180 : 0), spring({ stiffness: 90, dampingRatio: 0.7 }));
  const showsBack = computed(() => angle.value > 90);

  return (
    <Box width="fill" height="fill" padding={24} alignment="center">
      <Column maxWidth={({ size }) => Math.min(560, (size.height - 130) * 1.586)} gap={32} alignment="center">
        <Layer
          rotationY={() => angle.value - (showsBack.value ? 180 : 0)}
          cameraDistance={18}
          shadow={{ color: '#10132b66', blur: 24, y: 14 }}
        >
          <Control
            role="button"
            label="Turn the card over"
            cornerRadius={u(20)}
            cursor="pointer"
            onClick={() => (isTurned.value = !isTurned.value)}
          >
            <DefaultTextStyle fontFamily={FONT} fill="white">
              <Face base={base}>
                <Show when={showsBack} fallback={<Front />}>
                  <Back />
                </Show>
              </Face>
            </DefaultTextStyle>
          </Control>
        </Layer>
        <Row gap={6}>
          {Object.entries(COLORS).map(([name, color]) => (
            <Swatch name={name} color={color} chosen={chosen} />
          ))}
        </Row>
      </Column>
    </Box>
  );
}
