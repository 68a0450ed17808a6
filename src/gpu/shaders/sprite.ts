import { defineKind } from './kinds.js';
import * as L from './layout.js';

const vertex = (): string => `
  bool isHard=(flags&${L.HARD_EDGES})>0;
  vec2 texels=C.zw*unit/(B.zw*2.);
  vShape=vec4(B.zw/unit,(flags&${L.MIPMAPPED})>0?log2(max(texels.x,texels.y)):0.,isHard?1:0);
  vDetail=C;
  size=B.zw+(isHard?0.:.5)*unit;
  local=corner*size;
  if((flags&${L.SNAPS})>0){
    local+=middle=origin=B.zw+vec2(int(D.z)<<16>>16,int(D.z)>>16);
    if(abs(m[0].x*m[0].y)+distance(texels,vec2(1))<1e-3)shift=floor(shift+.501);
  }`;

const fragment = (): string => `
  vec2 texel=vDetail.xy+(vPixel/vShape.xy*.5+.5)*vDetail.zw,inset=min(vDetail.zw*.5,.5);
  texel=clamp(texel,vDetail.xy+inset,vDetail.xy+vDetail.zw-inset);
  vec4 seen=look(int(vInfo.y),(flags&${L.NEAREST})>0?floor(texel)+.5:texel,vShape.z);
  coverage=max(sides(vPixel,vShape.xy),vShape.w);
  if((flags&${L.MASK})>0)coverage*=seen.a;else color=seen*color.a;`;

export const HAS_SPRITE = /* @__PURE__ */ defineKind(L.SPRITE, { vertex, fragment });
