import { byKind } from './kinds.js';
import { ANY_INSTANCED, DAMAGE_CELLS, TRIANGLE } from './layout.js';
import { needsInfo, preamble, when, type Variant } from './variant.js';

// Corners are put on the coarsest grid that any GPU snaps them to, and `local` is corrected to match, so
// that snapping cannot shift an edge. `uDamage` has a bit for each column and row that is being drawn, and
// then the cells per pixel each way.
export function vertexSource(variant: Variant): string {
  const { features, paint } = variant;
  return `${preamble(variant, 'out')}
in float aVertex;
${when(features & ANY_INSTANCED, 'vec2 listed(uint first,int i){vec4 pair=floats(int(first)+i/2);return(i&1)>0?pair.zw:pair.xy;}')}
void main(){
  int id=int(aVertex),number=int(uFirst.x)+id/4;
  bvec4 past=lessThanEqual(uJumpsAt,vec4(number));
  int at=int(past.w?uJumpsTo.w:past.z?uJumpsTo.z:past.y?uJumpsTo.y:past.x?uJumpsTo.x:uShift.z)${when(!(features & ANY_INSTANCED), '+number*4')};
  vec4 first=floats(at),A=first,B=floats(at+1),C=floats(at+2);
  uvec4 D=words(at+3);
  int flags=int(D.w&255u),kind=flags&7;
  uint color=D.x;
  mat2 m=mat2(uLinear)*mat2(A);
  vec2 shift=mat2(uLinear)*B.xy+uShift.xy,
    unit=vec2(length(m[1]),length(m[0]))/abs(determinant(m)),
    corner=vec2(id&1,id>>1&1)*2.-1.,local,origin=vec2(0),middle=origin,size=vec2(1e9),point;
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
  middle=m*middle+shift;
  size=abs(m[0])*size.x+abs(m[1])*size.y+1.+uDepth.w*1e9;
  ivec4 cells=ivec4(clamp(vec4(middle-size,middle+size)*uDamage.zwzw,0.,${DAMAGE_CELLS - 1}.));
  ivec2 met=ivec2(uDamage)&(ivec2(2)<<cells.zw)-(ivec2(1)<<cells.xy);
  gl_Position=min(kind,min(met.x,met.y))>0?vec4(position*uTarget.xy+uTarget.zw*depth,0,depth):vec4(2,2,2,1);
}`;
}
