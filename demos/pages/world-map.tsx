import { Color, computed, Group, Shape, signal, type Point, type ReadonlySignal } from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { palette, theme, themed } from '../gallery/theme.js';
import { button, readout } from '../gallery/toolbar.js';
import { Camera } from './world-map/camera.js';
import { loadWorld, type Country, type World } from './world-map/countries.js';
import { listen } from './world-map/gestures.js';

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

interface WorldMapProps {
  world: World;
  camera: Camera;
  pointed: ReadonlySignal<Country | undefined>;
}

function WorldMap({ world, camera, pointed }: WorldMapProps) {
  return (
    <Group
      x={({ center }) => center.x - camera.center.value.x}
      y={({ center }) => center.y - camera.center.value.y}
      pivot={camera.center}
      scale={({ size }) => camera.scale(size)}
    >
      <Shape path={world.ocean} fill={sea} />
      <Shape path={world.graticule} stroke={grid} strokeWidth={0} />
      {world.countries.map((country, index) => (
        <Shape
          id={index}
          path={country.path}
          fill={() => (pointed.value === country ? palette : land)[country.shade].value}
        />
      ))}
      <Shape path={world.borders} stroke={theme.surface} strokeWidth={0} />
      <Shape path={() => pointed.value?.path ?? ''} stroke={theme.text} strokeWidth={0} />
    </Group>
  );
}

export async function start({ mount, toolbar, stopped }: DemoContext) {
  const world = await loadWorld(stopped);
  const camera = new Camera(world.bounds);
  const pointed = signal<Country>();
  toolbar.append(
    button('Zoom in', () => zoom(2)),
    button('Zoom out', () => zoom(0.5)),
    button('Whole world', () => camera.reset()),
    readout('Zoom', () => `${(1 / camera.span.value).toFixed(1)}×`),
    readout('Country', () => pointed.value?.name ?? '–'),
  );
  const stage = await mount(<WorldMap world={world} camera={camera} pointed={pointed} />);

  function countryAt(point: Point | null): Country | undefined {
    const node = point && stage.hitTest(point.x, point.y);
    if (typeof node?.id === 'number') return world.countries[node.id];
    // A border was hit, or the sea: look just beside it.
    const beside = point && stage.hitTest(point.x + 1.5, point.y + 1.5)?.id;
    return typeof beside === 'number' ? world.countries[beside] : undefined;
  }

  function zoom(factor: number, { x, y } = { x: stage.width / 2, y: stage.height / 2 }) {
    camera.zoomBy(factor, { x: x - stage.width / 2, y: y - stage.height / 2 }, stage);
  }

  listen(stage.canvas, {
    hover(point) {
      pointed.value = countryAt(point);
      stage.canvas.style.cursor = pointed.value ? 'pointer' : 'grab';
    },
    tap(point) {
      pointed.value = countryAt(point);
      if (pointed.value) camera.show(pointed.value.mainland, stage);
      else camera.reset();
    },
    pan: (dx, dy) => camera.panBy(dx, dy, stage),
    zoom,
  });
  stage.canvas.role = 'application';
  stage.canvas.ariaLabel = 'World map. Arrow keys pan; plus and minus zoom.';

  return () => camera.stop();
}
