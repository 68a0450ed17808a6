import { HAS_ELLIPSE, HAS_OUTLINE } from './features.js';
import * as Q from './quad-record.js';
import { when, type KindCode } from './variant.js';

/** The outer half size and radii, and how far in from those an outline's hole is, all in pixels. */
export const boxVaryings = (features: number): string[] => [
  /* glsl */ 'vec4 vBox',
  when(features & HAS_OUTLINE, /* glsl */ 'vec2 vThickness'),
  when(features & HAS_ELLIPSE, /* glsl */ 'int vIsCircular'),
];

/** Needs `halfSize`, `radii` and `halfStroke`. */
export const boxVertex = (features: number): string => /* glsl */ `
  ${when(features & HAS_OUTLINE, SQUARE_UP_HAIRLINE)}
  vec2 outset = halfStroke < 0. ? vec2(0) : halfStroke > 0. ? halfStroke / unit : vec2(.5);
  bool isRounded = radii.x > 0. || (flags & ${Q.ROUND_JOIN}) > 0;
  vBox = vec4(halfSize / unit + outset, radii / unit + (isRounded ? outset : vec2(0)));
  reach = (vBox.xy + .5) * unit;
  ${when(features & HAS_OUTLINE, /* glsl */ `vThickness = halfStroke < 0. ? vec2(1e9) : outset * 2.;`)}
  ${when(features & HAS_ELLIPSE, FIND_CIRCLES)}`;

// A hairline's width is across it on the screen, however its own axes are sheared.
const SQUARE_UP_HAIRLINE = /* glsl */ `
  if (halfStroke == 0. && halfSize.y == 0.)
    setTransform(mat2(toBuffer[0], inverse(mat2(uLinear)) * vec2(-toPixels[0].y, toPixels[0].x)), place);`;

// Circles look the same whether or not an ellipse shares their draw call.
const FIND_CIRCLES = /* glsl */ `
  float shear = abs(dot(normalize(toPixels[0]), normalize(toPixels[1])));
  vIsCircular = int(abs(vBox.z - vBox.w) + shear * vBox.z <= vBox.z * 1e-5);`;

export const boxFragment = (features: number): string => {
  const shape = features & HAS_ELLIPSE ? /* glsl */ 'ellipticalBox' : /* glsl */ 'roundBox';
  const hole = /* glsl */ `coverage -= ${shape}(vPixel, vBox.xy - vThickness, max(vBox.zw - vThickness, 0.));`;
  return /* glsl */ `coverage = ${shape}(vPixel, vBox.xy, vBox.zw); ${when(features & HAS_OUTLINE, hole)}`;
};

export const BOX_CODE: KindCode = {
  varyings: boxVaryings,
  vertex: (features) => /* glsl */ `
    vec2 radii = ${Q.floatsAt(Q.RADIUS_X, 2)};
    float halfStroke = ${Q.floatsAt(Q.HALF_STROKE)};
    ${boxVertex(features)}`,
  fragment: boxFragment,
};
