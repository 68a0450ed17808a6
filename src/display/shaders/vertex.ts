import { byKind } from './kinds.js';
import { ANY_STRIP, TRIANGLE } from './layout.js';
import { needsInfo, preamble, when, type Variant } from './variant.js';

// Corners are put on the coarsest grid that any GPU snaps them to, and `local` is corrected to match, so
// that snapping cannot shift an edge.
export function vertexSource(variant: Variant): string {
  const { features, paint } = variant;
  return `${preamble(variant, 'out')}
in float aVertex;
uniform vec4 uLinear,uShift,uDepth,uTarget,uRepeat;
${when(features & ANY_STRIP, 'vec2 listed(uint first,int i){vec4 pair=floats(int(first)+i/2);return(i&1)>0?pair.zw:pair.xy;}')}
void main(){
  int id=int(aVertex),at=int(uShift.z)${features & ANY_STRIP ? ',repeat=int(uRepeat.x)+id/4' : '+(id&~3)'};
  vec4 first=floats(at),A=first,B=floats(at+1),C=floats(at+2);
  uvec4 D=words(at+3);
  int flags=int(D.w&255u),kind=flags&7;
  uint color=D.x;
  mat2 m=mat2(uLinear)*mat2(A);
  vec2 shift=mat2(uLinear)*B.xy+uShift.xy,
    unit=vec2(length(m[1]),length(m[0]))/abs(determinant(m)),
    corner=vec2(id&1,id>>1&1)*2.-1.,local,origin=vec2(0),point;
  ${byKind(features, 'vertex')}
  vec2 exact=m*local+shift,position=exact;
  float depth=dot(uDepth.xyz,vec3(mat2(A)*local+B.xy,1));
  if(uDepth.w==0.){
    position=round(exact*16.)/16.;
    local+=inverse(m)*(position-exact);
  }
  vPixel=(local-origin)/unit;
  vColor=unpack(color)${when(!paint, '*uShift.w')};
  ${when(needsInfo(variant), 'vInfo=uvec2(D.w,D.y);')}
  ${when(paint, `vPoint=kind==${TRIANGLE}?point:mat2(A)*local+B.xy;`)}
  gl_Position=kind>0?vec4(position*uTarget.xy+uTarget.zw*depth,0,depth):vec4(2,2,2,1);
}`;
}
