import { BitmapMesh, ClipRect, ColorFilter, Draw, Image, Inset, Vertices } from 'drawscope';
import type { Child, DrawScope, FilterQuality } from 'drawscope';
import type { About } from '../gallery/demo.js';
import { theme } from '../gallery/theme.js';
import { BUBBLE, FRAME_SIZE, LANDSCAPE, slimeSheet } from './drawing/art.js';
import { seconds, Tiles } from './drawing/tiles.js';

export const about: About = {
  title: 'Images and meshes',
  summary: 'Fitting, sampling, sprite sheets, nine-slices and triangles. SVG stays sharp at any size.',
  group: 'Drawing',
  order: 4,
};

const [COLUMNS, ROWS] = [24, 4];
const rounded = (content: Child) => <ClipRect cornerRadius={14}>{content}</ClipRect>;
const frame = (index: number) => ({ x: index * FRAME_SIZE, y: 0, width: FRAME_SIZE, height: FRAME_SIZE });

export default function Images() {
  const time = seconds();
  const sheet = slimeSheet();
  const sampled = (quality: FilterQuality) => (
    <Inset all={18}>
      <Image src={sheet} sourceRect={frame(3)} fit="fill" filterQuality={quality} />
    </Inset>
  );
  const flag = () =>
    Array.from({ length: (COLUMNS + 1) * (ROWS + 1) }, (_, i) => {
      const [across, down] = [(i % (COLUMNS + 1)) / COLUMNS, Math.floor(i / (COLUMNS + 1)) / ROWS];
      return { x: 10 + across * 80, y: 22 + down * 54 + Math.sin(across * 7 - time.value * 4) * across * 7 };
    });
  const fan = () => [
    { x: 50 + Math.cos(time.value) * 14, y: 50 + Math.sin(time.value) * 14 },
    ...[0, 1, 2, 3].map((i) => ({ x: i % 3 ? 86 : 14, y: i < 2 ? 14 : 86 })),
  ];
  const crowd = ({ drawImage }: DrawScope) => {
    for (let i = 0; i < 16; i++) {
      const [x, y] = [9 + (i % 4) * 22, 9 + Math.floor(i / 4) * 22];
      const sourceRect = frame(Math.floor(time.value * 7 + i * 0.7) % 4);
      drawImage({ image: sheet, sourceRect, x, y, width: 16, filterQuality: 'none' });
    }
  };

  return (
    <Tiles
      tiles={{
        Contain: <Image src={LANDSCAPE} fit="contain" />,
        Cover: rounded(
          <Image
            src={LANDSCAPE}
            fit="cover"
            alignment={() => ({ x: 0.5 + Math.sin(time.value * 0.7) / 2, y: 0 })}
          />,
        ),
        'A part': rounded(
          <Image src={LANDSCAPE} sourceRect={{ x: 62, y: 28, width: 54, height: 54 }} fit="fill" />,
        ),
        Tinted: rounded(
          <Image
            src={LANDSCAPE}
            fit="cover"
            colorFilter={() => ColorFilter.tint(theme.teal.value, 'color')}
          />,
        ),
        Nearest: sampled('none'),
        Bilinear: sampled('low'),
        Bicubic: sampled('high'),
        'Sprite sheet': <Draw>{crowd}</Draw>,
        'Nine-slice': (
          <Inset
            horizontal={() => 17 + Math.sin(time.value * 1.5) * 9}
            vertical={() => 18 + Math.cos(time.value * 1.5) * 9}
          >
            <Image src={BUBBLE} nineSlice={{ left: 20, top: 16, right: 16, bottom: 24 }} />
          </Inset>
        ),
        Vertices: (
          <Vertices
            positions={fan}
            mode="triangleFan"
            indices={[0, 1, 2, 3, 4, 1]}
            colors={['white', '#ee5d40', '#ffc14d', '#45cbe0', '#9253e0']}
          />
        ),
        'Bitmap mesh': <BitmapMesh src={LANDSCAPE} columns={COLUMNS} rows={ROWS} positions={flag} />,
        Shrunk: [0, 1, 2].map((i) => (
          <Image src={LANDSCAPE} x={8 + [0, 0, 42][i]} y={[8, 70, 70][i]} width={[84, 36, 18][i]} />
        )),
      }}
    />
  );
}
