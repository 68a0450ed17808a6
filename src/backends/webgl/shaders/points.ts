// A list of separate dots or lines. Each is made into a box, and then drawn as one.
import { boxFragment, boxVaryings, boxVertex } from './box.js';
import * as Q from './quad-record.js';
import type { KindCode } from './variant.js';

const pointAt = (index: string): string => /* glsl */ `
  (${index} % 2 > 0 ? floats(list + ${index} / 2).zw : floats(list + ${index} / 2).xy)`;

const vertex = (features: number): string => /* glsl */ `
  int list = ${Q.intAt(Q.POINT_ADDRESS)}, stride = int(${Q.floatsAt(Q.POINT_STEP)});
  int first = number * max(stride, 1), second = first + min(stride, 1);
  vec2 from = ${pointAt('first')}, to = ${pointAt('second')};
  if (max(from.x, to.x) > ${Q.GAP / 2}) {
    kind = 0;
    from = to = vec2(0);
  }
  vec2 line = to - from;
  float span = length(line), halfWidth = halfSize.x;

  int colorList = ${Q.intAt(Q.POINT_COLORS)}, sizeList = ${Q.intAt(Q.POINT_SIZES)};
  if (colorList > 0) {
    uint own = words(colorList + first / 4)[first & 3];
    color = own << 8 >> 8 | ((own >> 24) * (color >> 24) + 127u) / 255u << 24;
  }
  if (sizeList > 0) {
    int steps = int(words(sizeList + first / 8)[first >> 1 & 3] >> (first & 1) * 16 & 65535u);
    halfWidth *= steps == ${Q.HAIRLINE_SIZE} ? 0. : exp2(-float(steps) / ${Q.SIZE_STEPS}.);
  }

  vec2 along = span > 0. ? line / span : vec2(1, 0);
  setTransform(toBuffer * mat2(along, -along.y, along.x), place + toBuffer * (from + line * .5));

  bool isButt = (flags & ${Q.BUTT_CAPS}) > 0;
  if (isButt && span == 0.) kind = 0;
  // A hairline is an outline, which reaches half a pixel past its ends.
  float cap = isButt ? halfWidth > 0. ? 0. : -.5 / length(toPixels[0]) : halfWidth;
  float halfStroke = halfWidth > 0. ? -1. : 0.;
  vec2 radii = vec2((flags & ${Q.ROUND_CAPS}) > 0 ? halfWidth : 0.);
  halfSize = vec2(max(span * .5 + cap, 0.), halfWidth);
  ${boxVertex(features)}`;

export const POINTS_CODE: KindCode = {
  varyings: boxVaryings,
  vertex,
  fragment: boxFragment,
};
