import {
  Color,
  computed,
  Control,
  DefaultTextStyle,
  Group,
  Shape,
  signal,
  stated,
  Viewport,
  type ColorLike,
  type Signal,
} from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { FONT, palette, theme, themed } from '../gallery/theme.js';
import { button, readout } from '../gallery/toolbar.js';
import { Camera, MOST_ZOOM } from './world-map/camera.js';
import { loadWorld, type Country, type World } from './world-map/countries.js';

export const about: About = {
  title: 'World map',
  summary:
    'Each country is one path. Point at one, click to fly to it, drag to pan, and scroll or pinch to zoom.',
  group: 'Showcase',
  order: 10,
  credit: 'Made with Natural Earth (public domain), from the world-atlas package, projected by d3-geo.',
};

const sea = themed('#e6f0fa', '#1b2436');
const grid = themed('#cddcee', '#27334b');
const land = palette.map((hue) => computed(() => Color.lerp(hue.value, theme.surface.value, 0.5)));

function WorldMap({ world, camera, named }: { world: World; camera: Camera; named: Signal<string> }) {
  const pointed = signal<Country | null>(null);
  return (
    <Viewport
      role="application"
      label="World map"
      description="Arrow keys pan; plus and minus zoom."
      pan={camera.pan}
      zoom={camera.zoom}
      minZoom={1}
      maxZoom={MOST_ZOOM}
      limits={camera.view}
      momentum
      onResize={(size) => (camera.size.value = size)}
      onClick={() => camera.reset()}
    >
      <Group x={() => camera.origin.value.x} y={() => camera.origin.value.y} scale={camera.fit}>
        <Shape path={world.ocean} fill={sea} />
        <Shape path={world.graticule} stroke={grid} strokeWidth={0} />
        {world.countries.map((country) => (
          <Control
            cursor="pointer"
            tooltip={country.name}
            tooltipDelay={0}
            tooltipPlacement="followPointer"
            onPointerEnter={() => ([pointed.value, named.value] = [country, country.name])}
            onPointerLeave={() => (pointed.value = null)}
            onClick={() => camera.show(country.mainland)}
          >
            <Shape
              path={country.path}
              fill={stated<ColorLike>({ normal: land[country.shade], highlighted: palette[country.shade] })}
            />
          </Control>
        ))}
        <Shape path={world.borders} stroke={theme.surface} strokeWidth={0} />
        <Shape path={() => pointed.value?.path ?? ''} stroke={theme.text} strokeWidth={0} />
      </Group>
    </Viewport>
  );
}

export async function start({ mount, toolbar, stopped }: DemoContext) {
  const world = await loadWorld(stopped);
  const camera = new Camera(world.bounds);
  // A finger shows no tooltip, so the toolbar names the country too.
  const named = signal('–');
  toolbar.append(
    button('Zoom in', () => camera.zoomBy(2)),
    button('Zoom out', () => camera.zoomBy(0.5)),
    button('Whole world', () => camera.reset()),
    readout('Zoom', () => `${camera.zoom.value.toFixed(1)}×`),
    readout('Country', () => named.value),
  );
  await mount(
    <DefaultTextStyle fontFamily={FONT}>
      <WorldMap world={world} camera={camera} named={named} />
    </DefaultTextStyle>,
  );
  return () => camera.stop();
}
