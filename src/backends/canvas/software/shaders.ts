// Works out a shading pixel by pixel, for those that a 2D canvas cannot paint.
import { inverseOf, Matrix, type MatrixLike } from '../../../geometry/matrix.js';
import { clamp } from '../../../geometry/scalar.js';
import type { NineSliceSpec } from '../../../paint/image-patterns.js';
import { blenderOf, newChannels, unpack, type Channels } from '../../shared/colors.js';
import type { GradientShading, Shading } from '../../shared/shading.js';
import { intervalAt, jumpsOf, tiled } from '../../shared/stops.js';
import type { CanvasSurface } from '../surface.js';
import { clearColor, writePixel } from './pixels.js';
import { samplerOf, type Shader } from './sampler.js';

/** Fills a surface with a shading. `matrix` maps the node's coordinates to pixels. */
export function shade({ context, extent }: CanvasSurface, shading: Shading, matrix: MatrixLike): void {
  const { minX, minY, maxX, maxY } = extent;
  const toNode = inverseOf(matrix);
  const { a, b, c, d, e, f } = toNode;
  const [shader, color] = [shaderOf(shading, toNode), newChannels()];
  const image = context.createImageData(extent.width, extent.height);
  const { data } = image;
  for (let y = minY + 0.5, at = 0; y < maxY; y++) {
    for (let x = minX + 0.5; x < maxX; x++, at += 4) {
      shader(a * x + c * y + e, b * x + d * y + f, color);
      writePixel(data, at, color);
    }
  }
  context.putImageData(image, 0, 0);
}

/** A shader in the node's coordinates. `steps` maps a step of one pixel to those. */
export function shaderOf(shading: Shading, steps: MatrixLike): Shader {
  if (typeof shading === 'number') return (_x, _y, out) => unpack(shading, out);
  if (shading.kind === 'nineSlice') return slicedShader(shading, steps);
  if (shading.kind === 'composite') {
    const [below, above] = [shaderOf(shading.dst, steps), shaderOf(shading.src, steps)];
    const [blend, source] = [blenderOf(shading.blendMode), newChannels()];
    return (x, y, out) => {
      below(x, y, out);
      above(x, y, source);
      blend(source, out);
    };
  }
  const { a, b, c, d, e, f } = shading.toOwn;
  const own = new Matrix().multiply(shading.toOwn, steps);
  const density = Math.max(Math.hypot(own.a, own.b), Math.hypot(own.c, own.d));
  const shader =
    shading.kind === 'gradient'
      ? gradientShader(shading, own)
      : samplerOf(shading.frame, shading.tileModeX, shading.tileModeY, shading.filterQuality, density);
  return (x, y, out) => shader(a * x + c * y + e, b * x + d * y + f, out);
}

function gradientShader(shading: GradientShading, steps: MatrixLike): Shader {
  const { spec, tileMode } = shading;
  const { ramp } = spec;
  const { offsets } = ramp;
  const colors = ramp.colors.map((rgba) => unpack(rgba));
  const jumps = jumpsOf(ramp, tileMode);
  const beyond = newChannels();
  const colorAt = (t: number, out: Channels): void => {
    if (Number.isNaN(t) || (tileMode === 'decal' && (t < 0 || t >= 1))) return clearColor(out);
    const end = t < 0 ? 1 : intervalAt(ramp, t);
    const share = t < 0 ? 0 : t >= 1 ? 1 : (t - offsets[end - 1]) / (offsets[end] - offsets[end - 1]);
    for (let i = 0; i < 4; i++) out[i] = colors[end - 1][i] * (1 - share) + colors[end][i] * share;
  };
  const placeOf = placeFunction(shading);

  return (x, y, out) => {
    const place = placeOf(x, y);
    const t = tiled(place, tileMode);
    colorAt(t, out);
    if (!jumps.length) return;
    // A pixel that a jump runs through takes its share of the colour on the other side.
    const rise = (dx: number, dy: number): number => {
      const change = placeOf(x + dx * NUDGE, y + dy * NUDGE) - place;
      return (spec.kind === 'sweep' ? change - Math.round(change) : change) / NUDGE;
    };
    const rate = Math.sqrt(rise(steps.a, steps.b) ** 2 + rise(steps.c, steps.d) ** 2);
    for (const jump of jumps) {
      const share = 0.5 - Math.abs(t - jump) / rate;
      if (!(share > 0)) continue;
      colorAt(tiled(jump + (t < jump ? 1e-9 : -1e-9), tileMode), beyond);
      for (let i = 0; i < 4; i++) out[i] += (beyond[i] - out[i]) * share;
      return;
    }
  };
}

/** The part of a pixel over which a gradient's slope is measured. */
const NUDGE = 0.1;

/** How far along its ramp a gradient is at a point of its own space; NaN where it paints nothing. */
function placeFunction({ spec, focus }: GradientShading): (x: number, y: number) => number {
  if (spec.kind === 'linear') return (x) => x;
  if (spec.kind === 'sweep') return (x, y) => Math.atan2(y, x) / (2 * Math.PI);
  if (!focus) return (x, y) => Math.sqrt(x * x + y * y);
  // The circle at t passes through a point where a·t² − 2·b·t + c = 0.
  const growth = 1 - focus.radius;
  const a = focus.x ** 2 + focus.y ** 2 - growth ** 2;
  const exists = (t: number): boolean => focus.radius + t * growth >= 0;
  return (x, y) => {
    const [dx, dy] = [x - focus.x, y - focus.y];
    const b = focus.radius * growth - dx * focus.x - dy * focus.y;
    const c = dx * dx + dy * dy - focus.radius ** 2;
    const isFlat = Math.abs(a) < 1e-9;
    const spread = isFlat ? 0 : Math.sqrt(b * b - a * c) / Math.abs(a);
    const middle = isFlat ? c / b / 2 : b / a;
    return exists(middle + spread) ? middle + spread : exists(middle - spread) ? middle - spread : NaN;
  };
}

/** Each slice samples only its own pixels. */
function slicedShader(
  { frame, box, frameBorders, boxBorders, filterQuality }: NineSliceSpec,
  steps: MatrixLike,
): Shader {
  const axis = (side: number, start: number, length: number, texels: number): ((place: number) => number) => {
    const cuts = [0, boxBorders[side], length - boxBorders[side + 2], length];
    const sources = [0, frameBorders[side], texels - frameBorders[side + 2], texels];
    return (place) => {
      const along = clamp(place - start, length * 1e-6, length * (1 - 1e-6));
      const i = along < cuts[1] ? 0 : along < cuts[2] ? 1 : 2;
      const span = sources[i + 1] - sources[i];
      const inset = Math.min(span / 2, 0.5);
      return sources[i] + clamp(((along - cuts[i]) / (cuts[i + 1] - cuts[i])) * span, inset, span - inset);
    };
  };
  const [across, down] = [axis(0, box.x, box.width, frame.width), axis(1, box.y, box.height, frame.height)];
  const density = Math.hypot(steps.a, steps.b) * Math.min(frame.width / box.width, frame.height / box.height);
  const sample = samplerOf(
    frame,
    'clamp',
    'clamp',
    filterQuality === 'high' ? 'medium' : filterQuality,
    density,
  );
  return (x, y, out) => sample(across(x), down(y), out);
}
