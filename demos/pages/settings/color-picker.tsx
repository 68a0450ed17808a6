// A colour picker: one custom control, two restyled sliders and a radio group.
import {
  Brush,
  Circle,
  Column,
  Control,
  HSVColor,
  RoundRect,
  Row,
  Slider,
  stated,
  type ColorLike,
  type ControlHandle,
  type ControlKeyEvent,
  type ControlPointerEvent,
  type Prop,
  type Signal,
} from 'drawscope';

type Props = { color: Signal<HSVColor> };

const HUES = Brush.horizontalGradient(['#f00', '#ff0', '#0f0', '#0ff', '#00f', '#f0f', '#f00']);
const SHADE = Brush.verticalGradient(['transparent', 'black']);
const SWATCHES = {
  Indigo: '#4f5fe8',
  Teal: '#0e9aae',
  Green: '#2a9d62',
  Amber: '#f2a91c',
  Coral: '#ee5d40',
  Pink: '#d9448f',
};
const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const unit = (value: number) => Math.min(Math.max(value, 0), 1);
const percent = (value: number) => `${Math.round(value * 100)}%`;

function Knob({ cx = 0, cy = 0, fill }: { cx?: Prop<number>; cy?: Prop<number>; fill: Prop<ColorLike> }) {
  return [
    <Circle cx={cx} cy={cy} radius={11} fill="#0005" />,
    <Circle cx={cx} cy={cy} radius={8.5} fill={fill} stroke="white" strokeWidth={3} />,
  ];
}

function ShadeSquare({ color }: Props) {
  const set = (saturation: number, value: number) =>
    (color.value = color.value.withSaturation(unit(saturation)).withValue(unit(value)));
  const pick = ({ x, y, control }: ControlPointerEvent) =>
    set(x / control.size.width, 1 - y / control.size.height);
  function nudge({ key, shiftKey, pass }: ControlKeyEvent) {
    if (!STEPS[key]) return pass();
    const [across, up] = STEPS[key].map((sign) => sign * (shiftKey ? 0.1 : 0.02));
    set(color.value.saturation + across, color.value.value + up);
  }

  return (
    <Control
      height={176}
      role="slider"
      label="Saturation and brightness"
      value={() => Math.round(color.value.saturation * 100)}
      aria={() => ({
        valuetext: `Saturation ${percent(color.value.saturation)}, brightness ${percent(color.value.value)}`,
      })}
      cursor="crosshair"
      cornerRadius={10}
      background={() => Brush.horizontalGradient(['white', new HSVColor(color.value.hue, 1, 1)])}
      touchAction="none"
      dragThreshold={0}
      onPointerDown={pick}
      onDrag={pick}
      onKeyDown={nudge}
    >
      <RoundRect cornerRadius={10} fill={SHADE} />
      <Knob
        cx={({ size }) => color.value.saturation * size.width}
        cy={({ size }) => (1 - color.value.value) * size.height}
        fill={() => color.value.withAlpha(1)}
      />
    </Control>
  );
}

/** One Tab stop, and arrow keys inside it, as radio buttons have. */
function Swatches({ color }: Props) {
  const swatches = Object.entries(SWATCHES).map(([name, css]) => ({
    name,
    hsv: HSVColor.from(css),
    ref: { current: null as ControlHandle | null },
  }));
  const chosen = () => swatches.findIndex(({ hsv }) => hsv.equals(color.value));
  function move(from: number, { key, pass }: ControlKeyEvent) {
    if (!STEPS[key]) return pass();
    const next = swatches.at((from + STEPS[key][0] - STEPS[key][1]) % swatches.length)!;
    color.value = next.hsv;
    next.ref.current?.focus();
  }

  return (
    <Control role="radiogroup" label="Presets">
      <Row width="fill" arrangement="spaceBetween">
        {swatches.map(({ name, hsv, ref }, i) => (
          <Control
            ref={ref}
            width={36}
            height={36}
            cornerRadius={18}
            role="radio"
            label={name}
            tooltip={name}
            tooltipPlacement="top"
            cursor="pointer"
            selected={() => chosen() === i}
            tabStop={() => Math.max(chosen(), 0) === i}
            stroke={() => (chosen() === i ? hsv : null)}
            strokeWidth={2}
            onClick={() => (color.value = hsv)}
            onKeyDown={(event) => move(i, event)}
          >
            <Circle radius={stated({ normal: 13, highlighted: 15 })} fill={hsv} />
          </Control>
        ))}
      </Row>
    </Control>
  );
}

export function ColorPicker({ color }: Props) {
  return (
    <Column width="fill" gap={12} alignment="stretch">
      <ShadeSquare color={color} />
      <Slider
        label="Hue"
        width="fill"
        max={359}
        step={1}
        value={() => Math.round(color.value.hue)}
        onChange={(hue) => (color.value = color.value.withHue(hue))}
        track={HUES}
        trackHeight={12}
        thumb={<Knob fill={() => new HSVColor(color.value.hue, 1, 1)} />}
      />
      <Swatches color={color} />
    </Column>
  );
}
