// Loads the countries and projects them, once, to paths in map units.
import { geoEqualEarth, geoGraticule10, geoPath, type GeoContext, type GeoPermissibleObjects } from 'd3-geo';
import { Bounds, Path } from 'drawscope';
import { feature, mesh, neighbors } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlasUrl from 'world-atlas/countries-50m.json?url';

export interface Country {
  name: string;
  path: Path;
  /** The box around its largest piece of land, which leaves out distant islands. */
  readonly mainland: Bounds;
  /** A small number that none of its neighbours has. */
  shade: number;
}

export interface World {
  bounds: Bounds;
  ocean: Path;
  graticule: Path;
  borders: Path;
  countries: Country[];
}

type Atlas = Topology<{ countries: GeometryCollection<{ name: string }> }>;

const projection = geoEqualEarth().translate([0, 0]).precision(0.02);

/** Straight into a path, since making SVG data and reading it again takes longer than the projection. */
function project(shape: GeoPermissibleObjects): Path {
  return Path.build((path) => {
    const context: GeoContext = {
      moveTo: (x, y) => path.moveTo(x, y),
      lineTo: (x, y) => path.lineTo(x, y),
      closePath: () => path.close(),
      // Only points need these, and the map has none.
      beginPath() {},
      arc() {},
    };
    geoPath(projection, context)(shape);
  });
}

function mainlandOf(geometry: GeoJSON.Geometry): Bounds {
  // Cut after projecting, since that splits land which crosses the 180th meridian.
  const pieces = geoPath(projection)(geometry)!
    .split(/(?=M)/)
    .map((data) => Path.parse(data).bounds);
  return pieces.reduce((a, b) => (a.width * a.height >= b.width * b.height ? a : b));
}

function shadesOf(neighbours: number[][]): number[] {
  const shades: number[] = [];
  for (const [i, others] of neighbours.entries()) {
    const taken = new Set(others.map((other) => shades[other]));
    shades[i] = [0, 1, 2, 3, 4, 5, 6].map((step) => (i + step) % 7).find((shade) => !taken.has(shade)) ?? 0;
  }
  return shades;
}

export async function loadWorld(signal?: AbortSignal): Promise<World> {
  const response = await fetch(atlasUrl, { signal });
  if (!response.ok) throw new Error(`The map could not be loaded: ${response.status}`);
  const atlas: Atlas = await response.json();
  const { countries } = atlas.objects;
  const shades = shadesOf(neighbors(countries.geometries));
  const ocean = project({ type: 'Sphere' });
  return {
    bounds: ocean.bounds,
    ocean,
    graticule: project(geoGraticule10()),
    borders: project(mesh(atlas, countries as GeometryCollection, (a, b) => a !== b)),
    countries: feature(atlas, countries).features.map(({ geometry, properties }, i) => ({
      name: properties.name,
      path: project(geometry),
      get mainland() {
        return mainlandOf(geometry);
      },
      shade: shades[i],
    })),
  };
}
