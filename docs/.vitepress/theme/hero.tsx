// The home page's picture: petals that turn slowly, and open when pressed.
import {
  animated,
  Brush,
  Circle,
  Control,
  Group,
  onFrame,
  PathEffect,
  prefersReducedMotion,
  Shape,
  signal,
  spring,
} from 'drawscope';

const PETAL = 'M0 0C46-34 46-96 0-132C-46-96-46-34 0 0z';
const COLORS = ['#5b6cf0', '#2f8fe6', '#14b0c6', '#35b877', '#f2b223', '#f2684a', '#e8509c', '#9a5ce8'];
const DOTS = PathEffect.dash([0, (Math.PI * 2 * 188) / 96], 0);

export default function Hero() {
  const angle = signal(0);
  const isOpen = signal(false);
  const spread = animated(() => (isOpen.value ? 1 : 0), spring({ stiffness: 120, dampingRatio: 0.45 }));
  onFrame((dt) => {
    if (!prefersReducedMotion()) angle.value += dt / 120;
  });
  return (
    <Control
      role="button"
      label="Open the flower"
      cursor="pointer"
      onClick={() => (isOpen.value = !isOpen.value)}
    >
      <Circle
        radius={188}
        fill="transparent"
        stroke="#8f96b0"
        strokeWidth={3}
        strokeCap="round"
        pathEffect={DOTS}
      />
      <Group x={200} y={200} rotation={angle}>
        {COLORS.map((color, i) => (
          <Group rotation={i * 45}>
            <Group
              y={() => -4 - spread.value * 44}
              rotation={() => spread.value * 38}
              scale={() => 1.25 - spread.value * 0.25}
            >
              <Shape
                path={PETAL}
                fill={Brush.verticalGradient([color, `${color}55`], { relativeTo: 'shape' })}
                stroke={color}
                strokeJoin="round"
              />
            </Group>
          </Group>
        ))}
      </Group>
    </Control>
  );
}
