// The pictures that the drawing demos show, made here so that they need no files.

const svg = (size: string, body: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`)}`;

export const LANDSCAPE = svg(
  'width="150" height="100"',
  `<linearGradient id="sky" x2="0" y2="1"><stop stop-color="#4353dc"/><stop offset=".5" stop-color="#e04a94"/>
  <stop offset=".8" stop-color="#ffc14d"/></linearGradient><path d="M0 0h150v100H0z" fill="url(#sky)"/>
  <circle cx="88" cy="52" r="17" fill="#fff1c2"/><path d="M0 72 30 44l24 22 12-9 30 22 28-26 26 20v27H0z" fill="#6a3fb0"/>
  <path d="M0 84q35-18 70-2t80-4v22H0z" fill="#231d55"/>`,
);

export const BUBBLE = svg(
  'width="44" height="44"',
  `<path d="M14 2h16a12 12 0 0 1 12 12v8a12 12 0 0 1-12 12H17l-9 8v-9.6A12 12 0 0 1 2 22v-8A12 12 0 0 1 14 2z"
  fill="#45cbe0" stroke="#0b6f80" stroke-width="3" stroke-linejoin="round"/>`,
);

const INKS: Record<string, string> = { o: '#2fa568', e: '#ffffff', x: '#10132b', p: '#ff7fbd' };

/** Four frames of a hopping slime, side by side. */
const SLIME = [
  '........ ........ ...oo... ........',
  '........ ...oo... ..oooo.. ..oooo..',
  '........ ..oooo.. .oexoex. .oooooo.',
  '..oooo.. .oexoex. .oooooo. oexooexo',
  '.oooooo. .oooooo. .oopppo. oooooooo',
  'oexooexo .oopppo. ..oooo.. .ooppoo.',
  'oooppooo .oooooo. ........ ........',
  'oooooooo ..oooo.. ........ ........',
];

export const FRAME_SIZE = 8;

export function slimeSheet(): OffscreenCanvas {
  const canvas = new OffscreenCanvas(FRAME_SIZE * 4, FRAME_SIZE);
  const context = canvas.getContext('2d')!;
  for (const [y, row] of SLIME.entries()) {
    for (const [x, ink] of [...row.replaceAll(' ', '')].entries()) {
      context.fillStyle = INKS[ink] ?? 'transparent';
      context.fillRect(x, y, 1, 1);
    }
  }
  return canvas;
}
