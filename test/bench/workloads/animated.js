// The scenes that run in an animation loop. `seek(seconds)` puts a model where it is at that time, so that every
// contestant shows the same motion at the same speed, however many frames it manages.
import { InkStroke, StockBrushes } from 'drawscope/ink';
import { geoNaturalEarth1, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import {
  CSS_COLORS,
  HEIGHT,
  iconPaths,
  lapAngle,
  placed,
  SCROLL_SPEED,
  seeded,
  times,
  WIDTH,
} from './common.js';
import { loadFont } from './text.js';

const DEEPEST_ZOOM = 8;

const colorOf = (i) => CSS_COLORS[(i * 37) & 255];

/** Paths under a camera that zooms in and out once a lap, panning all the while. */
function underCamera(shapes, { hasBorders = false, markers = [] } = {}) {
  return {
    scene: 'paths',
    shapes,
    hasBorders,
    markers,
    markerStyle: { radius: 3, color: '#212121' },
    seek(seconds) {
      const angle = lapAngle(seconds);
      const depth = (1 - Math.cos(angle)) / 2;
      const scale = DEEPEST_ZOOM ** depth;
      const x = WIDTH / 2 + 60 * depth + 50 * Math.sin(angle);
      const y = HEIGHT / 2 - 190 * depth + 15 * Math.cos(angle);
      this.camera = { x: WIDTH / 2 - x * scale, y: HEIGHT / 2 - y * scale, scale };
      for (const marker of markers) {
        marker.x = marker.homeX + 25 * Math.cos(marker.phase + seconds * 2);
        marker.y = marker.homeY + 25 * Math.sin(marker.phase + seconds * 2);
      }
    },
  };
}

/** The countries of the world at 1:50m, filled, with borders one device pixel wide at any zoom. */
export async function map({ markers = 0 }) {
  const atlas = await (await fetch('/node_modules/world-atlas/countries-50m.json')).json();
  const world = feature(atlas, atlas.objects.countries);
  const path = geoPath(geoNaturalEarth1().fitSize([WIDTH, HEIGHT], world));
  const shapes = world.features.map((country, i) => {
    const bounds = path.bounds(country).flat();
    return { path: path(country), x: 0, y: 0, scale: 1, color: colorOf(i), bounds };
  });
  const random = seeded();
  return underCamera(shapes, { hasBorders: true, markers: times(markers, () => placed(random, {})) });
}

/** A wall of 2,000 different icons. */
export async function icons() {
  const shapes = (await iconPaths(2000)).map((path, i) => {
    const [x, y] = [10 + (i % 60) * 21, 3 + Math.floor(i / 60) * 21];
    return { path, x, y, scale: 0.75, color: colorOf(i), bounds: [x, y, x + 18, y + 18] };
  });
  return underCamera(shapes);
}

/** 1,500 pen strokes on a page larger than the stage. Those who cannot draw ink fill each stroke's outline. */
export function ink({ needsOutlines }) {
  const random = seeded();
  const strokes = times(1500, (id) => {
    const [x, y, phase] = [random() * (WIDTH + 300) - 190, random() * (HEIGHT + 200) - 100, random() * 6];
    const inputs = times(60, (i) => ({
      x: x + i * 1.2 + 8 * Math.cos(phase + i / 3),
      y: y + 11 * Math.sin(phase + i / 3) * Math.cos(i / 19),
      time: i * 8,
      pressure: 0.55 + 0.25 * Math.sin(phase + i / 9),
      toolType: 'stylus',
    }));
    const color = colorOf(id);
    const stroke = InkStroke.from(StockBrushes.pressurePen({ color, size: 3 }), inputs);
    if (!needsOutlines) return { stroke };
    const bounds = [x - 12, y - 15, x + 84, y + 15];
    return { path: stroke.outline.toString(), x: 0, y: 0, scale: 1, color, bounds };
  });
  return {
    ...underCamera(strokes),
    scene: needsOutlines ? 'paths' : 'ink',
    seek(seconds) {
      this.camera = { x: 150 * Math.sin(lapAngle(seconds)), y: 100 * Math.cos(lapAngle(seconds)), scale: 1 };
    },
  };
}

/** Rows of equal `pitch` that scroll down, and turn back at the end. */
function scrolling(rows, pitch) {
  const range = rows.length * pitch - HEIGHT;
  return {
    rows,
    pitch,
    seek(seconds) {
      this.scroll = range - Math.abs(range - ((seconds * SCROLL_SPEED) % (2 * range)));
    },
    isInSight({ y }, margin = 0) {
      return y + pitch + margin > this.scroll && y - margin < this.scroll + HEIGHT;
    },
  };
}

/** 300 striped rows of 12 cells, hardly any two alike. */
export async function table() {
  await loadFont();
  const random = seeded();
  const words = ['Lisbon', 'Nairobi', 'Osaka', 'Quito', 'Tallinn', 'Wellington', 'Shipped', 'Pending'];
  const word = () => words[Math.floor(random() * words.length)];
  const texts = [
    () => `${word()} ${Math.floor(random() * 100)}`,
    () => (random() * 1e5).toFixed(2),
    () => new Date(random() * 2e12).toISOString().slice(0, 10),
  ];
  const pitch = 24;
  const rows = times(300, (i) => ({
    y: i * pitch,
    color: i % 2 ? '#ffffff' : '#e3eaf5',
    cells: times(12, (column) => ({ x: 8 + column * 106, y: 4, text: texts[column % 3]() })),
  }));
  return { scene: 'table', fontSize: 13, ink: '#1a1a2e', ...scrolling(rows, pitch) };
}

/** 360 cards, each with a shadow, a dot and two lines of text. */
export async function cards() {
  await loadFont();
  const pitch = 144;
  const rows = times(60, (row) => ({
    y: row * pitch,
    cards: times(6, (column) => {
      const id = row * 6 + column;
      const lines = [
        { x: 56, y: 22, text: `Project ${id}` },
        { x: 16, y: 76, text: `${(id * 7) % 90} tasks are open` },
      ];
      return { x: 20 + column * 210, y: 12, color: colorOf(id), lines };
    }),
  }));
  return {
    scene: 'cards',
    card: { width: 190, height: 120, radius: 12, color: '#ffffff' },
    dot: { x: 30, y: 30, radius: 14 },
    // A blur radius of 12 is a standard deviation of 7.4, and a 2D canvas's `shadowBlur` is two of those.
    shadow: { y: 4, blur: 12, shadowBlur: 14.9, color: 'rgba(0, 0, 0, 0.35)' },
    fontSize: 14,
    ink: '#1a1a2e',
    ...scrolling(rows, pitch),
  };
}

/** 600 icons, each turning about its middle at its own speed. */
export async function spin() {
  const items = (await iconPaths(600)).map((path, i) => ({
    path,
    x: 31 + (i % 30) * 42,
    y: 18 + Math.floor(i / 30) * 36,
    color: colorOf(i),
  }));
  return {
    scene: 'spin',
    items,
    scale: 1.25,
    /** The middle of an icon, on both axes. */
    middle: 12,
    seek(seconds) {
      items.forEach((item, i) => (item.degrees = i * 13 + seconds * (60 + (i % 7) * 20)));
    },
  };
}

/** 200 blobs. `curves` is a start, then a control point and an end for each quadratic curve. */
export function blobs() {
  const random = seeded();
  const LOBES = 12;
  const items = times(200, (i) => placed(random, { color: colorOf(i), radius: 20 + random() * 25 }));
  return {
    scene: 'blobs',
    items,
    outline: { color: '#263238', width: 2 },
    seek(seconds) {
      for (const item of items) {
        const corners = times(LOBES, (i) => {
          const reach = item.radius * (1 + 0.3 * Math.sin(item.phase + i * 2.6 + seconds * 4));
          const angle = (2 * Math.PI * i) / LOBES;
          return [item.x + reach * Math.cos(angle), item.y + reach * Math.sin(angle)];
        });
        const after = (i) => corners[i].map((value, axis) => (value + corners[(i + 1) % LOBES][axis]) / 2);
        item.curves = [...after(LOBES - 1), ...corners.flatMap((corner, i) => [...corner, ...after(i)])];
      }
    },
  };
}

/** Four noisy series of 2,500 samples that stream past. A sample of NaN is a gap. */
export function series() {
  const SAMPLES = 2500;
  const random = seeded();
  const noise = times(SAMPLES * 2, () => random() * 8 - 4);
  const items = times(4, (i) => ({ color: CSS_COLORS[i * 64] }));
  return {
    scene: 'series',
    items,
    step: WIDTH / SAMPLES,
    width: 1.5,
    seek(seconds) {
      items.forEach((item, row) => {
        item.samples = new Float64Array(SAMPLES).map((_, i) => {
          const at = i + Math.floor(seconds * 600) + row * 777;
          const wave = 45 * Math.sin(at / 170) + 20 * Math.sin(at / 23);
          return at % 400 < 15 ? NaN : (row + 0.5) * (HEIGHT / 4) + wave + noise[at % noise.length];
        });
      });
    },
  };
}

/** 10,000 circles whose places each contestant works out from the time. */
export function circles() {
  const random = seeded();
  return {
    scene: 'circles',
    items: times(10_000, (i) => placed(random, { radius: 2 + random() * 3, color: colorOf(i) })),
    xAt: (item, seconds) => item.homeX + 15 * Math.cos(item.phase + seconds * 3),
    yAt: (item, seconds) => item.homeY + 15 * Math.sin(item.phase + seconds * 3),
    seek(seconds) {
      this.seconds = seconds;
    },
  };
}
