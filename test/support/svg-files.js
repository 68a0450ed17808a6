// Small files that cover what the reader supports. Each is the inside of an `svg` whose view box is 200 by 200.
import fc from 'fast-check';

const STAR = 'M100 20 147 165 24 75H176L53 165z';
const STOPS =
  '<stop stop-color="gold"/><stop offset=".6" stop-color="crimson"/><stop offset="1" stop-color="navy"/>';
const ARROW = '<path d="M0 0 10 5 0 10z" fill="context-stroke"/>';
const HARD_ALPHA =
  '<feColorMatrix in="SourceAlpha" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hardAlpha"/>';
const CARD = '<rect x="40" y="40" width="120" height="100" rx="12" fill="#fc6" filter="url(#f)"/>';
const DOTS = '<circle cx="70" cy="90" r="40" fill="#e33"/><circle cx="125" cy="110" r="40" fill="#28c"/>';
/** Red, lime, blue and yellow, 2 by 2. */
export const PNG =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAYAAABytg0kAAAAGElEQVR4AQXBAQEAAAjDIG7/zhNE0k3CAz7tBf7utunjAAAAAElFTkSuQmCC';

const figma = (steps) =>
  `<filter id="f" x="0" y="0" width="200" height="200" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB">
    <feFlood flood-opacity="0" result="BackgroundImageFix"/>${steps}</filter>${CARD}`;
const figmaShadow = (spread) =>
  figma(`${HARD_ALPHA}${spread}<feOffset dx="4" dy="14"/><feGaussianBlur stdDeviation="5"/>
    <feComposite in2="hardAlpha" operator="out"/>
    <feColorMatrix values="0 0 0 0 0.2 0 0 0 0 0 0 0 0 0 0.5 0 0 0 0.6 0"/>
    <feBlend mode="normal" in2="BackgroundImageFix" result="effect1"/>
    <feBlend mode="normal" in="SourceGraphic" in2="effect1" result="shape"/>`);
const filter = (steps, attributes = '') =>
  `<filter id="f" x="-30%" y="-40%" width="160%" height="180%" ${attributes}>${steps}</filter><g filter="url(#f)">${DOTS}</g>`;

export const SHAPES = {
  'shapes and units': `<rect x="5%" y="1em" width="1in" height="12mm" rx="30" ry="9" fill="teal"/>
    <circle cx="75%" cy="40" r="20pt" fill="none" stroke="red" stroke-width="3%"/>
    <ellipse cx="50" cy="110" rx="40" ry="20" fill="gold" stroke="#000" stroke-width="4"/>
    <line x1="110" y1="90" x2="190" y2="130" stroke="navy" stroke-width="9" stroke-linecap="round"/>
    <polygon points="10,190 50,145 90,190 5" fill="plum"/><polyline points="110 190 130 150 150 190 190 150" fill="none" stroke="green" stroke-width="6"/>`,
  'a path up to its fault': '<path d="M20 20H180V100a40 40 0 01-80 60L20 150 L 5 x 3" fill="teal"/>',
  dashes: `<g fill="none" stroke="teal" stroke-width="8" stroke-dasharray="22 9 4">
    <rect x="15" y="15" width="75" height="70" rx="18"/><rect x="110" y="15" width="75" height="70" stroke-dashoffset="-7"/>
    <circle cx="52" cy="145" r="36" pathLength="100" stroke-dasharray="70 100"/><ellipse cx="148" cy="145" rx="38" ry="28"/></g>`,
  'paint order and opacities': `<g stroke="navy" stroke-width="14" fill="gold"><circle cx="50" cy="50" r="32" paint-order="stroke"/>
    <circle cx="150" cy="50" r="32" stroke-opacity=".4"/><circle cx="50" cy="150" r="32" opacity=".4"/>
    <circle cx="150" cy="150" r="32" fill-opacity=".4" stroke-opacity="40%"/></g>`,
  'a stroke that does not scale': `<g transform="scale(8 3)" fill="none" stroke="teal" stroke-width="4">
    <path d="M2 10 12 30 22 10V55H2z" vector-effect="non-scaling-stroke"/></g>`,
  'a straight curve with a control point by its end':
    '<path d="M30 160C30.001 160 160 30 160.001 30" fill="none" stroke="teal" stroke-width="30"/>',
  transforms: `<g fill="teal"><rect width="40" height="30" transform="translate(30,10)rotate(20 5 5) skewX(15)"/>
    <rect x="120" y="20" width="50" height="30" style="transform:rotate(.1turn);transform-box:fill-box;transform-origin:center"/>
    <rect x="60" y="90" width="80" height="20" transform="scale(.5) rotate(90)" transform-origin="50% bottom"/></g>`,
  'origins of gradients and clips': `<linearGradient id="a" gradientUnits="userSpaceOnUse" gradientTransform="rotate(40)" transform-origin="center">${STOPS}</linearGradient>
    <clipPath id="b" transform="scale(.8)" transform-origin="right"><path d="${STAR}"/></clipPath><linearGradient id="c"/>
    <rect width="200" height="200" fill="url(#a)" clip-path="url(#b)"/><rect width="40" height="40" fill="url(#c) red"/>`,
  'nested viewports and symbols': `<symbol id="s" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice"><circle cx="5" cy="5" r="6"/></symbol>
    <use href="#s" x="10" y="10" width="80" height="50" fill="teal"/><use xlink:href="#s" x="110" y="10" width="50" height="80" fill="plum"/>
    <svg x="20" y="110" width="160" height="70" viewBox="-5 -5 10 10"><rect x="-200%" y="-30%" width="400%" height="60%" fill="gold"/></svg>`,
  'a switch': `<switch><rect width="200" height="200" fill="red" systemLanguage="xx"/><g requiredExtensions="x"/>
    <circle cx="100" cy="100" r="60" fill="teal"/><rect width="90" height="90" fill="red"/></switch>`,
  'the cascade': `<style>rect{fill:red} .a{fill:teal} g>rect:nth-child(2n){fill:gold} #c{fill:navy!important}
    [data-x^=p]+rect{stroke:var(--line,red);stroke-width:6} :root{--line:#000} @media print{.a{fill:red}} rect:not(.a):last-child{fill:plum}</style>
    <g><rect class="b a" width="50" height="50" fill="red"/><rect x="70" width="50" height="50"/><rect id="c" x="140" width="50" height="50" style="fill:red" data-x="pq"/>
    <rect x="10" y="70" width="50" height="50" style="fill:lime;fill:nonsense"/><rect x="80" y="70" style="width:50px;height:50px"/></g>`,
  markers: `<marker id="a" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="5" markerHeight="5" orient="auto-start-reverse">${ARROW}</marker>
    <g fill="none" stroke-width="3" style="marker:url(#a)"><path d="M20 60A35 35 0 1 1 90 60L130 20Q180 20 180 70" stroke="teal"/>
    <path d="M30 180 100 110 170 180z" stroke="crimson"/><path d="M20 100H70H40" stroke="navy"/></g>`,
  'linear gradients': `<linearGradient id="a" x2=".3" y2=".3" spreadMethod="reflect">${STOPS}</linearGradient>
    <linearGradient id="b" href="#a" gradientUnits="userSpaceOnUse" x2="100" y2="0" gradientTransform="skewX(30)" spreadMethod="pad"/>
    <linearGradient id="c"><stop stop-color="red" stop-opacity="0"/><stop offset="1" stop-color="blue"/></linearGradient>
    <rect x="10" y="10" width="180" height="50" fill="url(#a)"/><rect x="10" y="70" width="180" height="50" fill="url(#b)"/><rect x="10" y="130" width="180" height="60" fill="url(#c)"/>`,
  'radial and focal gradients': `<radialGradient id="a">${STOPS}</radialGradient><radialGradient id="b" href="#a" fx=".3" fy=".25"/>
    <radialGradient id="c" href="#a" fx=".4" fr=".1" r=".3" spreadMethod="reflect"/><radialGradient id="d" href="#a" fx="-.1" r=".3"/>
    <rect width="96" height="60" fill="url(#a)"/><rect x="104" width="96" height="96" fill="url(#b)"/>
    <rect y="104" width="96" height="96" fill="url(#c)"/><rect x="104" y="104" width="96" height="96" fill="url(#d)"/>`,
  patterns: `<pattern id="a" width="20" height="20" patternUnits="userSpaceOnUse"><rect width="20" height="20" fill="gold"/><circle r="12" fill="navy"/></pattern>
    <pattern id="b" width=".5" height=".25" viewBox="0 0 4 4"><path d="M0 0H4V4z" fill="teal"/></pattern>
    <circle cx="55" cy="55" r="45" fill="url(#a)"/><rect x="110" y="20" width="80" height="80" fill="url(#b)" fill-opacity=".6"/>
    <path d="M20 140H100V180H180" fill="none" stroke="url(#a)" stroke-width="20"/>`,
  'a pattern of many tiles': `<pattern id="a" width="4" height="4" patternUnits="userSpaceOnUse"><path d="M0 1H5M1 0V5" stroke="teal" stroke-width="2"/></pattern>
    <rect width="200" height="200" fill="url(#a)"/>`,
  'a pattern on each side of the number of tiles that are nodes': `<pattern id="a" width="10" height="10" patternUnits="userSpaceOnUse">
    <g transform="translate(1 1)" opacity=".8"><circle cx="4" cy="3" r="3" fill="gold"/></g><path d="M2 8H8" stroke-linejoin="round" stroke="navy" stroke-width="2" stroke-dasharray="2 1"/></pattern>
    <rect x="10" y="10" width="80" height="80" fill="url(#a)"/><rect x="100" y="10" width="90" height="80" fill="url(#a)"/>`,
  'stripes whose tiles end inside a pixel': `<pattern id="a" x=".5" width="50" height="50" patternUnits="userSpaceOnUse"><rect y="10" width="50" height="30" fill="navy"/></pattern>
    <rect width="200" height="200" fill="url(#a)"/>`,
  'a pattern of an image': `<pattern id="a" x="10" width="40" height="60" patternUnits="userSpaceOnUse">
    <image href="${PNG}" width="40" height="60" preserveAspectRatio="none" style="image-rendering:pixelated"/></pattern>
    <rect x="20" y="20" width="160" height="160" fill="url(#a)"/>`,
  'a turned pattern': `<pattern id="a" width="16" height="16" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect x="4" width="8" height="16" fill="teal"/></pattern>
    <circle cx="100" cy="100" r="90" fill="url(#a)"/>`,
  clips: `<clipPath id="a"><circle cx="70" cy="70" r="50"/><path d="${STAR}" clip-rule="evenodd"/></clipPath>
    <clipPath id="b" clipPathUnits="objectBoundingBox" clip-path="url(#a)"><rect width=".7" height=".8"/></clipPath>
    <rect width="200" height="200" fill="gold" clip-path="url(#a)"/><rect x="20" y="40" width="160" height="120" fill="teal" clip-path="url(#b)"/>`,
  'a clip whose child is clipped': `<clipPath id="a"><circle cx="100" cy="100" r="60"/></clipPath>
    <clipPath id="b"><use href="#p" clip-path="url(#a)"/><rect width="50" height="50"/></clipPath>
    <path id="p" d="${STAR}" fill="teal" stroke="gold" stroke-width="16" clip-path="url(#b)"/>`,
  masks: `<linearGradient id="g"><stop stop-color="#fff"/><stop offset="1" stop-color="#0f0" stop-opacity=".3"/></linearGradient>
    <mask id="a" maskContentUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5" fill="url(#g)"/></mask>
    <mask id="b" style="mask-type:alpha" width=".8"><path d="${STAR}" fill-opacity=".7"/></mask>
    <rect width="110" height="110" fill="navy" mask="url(#a)"/><rect x="60" y="60" width="130" height="130" fill="crimson" mask="url(#b)"/>`,
  'blend modes': `<rect width="200" height="100" fill="gold"/><g style="mix-blend-mode:multiply">${DOTS}</g>
    <g style="isolation:isolate"><circle cx="160" cy="40" r="30" fill="teal" style="mix-blend-mode:difference"/></g>`,
  images: `<image href="${PNG}" x="10" y="10" width="100" height="60" style="image-rendering:pixelated"/>
    <image href="${PNG}" x="120" y="10" width="40" height="80" preserveAspectRatio="xMaxYMid slice" style="image-rendering:pixelated"/>
    <image href="data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1.2" fill="teal"/></svg>')}" x="20" y="110" width="160" height="80"/>`,
};

export const FILTERS = {
  blur: filter('<feGaussianBlur stdDeviation="6"/>', 'color-interpolation-filters="sRGB"'),
  'a blur one way': filter('<feGaussianBlur stdDeviation="9 0"/>', 'color-interpolation-filters="sRGB"'),
  'a blur under half a unit': `<filter id="f"><feGaussianBlur stdDeviation=".3"/></filter><rect x="2" y="2" width="6" height="6" fill="teal" transform="scale(20)" filter="url(#f)"/>`,
  'a drop shadow': filter(
    '<feDropShadow dx="8" dy="10" stdDeviation="4" flood-color="teal" flood-opacity=".7"/>',
  ),
  'a merged shadow': filter(`<feGaussianBlur in="SourceAlpha" stdDeviation="3"/><feOffset dx="9" dy="9"/>
    <feComponentTransfer><feFuncA type="linear" slope=".5"/></feComponentTransfer><feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge>`),
  "Inkscape's shadow": filter(
    `<feFlood flood-opacity=".5" flood-color="#006" result="flood"/><feComposite in="flood" in2="SourceGraphic" operator="in"/>
    <feGaussianBlur stdDeviation="3"/><feOffset dx="8" dy="8" result="offset"/><feComposite in="SourceGraphic" in2="offset"/>`,
    'color-interpolation-filters="sRGB"',
  ),
  'a colour matrix in linear light': filter('<feColorMatrix type="saturate" values=".1"/>'),
  'a colour matrix in sRGB': filter(
    '<feColorMatrix type="hueRotate" values="100"/>',
    'color-interpolation-filters="sRGB"',
  ),
  'a flood in a subregion': filter(
    '<feFlood x="20" y="70" height="30" flood-color="gold"/><feBlend in="SourceGraphic"/>',
  ),
  'CSS functions': `<g style="filter:sepia(.8) drop-shadow(6px 8px 3px teal) brightness(120%)">${DOTS}</g>`,
  "Figma's drop shadow": figmaShadow(''),
  "Figma's shadow with a spread": figmaShadow(
    '<feMorphology radius="9" operator="dilate" in="SourceAlpha"/>',
  ),
  "Figma's shadow with a negative spread": figmaShadow(
    '<feMorphology radius="5" operator="erode" in="SourceAlpha"/>',
  ),
  "Figma's inner shadow":
    figma(`<feBlend in="SourceGraphic" in2="BackgroundImageFix" result="shape"/>${HARD_ALPHA}
    <feOffset dy="10"/><feGaussianBlur stdDeviation="5"/><feComposite in2="hardAlpha" operator="arithmetic" k2="-1" k3="1"/>
    <feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0.6 0"/><feBlend in2="shape"/>`),
};

export const TEXTS = {
  'anchors and spans': `<g font-family="sans-serif" font-size="24"><text x="10" y="30">Left <tspan fill="red" font-weight="bold">bold</tspan> end</text>
    <text x="100" y="70" text-anchor="middle">  In  the <tspan font-size="1.4em">mid</tspan> </text>
    <text x="190" y="110" text-anchor="end" style="font:italic 20px serif">Right<tspan x="190" dy="1.2em">next line</tspan></text>
    <text x="10" y="180">H<tspan baseline-shift="-6" font-size="14">2</tspan>O<tspan dx="10" dy="-10" text-decoration="underline">up</tspan></text></g>`,
  'characters placed one by one': `<g font-family="sans-serif" font-size="30"><text x="10 50 90" y="40 50 60">abcde</text>
    <text x="20" y="110" rotate="0 20 -20" letter-spacing="6">turns</text><text x="10" y="150" font-size="20" textLength="180">spaced</text>
    <text x="10" y="190" textLength="180" lengthAdjust="spacingAndGlyphs">wide</text></g>`,
  'painted, tiny, and on a path': `<linearGradient id="g">${STOPS}</linearGradient><path id="p" d="M10 180Q100 90 190 180" fill="none"/>
    <g font-family="sans-serif" font-weight="bold"><text x="10" y="50" font-size="48" fill="url(#g)" stroke="#000" stroke-width="4" paint-order="stroke">Paint</text>
    <text x=".1" y="1" font-size=".3" transform="scale(100)">ti<tspan fill="red">ny</tspan></text>
    <text font-size="24"><textPath href="#p" startOffset="50%" text-anchor="middle">on a path</textPath></text></g>`,
  'text as a clip': `<clipPath id="c"><text x="10" y="130" font-size="90" font-family="sans-serif" font-weight="bold">Cut</text></clipPath><g clip-path="url(#c)">${DOTS}</g>`,
};

export const fileOf = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 200 200">${content}</svg>`;

const place = fc.noBias(fc.nat(0xffff));
const NUMBERS = ['0', '-1', '1e-30', '1e30', '1e999', '-1e38', '.001', '5000', '50%', '3em', 'NaN', ''];
const VALUES = [
  '',
  'none',
  'inherit',
  '#a',
  '#f',
  'url(#a)',
  'url(#b)',
  'url(#f)',
  'url(',
  'var(--x)',
  'constructor',
  '__proto__',
  'scale(0)',
  'skewX(90)',
  'currentColor',
  'context-fill',
  'objectBoundingBox',
  'userSpaceOnUse',
];
const PROPERTIES =
  'fill stroke mask clip-path filter marker-mid transform opacity href id viewBox font-size stroke-dasharray'.split(
    ' ',
  );
const NAMES = 'g svg use symbol mask clipPath pattern marker filter text tspan switch path image style'.split(
  ' ',
);

/** Replaces the match of `pattern` that `at` picks. */
function replaceOne(text, pattern, at, replacement) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[at % matches.length];
  return match ? text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length) : text;
}

const edit = fc.noBias(
  fc.oneof(
    {
      weight: 6,
      arbitrary: fc.tuple(fc.constant(/(?<=[" (,])-?[\d.]+/g), place, fc.constantFrom(...NUMBERS)),
    },
    { weight: 3, arbitrary: fc.tuple(fc.constant(/(?<==")[^"]*/g), place, fc.constantFrom(...VALUES)) },
    {
      weight: 4,
      arbitrary: fc.tuple(
        fc.constant(/(?<=["a-z])(?=\/?>)/g),
        place,
        fc
          .tuple(fc.constantFrom(...PROPERTIES), fc.constantFrom(...VALUES, ...NUMBERS))
          .map(([name, value]) => ` ${name}="${value}"`),
      ),
    },
    {
      weight: 1,
      arbitrary: fc.tuple(fc.constant(/(?<=<)\w+(?=[^>]*\/>)/g), place, fc.constantFrom(...NAMES)),
    },
    {
      weight: 1,
      arbitrary: fc.tuple(fc.constant(/[^]/g), place, fc.constantFrom('', ...'<>&"(){};:\\\0\uffff')),
    },
  ),
);
const content = fc.noBias(fc.constantFrom(...Object.values({ ...SHAPES, ...FILTERS, ...TEXTS })));

/** Two of the files above as one, with a few numbers, values, names or characters changed. */
export const damagedFile = fc
  .tuple(content, content, fc.array(edit, { minLength: 1, maxLength: 5 }))
  .map(([first, second, edits]) =>
    edits.reduce((text, one) => replaceOne(text, ...one), fileOf(first + second)),
  );
