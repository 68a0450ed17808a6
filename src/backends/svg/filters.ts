import type { Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { BlendMode } from '../../paint/blend-mode.js';
import type { ColorFilterSpec } from '../../paint/specs.js';
import type { LayerShadow } from '../../scene/scope-node.js';
import { hexOf } from '../shared/colors.js';
import type { Definitions } from './definitions.js';
import { element, format, opacityOf, placeOf, type Attributes } from './markup.js';

const MIXING_MODES =
  /^(screen|overlay|darken|lighten|color\w*|\w+Light|difference|exclusion|multiply|hue|saturation|luminosity)$/;

/** A mode's name in CSS, if it has one. */
export function cssBlendMode(mode: BlendMode): string | undefined {
  return MIXING_MODES.test(mode) ? mode.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`) : undefined;
}

const ARITHMETIC: Partial<Record<BlendMode, Attributes>> = {
  clear: {},
  src: { k2: 1 },
  dst: { k3: 1 },
  plus: { k2: 1, k3: 1 },
  modulate: { k1: 1 },
};

/** Defines a filter that acts within `region`, in the file's units, and returns its URL. */
export function filterOf(definitions: Definitions, region: Extent, steps: string, isLinear = false): string {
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
    return filterOf(definitions, region, step, spec.isLinear);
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
  return filterOf(definitions, region, flood(rgba) + step);
}

function blurStep(input: string, sigma: number, { a, b, c, d }: MatrixLike, result: string): string {
  const stdDeviation = [
    ...new Set([Math.hypot(a, c), Math.hypot(b, d)].map((scale) => format(sigma * scale))),
  ].join(' ');
  return element(sigma ? 'feGaussianBlur' : 'feOffset', {
    in: input,
    ...(sigma ? { stdDeviation } : {}),
    result,
  });
}

/** The steps that make a shadow of what is filtered. Lengths are those that `m` maps to the file's. */
export function shadowSteps({ x, y, sigma, rgba }: LayerShadow, m: MatrixLike, result: string): string {
  return (
    blurStep('SourceAlpha', sigma, m, 'blur') +
    element('feOffset', { in: 'blur', dx: m.a * x + m.c * y, dy: m.b * x + m.d * y, result: 'cast' }) +
    flood(rgba) +
    element('feComposite', { in: 'tint', in2: 'cast', operator: 'in', result })
  );
}

/** The steps that blur what is filtered, and lay it over its shadows. */
export function layerSteps(sigma: number, shadows: readonly LayerShadow[], m: MatrixLike): string {
  const top = sigma ? blurStep('SourceGraphic', sigma, m, 'top') : '';
  if (!shadows.length) return top;
  const casts = shadows.map((shadow, i) =>
    shadowSteps({ ...shadow, sigma: Math.hypot(sigma, shadow.sigma) }, m, `shadow${i}`),
  );
  const inputs = [...shadows.map((_, i) => `shadow${i}`), sigma ? 'top' : 'SourceGraphic'];
  return (
    casts.join('') +
    top +
    element('feMerge', {}, inputs.map((input) => element('feMergeNode', { in: input })).join(''))
  );
}
