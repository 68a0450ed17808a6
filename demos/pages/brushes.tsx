import {
  AffineTransform,
  Brush,
  Circle,
  RoundRect,
  Shape,
  Text,
  Vec,
  type Prop,
  type TileMode,
} from 'drawscope';
import type { About } from '../gallery/demo.js';
import { FONT } from '../gallery/theme.js';
import { LANDSCAPE } from './drawing/art.js';
import { seconds, Tiles } from './drawing/tiles.js';

export const about: About = {
  title: 'Brushes',
  summary: 'Gradients, images and composites, on fills and strokes. A moving gradient needs no texture.',
  group: 'Drawing',
  order: 1,
};

const SUNSET = ['#ffc14d', '#e04a94', '#4353dc'];
const HUES = [0, 60, 120, 180, 240, 300, 360].map((hue) => `hsl(${hue} 85% 60%)`);
const STRIPES = ['#ffc14d', '#ffc14d', '#4353dc', '#4353dc'].map(
  (color, i) => [Math.ceil(i / 2) / 2, color] as const,
);

const swatch = (fill: Prop<Brush>) => <RoundRect cornerRadius={14} fill={fill} />;

export default function Brushes() {
  const time = seconds();
  const orbit = (radius: number) =>
    new Vec(50 + Math.cos(time.value) * radius, 50 + Math.sin(time.value) * radius);
  const tiled = (tileMode: TileMode) =>
    swatch(() => Brush.radialGradient(SUNSET, { radius: 24 + Math.sin(time.value) * 6, tileMode }));
  const stripes = () => {
    const x = (time.value * 16) % 24;
    return Brush.linearGradient(STRIPES, {
      start: { x, y: 0 },
      end: { x: x + 12, y: 12 },
      tileMode: 'repeated',
    });
  };
  const pattern = () =>
    Brush.image(LANDSCAPE, {
      tileMode: 'mirror',
      transform: AffineTransform.rotate(time.value * 8, { x: 50, y: 50 }).scale(0.3),
    });

  return (
    <Tiles
      tiles={{
        Linear: swatch(() => Brush.linearGradient(SUNSET, { start: orbit(-60), end: orbit(60) })),
        Radial: swatch(() => Brush.radialGradient(SUNSET, { center: orbit(18), radius: 70 })),
        Sweep: <Circle radius={32} stroke={Brush.sweepGradient(HUES)} strokeWidth={16} />,
        'Hard stops': swatch(stripes),
        Clamp: tiled('clamp'),
        Repeated: tiled('repeated'),
        Mirror: tiled('mirror'),
        Decal: tiled('decal'),
        Image: swatch(pattern),
        Composite: (
          <Circle
            radius={42}
            fill={Brush.composite(
              Brush.sweepGradient(HUES),
              Brush.radialGradient(['white', 'transparent'], { radius: 42 }),
            )}
          />
        ),
        Stroke: (
          <Shape
            path="M16 66C24 6 44 14 50 50S76 94 84 34"
            stroke={Brush.horizontalGradient(SUNSET, { relativeTo: 'shape' })}
            strokeWidth={12}
            strokeCap="round"
          />
        ),
        Text: (
          <Text
            text="Aa"
            x={50}
            y={50}
            anchor="center"
            fontFamily={FONT}
            fontSize={60}
            fontWeight="bold"
            fill={Brush.linearGradient(SUNSET)}
          />
        ),
      }}
    />
  );
}
