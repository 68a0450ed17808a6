// Turns `filter` elements and CSS filter functions into pictures made from one another.
import { show } from '../../base/check.js';
import type { Point } from '../../geometry/point.js';
import type { BlendMode } from '../../paint/blend-mode.js';
import { wordsOf } from '../css/tokens.js';
import type { SvgColor, SvgFilter, SvgPicture } from '../tree.js';
import { readAngle, readNumbers, readRatio, readSvgNumber } from '../values/numbers.js';
import { readColor, readUrl } from '../values/paint.js';
import type { XmlElement } from '../xml/element.js';
import { hueRotate, levels, linear, luminanceToAlpha, saturate, sepia } from './color-matrices.js';
import { isRelativeBy, lengthIn, readRegion, unitsIn, type SvgPlace } from './place.js';
import { readBlendMode } from './properties.js';
import type { Resolver } from './resolver.js';
import { colorIn } from './styles.js';

/** Each is up to a few layers, of which a stage draws 128 inside one another. */
const MOST_PRIMITIVES = 64;
const SOURCE: SvgPicture = { kind: 'source' };
const OPERATORS = new Map<string, BlendMode>([
  ['over', 'srcOver'],
  ['in', 'srcIn'],
  ['out', 'srcOut'],
  ['atop', 'srcAtop'],
  ['xor', 'xor'],
  ['lighter', 'plus'],
]);

/** The pictures that one is made from, front to back. */
export function inputsOf(picture: SvgPicture): SvgPicture[] {
  if (!picture || !('input' in picture)) return [];
  return picture.kind === 'blend' ? [picture.input, picture.below] : [picture.input];
}

/** Sums a weight over a picture and all that it is made from, counting each as often as it is used. */
function total(
  picture: SvgPicture,
  weigh: (picture: SvgPicture) => number,
  known = new Map<SvgPicture, number>(),
): number {
  if (!known.has(picture)) {
    const inner = inputsOf(picture).reduce((sum, input) => sum + total(input, weigh, known), 0);
    known.set(picture, inner + weigh(picture));
  }
  return known.get(picture)!;
}

/** How many times a picture draws the filtered element. */
export function copiesOf(picture: SvgPicture): number {
  return total(picture, (part) => Number(part === SOURCE));
}

function recolor(input: SvgPicture, matrix: number[], isLinear = false): SvgPicture {
  return { kind: 'matrix', input, matrix, isLinear };
}

function blend(input: SvgPicture, below: SvgPicture, mode: BlendMode): SvgPicture {
  return mode === 'srcOver' && !(input && below) ? (input ?? below) : { kind: 'blend', input, below, mode };
}

function pairOf(text: string | undefined, otherwise: number): Point {
  const [x = otherwise, y = x] = readNumbers(text);
  return x < 0 || y < 0 ? { x: 0, y: 0 } : { x, y };
}

function matrixOf({ attributes: { type = 'matrix', values } }: XmlElement): number[] {
  const numbers = readNumbers(values);
  if (type === 'saturate') return saturate(numbers[0] ?? 1);
  if (type === 'hueRotate') return hueRotate(numbers[0] ?? 0);
  if (type === 'luminanceToAlpha') return luminanceToAlpha();
  return numbers.length === 20 ? numbers : levels(1, 0);
}

/** A `feComponentTransfer` as a matrix, if each of its functions is a straight line. */
function transferOf({ children }: XmlElement): number[] | undefined {
  const lines = [...'RGBA'].map((channel): [number, number] | undefined => {
    const given = children.findLast(({ name }) => name === `feFunc${channel}`)?.attributes ?? {};
    const table = readNumbers(given.tableValues);
    if (given.type === 'linear')
      return [readSvgNumber(given.slope) ?? 1, readSvgNumber(given.intercept) ?? 0];
    if (given.type === 'table' && table.length === 2) return [table[1] - table[0], table[0]];
    return (given.type ?? 'identity') === 'identity' ? [1, 0] : undefined;
  });
  return lines.every((line) => line !== undefined) ? linear(...lines) : undefined;
}

/** The sums of two pictures that a blend mode can stand for. */
function arithmetic(
  { attributes }: XmlElement,
  first: SvgPicture,
  second: SvgPicture,
): SvgPicture | undefined {
  switch (['k1', 'k2', 'k3', 'k4'].map((name) => readSvgNumber(attributes[name]) ?? 0).join(' ')) {
    // Inner shadows subtract one outline from another.
    case '0 -1 1 0':
      return blend(first, second, 'dstOut');
    case '0 1 -1 0':
      return blend(first, second, 'srcOut');
    case '0 1 1 0':
      return blend(first, second, 'plus');
    case '1 0 0 0':
      return blend(first, second, 'modulate');
  }
}

/** Whether a picture is black wherever it is not transparent. */
function isSilhouette(picture: SvgPicture): boolean {
  if (picture?.kind === 'matrix') return picture.matrix.slice(0, 15).every((value) => value === 0);
  return picture !== null && 'by' in picture && picture.kind !== 'shadow' && isSilhouette(picture.input);
}

/** Undefined for a primitive that is not supported, or is made from one. */
function readPrimitive(
  element: XmlElement,
  { style }: SvgPlace,
  named: (name: string | undefined) => SvgPicture | undefined,
): SvgPicture | undefined {
  const { attributes } = element;
  const flood = { color: colorIn(style, style['flood-color']), opacity: style['flood-opacity'] };
  if (element.name === 'feFlood') return flood.opacity ? { kind: 'flood', ...flood } : null;
  if (element.name === 'feMerge') {
    const inputs = element.children.map((node) => named(node.attributes.in));
    if (inputs.length > MOST_PRIMITIVES || !inputs.every((input) => input !== undefined)) return undefined;
    return inputs.reduce((below, input) => blend(input, below, 'srcOver'), null);
  }

  const input = named(attributes.in);
  if (input === undefined) return undefined;
  const isLinear = style['color-interpolation-filters'] === 'linearrgb';
  const offset = (otherwise: number): Point => ({
    x: readSvgNumber(attributes.dx) ?? otherwise,
    y: readSvgNumber(attributes.dy) ?? otherwise,
  });
  switch (element.name) {
    case 'feGaussianBlur':
      return { kind: 'blur', input, by: pairOf(attributes.stdDeviation, 0) };
    case 'feOffset':
      return { kind: 'offset', input, by: offset(0) };
    case 'feDropShadow': {
      const { x, y } = pairOf(attributes.stdDeviation, 2);
      return { kind: 'shadow', input, by: offset(2), sigma: (x + y) / 2, ...flood };
    }
    case 'feColorMatrix':
      return recolor(input, matrixOf(element), isLinear);
    case 'feComponentTransfer': {
      const matrix = transferOf(element);
      return matrix && recolor(input, matrix, isLinear);
    }
    case 'feMorphology': {
      const kind = attributes.operator === 'dilate' ? 'dilate' : 'erode';
      return isSilhouette(input) ? { kind, input, by: pairOf(attributes.radius, 0) } : undefined;
    }
    case 'feBlend':
    case 'feComposite': {
      const { operator = '', mode = '' } = attributes;
      const below = named(attributes.in2);
      if (below === undefined) return undefined;
      if (operator === 'arithmetic') return arithmetic(element, input, below);
      return blend(input, below, OPERATORS.get(operator) ?? readBlendMode(mode) ?? 'srcOver');
    }
  }
}

/** Cuts a primitive's result to its own `x`, `y`, `width` and `height`, if it has any. */
function cropped(input: SvgPicture, { attributes }: XmlElement, space: SvgPlace): SvgPicture {
  const region = {
    x: lengthIn(space, attributes.x, 'width'),
    y: lengthIn(space, attributes.y, 'height'),
    width: lengthIn(space, attributes.width, 'width'),
    height: lengthIn(space, attributes.height, 'height'),
  };
  return Object.values(region).some((side) => side !== undefined) ? { kind: 'crop', input, region } : input;
}

function readFilter(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgFilter | null {
  const { attributes } = element;
  const primitives = element.children.filter(({ name }) => name.startsWith('fe'));
  if (primitives.length > MOST_PRIMITIVES) {
    resolver.warn(`A filter of more than ${MOST_PRIMITIVES} primitives is left out`, element);
    return null;
  }
  const isRelative = isRelativeBy(attributes.primitiveUnits, false);
  const results = new Map<string | undefined, SvgPicture | undefined>([
    ['SourceGraphic', SOURCE],
    ['SourceAlpha', recolor(SOURCE, levels(0, 0))],
    ['BackgroundImage', null],
    ['BackgroundAlpha', null],
  ]);
  let last: SvgPicture | undefined = primitives.length ? SOURCE : null;
  for (const primitive of primitives) {
    let hasInputs = true;
    const named = (name: string | undefined): SvgPicture | undefined => {
      const input = results.has(name) ? results.get(name) : last;
      hasInputs &&= input !== undefined;
      return input;
    };
    const inner = { ...place, style: resolver.styles.compute(primitive, place.style) };
    const picture = readPrimitive(primitive, inner, named);
    if (picture === undefined && hasInputs)
      resolver.warn(
        `This <${primitive.name}> is not supported, so a filter that needs it is left out`,
        primitive,
      );
    last = picture && cropped(picture, primitive, unitsIn(inner, isRelative));
    if (primitive.attributes.result) results.set(primitive.attributes.result, last);
  }
  if (last === undefined) return null;
  resolver.reading.spend(total(last, () => 1));
  return {
    result: last,
    region: readRegion(attributes, place, attributes.filterUnits, -0.1, 1.2),
    isRelative,
  };
}

function readDropShadow(argument: string, place: SvgPlace): SvgPicture | undefined {
  const lengths: number[] = [];
  let color: SvgColor | undefined = 'currentColor';
  for (const word of wordsOf(argument)) {
    const length = lengthIn(place, word, 'diagonal');
    if (length === undefined) color = readColor(word);
    else lengths.push(length);
  }
  const [x, y, sigma = 0] = lengths;
  if (y === undefined || color === undefined) return undefined;
  return {
    kind: 'shadow',
    input: SOURCE,
    by: { x, y },
    sigma,
    color: colorIn(place.style, color),
    opacity: 1,
  };
}

function readFunction(call: string, place: SvgPlace): SvgPicture | undefined {
  const [, name = '', argument = ''] = /^([a-z-]+)\((.*)\)$/i.exec(call) ?? [];
  const amount = Math.max(readRatio(argument) ?? 1, 0);
  const share = Math.min(amount, 1);
  switch (name.toLowerCase()) {
    case 'blur': {
      const sigma = Math.max(lengthIn(place, argument, 'diagonal') ?? 0, 0);
      return { kind: 'blur', input: SOURCE, by: { x: sigma, y: sigma } };
    }
    case 'drop-shadow':
      return readDropShadow(argument, place);
    case 'brightness':
      return recolor(SOURCE, levels(amount, 0));
    case 'contrast':
      return recolor(SOURCE, levels(amount, (1 - amount) / 2));
    case 'invert':
      return recolor(SOURCE, levels(1 - 2 * share, share));
    case 'opacity':
      return recolor(SOURCE, levels(1, 0, share));
    case 'grayscale':
      return recolor(SOURCE, saturate(1 - share));
    case 'saturate':
      return recolor(SOURCE, saturate(amount));
    case 'sepia':
      return recolor(SOURCE, sepia(share));
    case 'hue-rotate':
      return recolor(SOURCE, hueRotate(readAngle(argument) ?? 0));
  }
}

export function filtersOf(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgFilter[] {
  const calls = place.style.filter;
  if (calls.length > MOST_PRIMITIVES) {
    resolver.warn(`A list of more than ${MOST_PRIMITIVES} filters is left out`, element);
    return [];
  }
  resolver.reading.spend(calls.length);
  return calls.flatMap((call) => {
    const url = readUrl(call);
    if (url) {
      const target = resolver.find(url, element, ['filter']);
      return (
        (target && resolver.definition(target, place.viewport, (at) => readFilter(resolver, target, at))) ??
        []
      );
    }
    const result = readFunction(call, place);
    if (!result) resolver.warn(`The filter ${show(call)} is not supported`, element);
    return result ? { result, region: null, isRelative: false } : [];
  });
}
