import { ANY_INSTANCED } from './features.js';
import { byKind } from './kinds.js';
import { DAMAGE_CELLS, needsInfo, preamble } from './preamble.js';
import * as Q from './quad-record.js';
import { when, type Variant } from './variant.js';

/** Vertices hold nothing but their number. Every four fetch one record from the store, and become its corners. */
export function vertexSource(variant: Variant): string {
  const { features, paint } = variant;
  return /* glsl */ `${preamble(variant, 'out')}
    in float aVertex;

    // From the quad's own coordinates to its buffer's, and to the target's pixels.
    mat2 toBuffer, toPixels;
    vec2 place, shift, unit;

    void setTransform(mat2 linear, vec2 translation) {
      toBuffer = linear;
      place = translation;
      toPixels = mat2(uLinear) * linear;
      shift = mat2(uLinear) * translation + uShift.xy;
      unit = vec2(length(toPixels[1]), length(toPixels[0])) / abs(determinant(toPixels));
    }

    void main() {
      int vertex = int(aVertex), number = int(uFirst.x) + vertex / 4;
      bvec4 hasJumped = lessThanEqual(uJumpsAt, vec4(number));
      int address = int(
        hasJumped.w ? uJumpsTo.w : hasJumped.z ? uJumpsTo.z : hasJumped.y ? uJumpsTo.y : hasJumped.x ? uJumpsTo.x : uShift.z
      ) ${when(!(features & ANY_INSTANCED), `+number*${Q.QUAD_TEXELS}`)};
      uvec4 record0 = words(address), record1 = words(address + 1), record2 = words(address + 2), record3 = words(address + 3);

      int info = ${Q.intAt(Q.INFO)}, flags = info, kind = info & ${Q.KIND_MASK};
      uint color = uint(${Q.intAt(Q.COLOR)});
      vec2 halfSize = ${Q.floatsAt(Q.HALF_WIDTH, 2)}, corner = vec2(vertex & 1, vertex >> 1 & 1) * 2. - 1.;
      vec2 reach = halfSize, middle = vec2(0), origin = middle, brushPoint;
      setTransform(mat2(${Q.floatsAt(Q.A, 4)}), ${Q.floatsAt(Q.X, 2)});
      ${byKind(features, 'vertex')}

      vec2 local = middle + corner * reach, exact = toPixels * local + shift, position = exact;
      float depth = dot(uDepth.xyz, vec3(toBuffer * local + place, 1));
      // Corners go on the coarsest grid that any GPU snaps them to, so that snapping cannot shift an edge.
      if (uDepth.w == 0.) {
        position = round(exact * 16.) / 16.;
        local += inverse(toPixels) * (position - exact);
      }
      vPixel = (local - origin) / unit;
      vColor = unpack(color) ${when(!paint, '*uShift.w')};
      ${when(needsInfo(variant), /* glsl */ 'vInfo=info;')}
      ${when(paint, /* glsl */ `vPoint = kind == ${Q.TRIANGLE} ? brushPoint : toBuffer * local + place;`)}

      // A quad is dropped if it is flat, or in no row or no column that is being drawn. All its corners must agree.
      vec2 center = toPixels * middle + shift, spread = abs(toPixels[0]) * reach.x + abs(toPixels[1]) * reach.y + 1.;
      if (uDepth.w > 0. || kind == ${Q.TRIANGLE}) spread = vec2(1e9);
      ivec4 cells = ivec4(clamp(vec4(center - spread, center + spread) * uDamage.zwzw, 0., ${DAMAGE_CELLS - 1}.));
      ivec2 met = ivec2(uDamage) & (ivec2(2) << cells.zw) - (ivec2(1) << cells.xy);
      bool isDrawn = min(kind, min(met.x, met.y)) > 0 && abs(determinant(toPixels)) > 1e-36 && spread.x + spread.y < 1e30;
      gl_Position = isDrawn ? vec4(position * uTarget.xy + uTarget.zw * depth, 0, depth) : vec4(2, 2, 2, 1);
    }`;
}
