// A strip of separate dots or lines. Each is made into a box, and then drawn as one.
import { boxFragment, boxVertex } from './box.js';
import { defineKind } from './kinds.js';
import * as L from './layout.js';

const vertex = (features: number): string => `
  int step=int(C.x),i=number*max(step,1);
  vec2 from=listed(D.y,i),run=listed(D.y,i+min(step,1))-from;
  float span=length(run);
  vec2 along=span>0.?run/span:vec2(1,0);
  B.xy+=mat2(A)*(from+run*.5);
  A=vec4(mat2(A)*mat2(along,-along.y,along.x));
  m=mat2(uLinear)*mat2(A);
  shift=mat2(uLinear)*B.xy+uShift.xy;
  unit=vec2(length(m[1]),length(m[0]))/abs(determinant(m));
  bool isButt=C.y>0.;
  if(isButt&&span==0.)kind=0;
  C=vec4(C.zz,B.z>0.?-1:0,0);
  B.zw=vec2(max(span*.5+(isButt?B.z>0.?0.:unit.x*-.5:B.z),0.),B.z);
  ${boxVertex(features)}`;

export const HAS_POINTS = /* @__PURE__ */ defineKind(L.POINTS, { vertex, fragment: boxFragment });
