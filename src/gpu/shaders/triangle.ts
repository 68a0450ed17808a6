import { defineKind } from './kinds.js';
import * as L from './layout.js';

// The fourth corner repeats the third, which makes the quad's second triangle empty.
const vertex = (): string => `
  int k=min(id&3,2);
  A=vec4(1,0,0,1);
  local=k<1?first.xy:k<2?first.zw:B.xy;
  m=mat2(uLinear);
  shift=uShift.xy;
  color=D[k];
  point=k<1?B.zw:k<2?C.xy:C.zw;`;

export const HAS_TRIANGLE = /* @__PURE__ */ defineKind(L.TRIANGLE, { vertex, fragment: () => '' });
