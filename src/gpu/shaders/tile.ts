import { defineKind } from './kinds.js';
import * as L from './layout.js';

const vertex = (margin: number, third: string): string => `
  local=vec2(corner.x<0.?B.z:C.x,corner.y<0.?B.w:C.y);
  size=(C.xy-B.zw)*.5;
  middle=B.zw+size;
  origin=B.zw-vec2(${margin},0);
  vShape=vec4(1./unit,${third},C.w);`;

const EACH_EDGE = `for(int i=int(vInfo.y),end=i+int(vShape.w);i<end;i++){
  vec4 stored=floats(i),e=stored*vShape.xyxy-vPixel.xyxy;
  vec2 run=e.zw-e.xy;`;

// The winding number, averaged over the pixel: each edge adds the share of the pixel that lies to its right.
// An end with x = 0 is where the path crosses the tile's left side, and counts as running down that side.
const area = (): string => `
  float winding=vShape.z;
  ${EACH_EDGE}
    vec2 y=clamp(e.yw,-.5,.5),s=.5-e.x-clamp((y-e.y)/(run.y==0.?1.:run.y),0.,1.)*run.x;
    vec2 span=vec2(min(min(s.x,s.y),1.)-1e-3,max(max(s.x,s.y),0.)+1e-3),c=clamp(span,0.,1.);
    float share=(span.y-c.y+(c.y-c.x)*(c.x+c.y)*.5)/(span.y-span.x);
    winding+=(y.y-y.x)*share+(stored.x==0.?y.x-.5:0.)-(stored.z==0.?y.y-.5:0.);
  }
  coverage=(flags&${L.EVEN_ODD})>0?abs(winding-2.*floor(winding*.5+.5)):min(abs(winding),1.);`;

const line = (): string => `
  float nearest=1e9;
  ${EACH_EDGE}
    vec2 to=e.xy+run*clamp(-dot(e.xy,run)/max(dot(run,run),1e-9),0.,1.);
    nearest=min(nearest,dot(to,to));
  }
  coverage=clamp(min(vShape.z*.5+.5-sqrt(nearest),vShape.z),0.,1.);`;

export const HAS_TILE = /* @__PURE__ */ defineKind(L.TILE, {
  vertex: () => vertex(L.TILE_MARGIN, 'C.z'),
  fragment: area,
});

export const HAS_LINE_TILE = /* @__PURE__ */ defineKind(L.LINE_TILE, {
  vertex: () => vertex(L.LINE_TILE_MARGIN, 'C.z>0.?C.z/unit.x:1.'),
  fragment: line,
});
