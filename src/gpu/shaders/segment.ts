// One segment of a polyline, with the join at its end. Its own coordinates are pixels, along and across it from its end.
import { defineKind } from './kinds.js';
import * as L from './layout.js';

// `next` is the direction of the next segment. The quad reaches as far past the end as the join does.
const vertex = (): string => `
  vec2 end=listed(D.y,number+1),run=m*(end-listed(D.y,number)),onward=m*(listed(D.y,number+2)-end),
    along=normalize(run),across=vec2(-along.y,along.x),next=normalize(onward)*mat2(along,across);
  float reach=B.z>0.?B.z*.5/unit.x:.5,cosine=sqrt(max(.5+.5*next.x,0.));
  bool isCap=number==0||number==int(C.x),isRound=(flags&(isCap?${L.ROUND_CAP}:${L.ROUND_JOIN}))>0,
    isMitred=!isRound&&!isCap&&cosine*B.w>=1.;
  D.w=D.w&~${L.ROUND_JOIN}u|(isRound?${L.ROUND_JOIN}u:0u);
  shift+=m*end;
  m=mat2(along,across);
  unit=vec2(1);
  local=vec2(corner.x<0.?-length(run)-.1:.6+reach*abs(isRound?1.:next.y)/(isMitred?1.+next.x:1.),corner.y*(reach+.5));
  vShape=vec4(next,length(run),reach);
  vDetail=vec4(normalize(vec2(1.0001,0)-next),isMitred?-1e9:reach*(1.-cosine),length(onward));`;

// A pixel belongs to the body, or to the wedge between this segment's end and the next one's start. Those
// borders are hard, so that neighbours neither leave a seam nor cover an edge twice.
// Where the next body covers part of the pixel too, this one adds only what the two together lack.
const fragment = (): string => `
  vec2 q=vPixel,next=vShape.xy,ahead=vec2(dot(q,next),q.y*next.x-q.x*next.y);
  float side=next.y>0.?-1.:1.,mitre=max(q.y*side,ahead.y*side),
    join=(flags&${L.ROUND_JOIN})>0?length(q):max(mitre,dot(q,vDetail.xy)+vDetail.z);
  vec2 middles=vec2(q.y,next.x<0.?-ahead.y:ahead.y),
    low=clamp(middles-vShape.w,-.5,.5),high=clamp(middles+vShape.w,-.5,.5);
  coverage=q.x>0.?clamp(min(vShape.w+.5-join,vShape.w*2.),0.,1.):high.x-low.x;
  if(q.x<=0.&&ahead.x>0.&&ahead.x<vDetail.w)
    coverage=(coverage-max(min(high.x,high.y)-max(low.x,low.y),0.))/max(1.-high.y+low.y,1e-3);
  if(q.x>0.?ahead.x>.002:q.x<-vShape.z-.002)coverage=0.;`;

export const HAS_SEGMENT = /* @__PURE__ */ defineKind(L.SEGMENT, { vertex, fragment });
