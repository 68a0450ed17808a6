// Generators of CSS colour strings, well formed and damaged, for the tests of the colour reader.
import names from 'color-name';
import fc from 'fast-check';

const space = fc.constantFrom('', '', '', ' ', '  ', '\t', '\n', '/**/');
const between = (min, max) =>
  fc
    .tuple(fc.integer({ min: min * 1000, max: max * 1000 }), fc.nat(6))
    .map(([thousandths, form]) => [thousandths / 1000, form])
    .map(
      ([n, form]) =>
        [
          n,
          n,
          Math.round(n),
          n.toFixed(1),
          n.toExponential(),
          n < 0 ? n : `+${n}`,
          `${n}`.replace(/^(-?)0\./, '$1.'),
        ][form],
    )
    .map(String);
const withUnit = (number, unit) => number.map((text) => text + unit);
const percent = withUnit(between(-10, 110), '%');
const orNone = (...forms) => fc.oneof({ arbitrary: fc.oneof(...forms), weight: 15 }, fc.constant('none'));
const channel = (min, max) => orNone(between(min, max), percent);
const hue = orNone(
  between(-400, 800),
  withUnit(between(-400, 800), 'deg'),
  withUnit(between(-400, 800), 'grad'),
  withUnit(between(-7, 7), 'rad'),
  withUnit(between(-2, 2), 'turn'),
);
const alpha = fc.option(channel(-0.2, 1.2), { freq: 2 });
const hundred = channel(-10, 110);

const modern = (openings, ...channels) =>
  fc
    .tuple(fc.constantFrom(...openings), fc.tuple(...channels), alpha, space)
    .map(
      ([opening, values, a, gap]) =>
        `${opening}${gap}${values.join(` ${gap}`)}${a ? `${gap}/${gap}${a}` : ''}${gap})`,
    );
const legacy = (openings, ...channels) =>
  fc
    .tuple(fc.constantFrom(...openings), fc.tuple(...channels), alpha, space)
    .map(([opening, values, a, gap]) => `${opening}${(a ? [...values, a] : values).join(`${gap},${gap}`)})`);
const three = (arbitrary) => [arbitrary, arbitrary, arbitrary];

const SPACES =
  'srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65';
const plain = fc.oneof(
  fc.constantFrom('transparent', ...Object.keys(names)),
  fc
    .string({ unit: fc.constantFrom(...'0123456789abcdef'), minLength: 2, maxLength: 9 })
    .map((hex) => `#${hex}`),
  legacy(['rgb(', 'rgba('], ...three(between(-20, 280))),
  legacy(['rgb(', 'rgba('], ...three(channel(-20, 280))),
  modern(['rgb(', 'rgba('], ...three(channel(-20, 280))),
  legacy(['hsl(', 'hsla('], hue, percent, percent),
  modern(['hsl(', 'hsla(', 'hwb('], hue, hundred, hundred),
  modern(['lab('], hundred, channel(-130, 130), channel(-130, 130)),
  modern(['lch('], hundred, channel(-10, 160), hue),
  modern(['oklab('], channel(-0.1, 1.1), channel(-0.4, 0.4), channel(-0.4, 0.4)),
  modern(['oklch('], channel(-0.1, 1.1), channel(-0.1, 0.4), hue),
  modern(
    SPACES.split(' ').map((name) => `color(${name} `),
    ...three(channel(-0.1, 1.1)),
  ),
);

const anyStyle = fc
  .tuple(space, plain, space, fc.boolean())
  .map(([before, text, after, shout]) => before + (shout ? text.toUpperCase() : text) + after);

/** The forms that code tends to build, for which the reader has a shortcut. */
const templated = fc
  .tuple(
    fc.constantFrom(
      'rgb(N N N)',
      'rgb(N N N / A)',
      'rgb(N,N,N)',
      'rgba(N, N, N, A)',
      'hsl(N P% P%)',
      'hsl(N P% P% / A)',
      'hsl(N, P%, P%)',
      'hsla(N,P%,P%,A)',
    ),
    fc.array(fc.nat(700), { minLength: 4, maxLength: 4 }),
  )
  .map(([form, [...numbers]]) =>
    form.replace(/[NPA]/g, (slot) => numbers.pop() / { N: 2, P: 7, A: 640 }[slot]),
  );

/** Nearly always a valid colour. */
export const cssColor = fc.oneof({ arbitrary: anyStyle, weight: 3 }, templated);

const debris = fc.constantFrom('', '', '', ...' ,/%#.-+e0925)_x;\0\v\u00a0\u212a', 'deg', 'none', 'px');

/** A colour with a character or two removed, added or replaced. */
export const damagedCssColor = fc
  .tuple(cssColor, fc.array(fc.tuple(fc.nat(), fc.nat(1), debris), { minLength: 1, maxLength: 2 }))
  .map(([color, edits]) =>
    edits.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, color),
  );
