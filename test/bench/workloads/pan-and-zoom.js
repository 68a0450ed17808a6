import { geoNaturalEarth1, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import { HEIGHT, iconPaths, WIDTH } from './common.js';

const DEEPEST_ZOOM = 16;

/** Paths under a camera that zooms in and out again, panning all the while. */
function sweep(shapes, hasBorders) {
  return {
    scene: 'paths',
    count: shapes.length,
    isBusy: true,
    isSweep: true,
    shapes,
    hasBorders,
    camera: { x: 0, y: 0, scale: 1 },
    advance(_frame, progress) {
      const scale = DEEPEST_ZOOM ** (1 - Math.abs(1 - 2 * progress));
      const x = WIDTH / 2 + 60 * Math.sin(progress * Math.PI) + 30 * Math.sin(progress * 4 * Math.PI);
      const y = HEIGHT / 2 - 190 * Math.sin(progress * Math.PI);
      this.camera = { x: WIDTH / 2 - x * scale, y: HEIGHT / 2 - y * scale, scale };
    },
  };
}

/** The countries of the world at 1:50m, filled, with borders one pixel wide at any zoom. */
export async function map() {
  const atlas = await (await fetch('/node_modules/world-atlas/countries-50m.json')).json();
  const world = feature(atlas, atlas.objects.countries);
  const path = geoPath(geoNaturalEarth1().fitSize([WIDTH, HEIGHT], world));
  const shapes = world.features.map((country, i) => {
    const bounds = path.bounds(country).flat();
    return { path: path(country), x: 0, y: 0, scale: 1, color: (i * 37) & 255, bounds };
  });
  return sweep(shapes, true);
}

/** A wall of 2,000 different icons. */
export async function icons() {
  const shapes = (await iconPaths(2000)).map((path, i) => {
    const [x, y] = [10 + (i % 60) * 21, 3 + Math.floor(i / 60) * 21];
    return { path, x, y, scale: 0.75, color: (i * 37) & 255, bounds: [x, y, x + 18, y + 18] };
  });
  return sweep(shapes, false);
}
