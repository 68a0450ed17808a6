import type { Extent } from '../../geometry/extent.js';
import type { BlendMode } from '../../paint/blend-mode.js';
import type { ColorFilterSpec } from '../../paint/specs.js';
import type { Blur } from '../shared/blur-plan.js';
import { hexOf } from '../shared/colors.js';
import type { Cast } from '../shared/layer-plan.js';
import type { Definitions } from './definitions.js';
import { element, format, opacityOf, placeOf, type MarkupAttributes } from './markup.js';

const MIXING_MODES =
  /^(screen|overlay|darken|lighten|color\w*|\w+Light|difference|exclusion|multiply|hue|saturation|luminosity)$/;

/** A mode's name in CSS, if it has one. */
export function cssBlendMode(mode: BlendMode): string | undefined {
  return MIXING_MODES.test(mode) ? mode.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`) : undefined;
}

const ARITHMETIC: Partial<Record<BlendMode, MarkupAttributes>> = {
  clear: {},
  src: { k2: 1 },
  dst: { k3: 1 },
  plus: { k2: 1, k3: 1 },
  modulate: { k1: 1 },
};

/** Defines a filter that acts within `region`, in the file's units, and returns its URL. */
export function defineFilter(
  definitions: Definitions,
  region: Extent,
  steps: string,
  isLinear = false,
): string {
  const space = { 'color-interpolation-filters': isLinear ? 'linearRGB' : 'sRGB' };
  return definitions.url('filter', { filterUnits: 'userSpaceOnUse', ...placeOf(region), ...space }, steps);
}

const flood = (rgba: number): string =>
  element('feFlood', {
    'flood-color': hexOf(rgba),
    'flood-opacity': opacityOf((rgba >>> 24) / 255),
    result: 'tint',
  });

export function colorFilterOf(definitions: Definitions, region: Extent, spec: ColorFilterSpec): string {
  if (spec.kind === 'matrix') {
    const step = element('feColorMatrix', { values: spec.matrix.map(format).join(' ') });
    return defineFilter(definitions, region, step, spec.isLinear);
  }
  const { rgba, blendMode } = spec;
  const [mode, factors] = [cssBlendMode(blendMode), ARITHMETIC[blendMode]];
  const inputs = { in: 'tint', in2: 'SourceGraphic' };
  const operator = blendMode.replace(/^(src|dst)/, '').toLowerCase();
  const ordered = blendMode.startsWith('dst') ? { in: inputs.in2, in2: inputs.in } : inputs;
  const step = mode
    ? element('feBlend', { ...inputs, mode })
    : element(
        'feComposite',
        factors ? { ...inputs, operator: 'arithmetic', ...factors } : { ...ordered, operator },
      );
  return defineFilter(definitions, region, flood(rgba) + step);
}

function blurStep(input: string, { sigmaX, sigmaY }: Blur, result: string): string {
  if (!sigmaX) return element('feOffset', { in: input, result });
  const stdDeviation = [...new Set([sigmaX, sigmaY].map(format))].join(' ');
  return element('feGaussianBlur', { in: input, stdDeviation, result });
}

/** The steps that make a shadow of what is filtered, or a blurred copy of it. */
export function castSteps(cast: Cast, result: string): string {
  if (cast.rgba === null) return blurStep('SourceGraphic', cast, result);
  return (
    blurStep('SourceAlpha', cast, 'blur') +
    element('feOffset', { in: 'blur', dx: cast.x, dy: cast.y, result: 'cast' }) +
    flood(cast.rgba) +
    element('feComposite', { in: 'tint', in2: 'cast', operator: 'in', result })
  );
}

/** The steps that lay the parts of a layer over one another; none if it is only its children, as they are. */
export function layerSteps(parts: readonly Cast[]): string {
  let [steps, inputs] = ['', ''];
  parts.forEach((part, i) => {
    const isPlain = part.rgba === null && !part.sigmaX;
    if (!isPlain) steps += castSteps(part, `part${i}`);
    inputs += element('feMergeNode', { in: isPlain ? 'SourceGraphic' : `part${i}` });
  });
  return parts.length > 1 ? steps + element('feMerge', {}, inputs) : steps;
}
