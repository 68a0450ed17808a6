import {
  Circle,
  ClipPath,
  ClipRect,
  ColorFilter,
  Image,
  Layer,
  Path,
  PathEffect,
  Rect,
  Rotate,
  RoundRect,
  Shape,
} from 'drawscope';
import type { PathOperation } from 'drawscope';
import type { About } from '../gallery/demo.js';
import { theme } from '../gallery/theme.js';
import { LANDSCAPE } from './drawing/art.js';
import { seconds, Tiles } from './drawing/tiles.js';

export const about: About = {
  title: 'Effects',
  summary: 'Path effects, booleans, clips and layers, all drawn anew on every frame.',
  group: 'Drawing',
  order: 3,
};

/** Ten corners about the middle of a tile, every other one at `inner`. */
const star = (inner: number) =>
  Path.parse(
    `M${Array.from({ length: 10 }, (_, i) => {
      const [radius, angle] = [i % 2 ? inner : 40, (i * Math.PI) / 5];
      return [50 + Math.sin(angle) * radius, 52 - Math.cos(angle) * radius];
    }).join(' ')}z`,
  );

const STAR = star(18);
const SQUARE = 'M16 16h48v48H16z';
const HEART = 'M50 82C10 56 12 22 34 22c8 0 13 5 16 12 3-7 8-12 16-12 22 0 24 34-16 60z';
const CHEVRON = 'M0-6h9l7 6-7 6H0l7-6z';
const pen = { strokeWidth: 5, strokeCap: 'round', strokeJoin: 'round' } as const;
const photo = <Image src={LANDSCAPE} fit="cover" />;
const card = (
  <ClipRect x={18} y={24} width={64} height={52} cornerRadius={8}>
    {photo}
  </ClipRect>
);
const pair = [
  <Circle cx={38} radius={24} fill={theme.coral} />,
  <Circle cx={62} radius={24} fill={theme.accent} />,
];

export default function Effects() {
  const time = seconds();
  /** Swings from 0 to 1 and back. */
  const swing = () => 0.5 - Math.cos(time.value * 1.6) / 2;
  const combined = (op: PathOperation) => {
    const disc = () => `M${34 + swing() * 10} 60a22 22 0 0 0 44 0a22 22 0 0 0-44 0z`;
    return (
      <Shape
        path={() => Path.combine(op, SQUARE, disc())}
        fill={theme.teal}
        stroke={theme.text}
        strokeWidth={1.5}
        strokeJoin="round"
      />
    );
  };
  // Lengths that divide the circle evenly leave no odd piece where it closes.
  const step = (Math.PI * 2 * 32) / 12;

  return (
    <Tiles
      tiles={{
        Dash: (
          <Circle
            radius={32}
            stroke={theme.accent}
            {...pen}
            pathEffect={() => PathEffect.dash([step - 9, 9], time.value * 20)}
          />
        ),
        Corner: (
          <Shape
            path={STAR}
            stroke={theme.amber}
            {...pen}
            pathEffect={() => PathEffect.corner(swing() * 14)}
          />
        ),
        Stamped: (
          <Circle
            radius={32}
            stroke={theme.green}
            pathEffect={() => PathEffect.stamped(CHEVRON, step, time.value * -20, 'morph')}
          />
        ),
        Trim: (
          <Shape
            path={HEART}
            stroke={theme.pink}
            {...pen}
            pathEffect={() => PathEffect.trim(0, swing() * 1.2)}
          />
        ),
        Interpolate: <Shape path={() => Path.lerp(STAR, star(40), swing())} fill={theme.violet} />,
        Union: combined('union'),
        Intersect: combined('intersect'),
        Difference: combined('difference'),
        Xor: combined('xor'),
        'Clip to a path': <ClipPath path={HEART}>{photo}</ClipPath>,
        'Clip a hole': (
          <Rotate degrees={() => time.value * 25}>
            <ClipPath path={star(20)} op="difference">
              <Circle radius={45} fill={theme.amber} />
            </ClipPath>
          </Rotate>
        ),
        'Group alpha': [
          <Rect y={46} height={8} fill={theme.muted} />,
          <Layer alpha={() => 0.4 + swing() * 0.6}>{pair}</Layer>,
        ],
        Blur: <Layer blur={() => swing() * 9}>{pair}</Layer>,
        Elevation: (
          <Layer shadow={() => 2 + swing() * 12}>
            <RoundRect x={22} y={22} width={56} height={52} cornerRadius={10} fill="white" />
          </Layer>
        ),
        'Colour filter': <Layer colorFilter={() => ColorFilter.saturation(swing() * 1.4)}>{card}</Layer>,
        '3D': (
          <Layer rotationY={() => Math.sin(time.value) * 55} cameraDistance={2}>
            {card}
          </Layer>
        ),
      }}
    />
  );
}
