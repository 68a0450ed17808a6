import { Brush, Circle, Layer, RoundRect, signal, type BlendMode } from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { checkbox, slider } from '../gallery/toolbar.js';
import { Tiles } from './drawing/tiles.js';

export const about: About = {
  title: 'Blend modes',
  summary:
    'All 29, with a circle blended onto a square. A shape affects only the pixels it covers; a layer, all of them.',
  group: 'Drawing',
  order: 2,
};

const MODES = (
  'clear src dst srcOver dstOver srcIn dstIn srcOut dstOut srcAtop dstAtop xor plus modulate screen overlay darken ' +
  'lighten colorDodge colorBurn hardLight softLight difference exclusion multiply hue saturation color luminosity'
).split(' ') as BlendMode[];

const destination = Brush.verticalGradient(['#45cbe0', '#3340c0'], { relativeTo: 'shape' });
const source = Brush.horizontalGradient(['#ffc14d', '#e8386d'], { relativeTo: 'shape' });

export async function start({ mount, toolbar }: DemoContext) {
  const opacity = signal(100);
  const isLayer = signal(false);
  toolbar.append(slider('Opacity', opacity, 0, 100), checkbox('Blend as a layer', isLayer));

  const tile = (blendMode: BlendMode) => {
    const finish = { blendMode, alpha: () => opacity.value / 100 };
    const circle = { cx: 60, cy: 60, radius: 29, fill: source };
    return (
      // The outer layer keeps the tile's own background out of the blend.
      <Layer>
        <RoundRect x={12} y={12} width={54} height={54} cornerRadius={8} fill={destination} />
        {() =>
          isLayer.value ? (
            <Layer {...finish}>
              <Circle {...circle} />
            </Layer>
          ) : (
            <Circle {...circle} {...finish} />
          )
        }
      </Layer>
    );
  };
  await mount(<Tiles tiles={Object.fromEntries(MODES.map((mode) => [mode, tile(mode)]))} />);
}
