import { defineKind } from './kinds.js';
import * as L from './layout.js';
import { when } from './variant.js';

export const boxVertex = (features: number): string => `
  vec2 reach=C.z<0.?vec2(0):C.z>0.?C.z/unit:vec2(.5);
  vShape=vec4(B.zw/unit+reach,C.xy/unit+(C.x>0.||(flags&${L.ROUND_JOIN})>0?reach:vec2(0)));
  ${when(features & L.HAS_OUTLINE, `vDetail=vec4(C.z<0.?vec2(1e9):reach*2.,0,0);`)}
  size=(vShape.xy+.5)*unit;
  local=corner*size;`;

export const boxFragment = (features: number): string => {
  const shape = features & L.HAS_ELLIPSE ? 'elliptical' : 'circular';
  const hole = `-${shape}(vPixel,vShape.xy-vDetail.xy,max(vShape.zw-vDetail.xy,0.))`;
  return `coverage=${shape}(vPixel,vShape.xy,vShape.zw)${when(features & L.HAS_OUTLINE, hole)};`;
};

export const HAS_BOX = /* @__PURE__ */ defineKind(L.BOX, { vertex: boxVertex, fragment: boxFragment });
