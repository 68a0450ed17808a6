// All of the game's pictures, drawn pixel by pixel into one sheet so that PixiJS can batch them.
import { CanvasSource, Rectangle, Texture } from 'pixi.js';

const COLORS: Record<string, string> = {
  k: '#23203a',
  w: '#ffffff',
  r: '#f0782b',
  f: '#ffd0a1',
  b: '#1f7a73',
  y: '#ffd447',
  o: '#e0952b',
  v: '#a45ee5',
  l: '#d3a6ff',
};

const HEAD = [' r      r ', ' rrrrrrrr ', ' rrrkrrkr ', ' rrffffffk', '  rfffff  '];
const STILL = [
  '  rbrrbr  ',
  ' rrbbbbrr ',
  ' fbbbbbbf ',
  '  bbbbbb  ',
  '  bb  bb  ',
  '  bb  bb  ',
  '  kkk kkk ',
];
const STRIDE = [
  '  rbrrbr f',
  ' rrbbbbrrr',
  'f bbbbbb  ',
  '  bbbbbbb ',
  ' bbb   bb ',
  'kbb    kkk',
  'kk        ',
];
const PASS = [
  '  rbrrb   ',
  '  rrbbb   ',
  '  brfbb   ',
  '  bbbbb   ',
  '   bbbb   ',
  '  kbbb    ',
  '    kkk   ',
];
const LEAP = [
  'f rbrrbr f',
  'rrrbbbbrrr',
  '  bbbbbb  ',
  '  bbbbbbbk',
  ' bbb  bbbk',
  'kbb       ',
  'k         ',
];
const SLIME = [
  '    vvvv    ',
  '  vvllvvvv  ',
  ' vvlvvvvvvv ',
  ' vwkvvwkvvv ',
  'vvwkvvwkvvvv',
  'vvvvvvvvvvvv',
];

type Box = (color: string, x: number, y: number, width?: number, height?: number) => void;

/** The same speckles on every visit. */
const scatter = (i: number, range: number): number => Math.floor(Math.abs(Math.sin(i * 91.7) * 4375) % range);

export function drawArt() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1024, height: 72 });
  const context = canvas.getContext('2d')!;
  const source = new CanvasSource({ resource: canvas, scaleMode: 'nearest' });
  let left = 0;

  function picture(width: number, height: number, draw: (box: Box) => void): Texture {
    const frame = new Rectangle(left, 0, width, height);
    draw((color, x, y, across = 1, down = 1) => {
      context.fillStyle = color;
      context.fillRect(frame.x + x, y, Math.min(across, width - x), down);
    });
    left += width + 2;
    return new Texture({ source, frame });
  }
  const fromRows = (rows: string[]) =>
    picture(rows[0].length, rows.length, (box) =>
      rows.forEach((row, y) => [...row].forEach((code, x) => code in COLORS && box(COLORS[code], x, y))),
    );
  function earth(box: Box) {
    box('#8a5a3c', 0, 0, 16, 16);
    for (let i = 0; i < 12; i++) box(i % 3 ? '#74492f' : '#a5724d', scatter(i, 15), scatter(i + 40, 16), 2);
  }
  /** A skyline that repeats. */
  const ridge = (width: number, color: string, heightAt: (turn: number) => number) =>
    picture(width, 72, (box) => {
      for (let x = 0; x < width; x++)
        box(color, x, 72 - Math.round(heightAt((x / width) * Math.PI * 2)), 1, 72);
    });

  return {
    source,
    stand: [fromRows([...HEAD, ...STILL])],
    run: [STRIDE, PASS, STILL, PASS].map((body) => fromRows([...HEAD, ...body])),
    leap: [fromRows([...HEAD, ...LEAP])],
    slime: [fromRows([...SLIME, SLIME[5], SLIME[5]]), fromRows([...SLIME, SLIME[5]])],
    coin: [8, 6, 2, 6].map((width) =>
      picture(8, 10, (box) => {
        const x = 4 - width / 2;
        box(COLORS.o, x, 1, width, 8);
        box(COLORS.o, x + 1, 0, width - 2, 10);
        box(COLORS.y, x + 1, 1, width - 2, 8);
        if (width > 2) box(COLORS.w, x + 2, 2, 1, 3);
      }),
    ),
    flag: [0, 1, 2, 3].map((phase) =>
      picture(16, 32, (box) => {
        box(COLORS.k, 0, 0, 2, 32);
        for (let x = 2; x < 16; x++) box(COLORS.r, x, 2 + Math.round(Math.sin(x / 2 - phase * 1.57)), 1, 9);
      }),
    ),
    earth: picture(16, 16, earth),
    grass: picture(16, 16, (box) => {
      earth(box);
      for (let x = 0; x < 16; x++) box('#3e9c48', x, 0, 1, 4 + scatter(x, 3));
      box('#7ed957', 0, 0, 16, 2);
    }),
    plank: picture(16, 16, (box) => {
      box('#74492f', 0, 0, 16, 5);
      box('#d9a066', 0, 0, 15, 3);
    }),
    spikes: picture(16, 16, (box) => {
      for (let x = 0; x < 16; x++) box(x % 4 < 2 ? '#eef2f8' : '#7f8aa3', x, [13, 9, 9, 13][x % 4], 1, 7);
    }),
    cloud: picture(150, 40, (box) => {
      for (const [x, y] of [
        [10, 20],
        [90, 4],
      ]) {
        box(COLORS.w, x, y + 6, 36, 6);
        box(COLORS.w, x + 5, y + 2, 22, 4);
        box(COLORS.w, x + 10, y, 10, 2);
      }
    }),
    peaks: ridge(200, '#8fb8e6', (t) => 70 - 34 * Math.abs(Math.sin(t)) - 9 * Math.abs(Math.sin(t * 2.5))),
    hills: ridge(160, '#6fb98f', (t) => 46 + 8 * Math.sin(t) + 4 * Math.sin(t * 3)),
    spark: picture(2, 2, (box) => box(COLORS.w, 0, 0, 2, 2)),
  };
}

export type Art = ReturnType<typeof drawArt>;
