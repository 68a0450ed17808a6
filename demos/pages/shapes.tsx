import { Arc, Circle, Inset, Line, Oval, Points, Rect, RoundRect, Shape, Translate } from 'drawscope';
import type { About } from '../gallery/demo.js';
import { theme } from '../gallery/theme.js';

export const about: About = {
  title: 'Shapes',
  summary: 'The basic shapes. Each fills the drawing area that it is given, unless told otherwise.',
  group: 'Drawing',
  order: 0,
};

const SIZE = 100;
const PITCH = 112;
const ZIGZAG = new Float32Array([4, 66, 20, 8, 36, 60, 52, 20, 68, 50]);
const pen = { strokeWidth: 8, strokeCap: 'round', strokeJoin: 'round' } as const;

const SHAPES = [
  <Rect fill={theme.accent} />,
  <RoundRect cornerRadius={20} fill={theme.teal} />,
  <Circle fill={theme.green} />,
  <Oval y={14} height={44} fill={theme.amber} />,
  <Arc startAngle={30} sweepAngle={300} useCenter fill={theme.coral} />,
  <Arc startAngle={135} sweepAngle={270} stroke={theme.pink} {...pen} />,
  <Line x1={4} y1={68} x2={68} y2={4} stroke={theme.violet} {...pen} />,
  <Points points={ZIGZAG} mode="polygon" stroke={theme.accent} {...pen} />,
  <Shape path="M36 0 58 70 0 27h72L14 70z" fillRule="evenOdd" fill={theme.teal} />,
];

export default function Shapes() {
  return SHAPES.map((shape, i) => (
    <Translate x={((i % 3) - 1) * PITCH} y={(Math.floor(i / 3) - 1) * PITCH}>
      <Inset
        horizontal={({ size }) => (size.width - SIZE) / 2}
        vertical={({ size }) => (size.height - SIZE) / 2}
      >
        <RoundRect cornerRadius={16} fill={theme.raised} />
        <Inset all={14}>{shape}</Inset>
      </Inset>
    </Translate>
  ));
}
