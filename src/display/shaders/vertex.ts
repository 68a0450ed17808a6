import * as L from './layout.js';
import { byKind, needsInfo, preamble, when, type Variant } from './variant.js';

// Each kind sets `local`, the corner in the quad's own coordinates, and `origin`, from which `vPixel` is
// measured. `unit` is the length of a pixel along each local axis, and `vPixel` and `vShape` are in pixels.

const box = (features: number): string => `
  vec2 reach=C.z<0.?vec2(0):C.z>0.?C.z/unit:vec2(.5);
  vShape=vec4(B.zw/unit+reach,C.xy/unit+(C.x>0.||(flags&${L.ROUND_JOIN})>0?reach:vec2(0)));
  ${when(features & L.HAS_OUTLINE, `vDetail=vec4(C.z<0.?vec2(1e9):reach*2.,0,0);`)}
  local=corner*(vShape.xy+.5)*unit;`;

const SPRITE = `
  bool isHard=(flags&${L.HARD_EDGES})>0;
  vec2 texels=C.zw*unit/(B.zw*2.);
  vShape=vec4(B.zw/unit,(flags&${L.MIPMAPPED})>0?log2(max(texels.x,texels.y)):0.,isHard?1:0);
  vDetail=C;
  local=corner*(B.zw+(isHard?0.:.5)*unit);
  if((flags&${L.SNAPS})>0){
    local+=origin=B.zw+vec2(int(D.z)<<16>>16,int(D.z)>>16);
    if(abs(m[0].x*m[0].y)+distance(texels,vec2(1))<1e-3)shift=floor(shift+.501);
  }`;

const tile = (margin: number, third: string): string => `
  local=vec2(corner.x<0.?B.z:C.x,corner.y<0.?B.w:C.y);
  origin=B.zw-vec2(${margin},0);
  vShape=vec4(1./unit,${third},C.w);`;

// The fourth corner repeats the third, which makes the quad's second triangle empty.
const TRIANGLE = `
  int k=min(id&3,2);
  A=vec4(1,0,0,1);
  local=k<1?first.xy:k<2?first.zw:B.xy;
  m=mat2(uLinear);
  shift=uShift.xy;
  color=D[k];
  point=k<1?B.zw:k<2?C.xy:C.zw;`;

// Corners are put on the coarsest grid that any GPU snaps them to, and `local` is corrected to match, so
// that snapping cannot shift an edge.
export function vertexSource(variant: Variant): string {
  const { features, paint } = variant;
  return `${preamble(variant, 'out')}
in float aVertex;
uniform vec4 uLinear,uShift,uDepth,uTarget;
void main(){
  int id=int(aVertex),at=int(uShift.z)+(id&~3);
  vec4 first=floats(at),A=first,B=floats(at+1),C=floats(at+2);
  uvec4 D=words(at+3);
  int flags=int(D.w&255u),kind=flags&7;
  uint color=D.x;
  mat2 m=mat2(uLinear)*mat2(A);
  vec2 shift=mat2(uLinear)*B.xy+uShift.xy,
    unit=vec2(length(m[1]),length(m[0]))/abs(determinant(m)),
    corner=vec2(id&1,id>>1&1)*2.-1.,local,origin=vec2(0),point;
  ${byKind(features, {
    [L.BOX]: box(features),
    [L.SPRITE]: SPRITE,
    [L.TILE]: tile(L.TILE_MARGIN, 'C.z'),
    [L.LINE_TILE]: tile(L.LINE_TILE_MARGIN, 'C.z>0.?C.z/unit.x:1.'),
    [L.TRIANGLE]: TRIANGLE,
  })}
  vec2 exact=m*local+shift,position=exact;
  float depth=dot(uDepth.xyz,vec3(mat2(A)*local+B.xy,1));
  if(uDepth.w==0.){
    position=round(exact*16.)/16.;
    local+=inverse(m)*(position-exact);
  }
  vPixel=(local-origin)/unit;
  vColor=unpack(color)${when(!paint, '*uShift.w')};
  ${when(needsInfo(variant), 'vInfo=uvec2(D.w,D.y);')}
  ${when(paint, `vPoint=kind==${L.TRIANGLE}?point:mat2(A)*local+B.xy;`)}
  gl_Position=kind>0?vec4(position*uTarget.xy+uTarget.zw*depth,0,depth):vec4(2,2,2,1);
}`;
}
