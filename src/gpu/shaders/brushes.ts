// The GLSL functions that paint expressions call. Each reads its part of a paint at address `at`;
// the code that writes it says what is there.
import { HAS_JUMP, HAS_RADIAL, HAS_SWEEP } from './layout.js';
import { when } from './variant.js';

// `ramp` also gives the signed distance to the nearer end of the interval that it used. Where the colour may
// jump, a pixel across that end takes the share of the colour beyond it.
export const gradient = (features: number): string => `
vec4 ramp(int first,int count,float t,out float gap){
  uvec4 interval;
  vec2 ends;
  for(int last=first+count-1;;){
    int middle=(first+last)/2;
    interval=words(middle);
    ends=uintBitsToFloat(interval.xy);
    if(t<ends.x&&middle>first)last=middle-1;else if(t>=ends.y&&middle<last)first=middle+1;else break;
  }
  gap=t-ends.x<ends.y-t?min(ends.x-t,-1e-9):max(ends.y-t,1e-9);
  return mix(unpack(interval.z),unpack(interval.w),clamp((t-ends.x)/(ends.y-ends.x),0.,1.));
}
vec4 gradient(int at){
  mat2 m=mat2(floats(at));
  uvec4 head=words(at+1);
  vec2 q=m*vPoint+uintBitsToFloat(head.xy),slope=vec2(1,0);
  int first=at+int(head.z),shape=int(head.w&3u),mode=int(head.w>>2&3u),count=int(head.w>>4);
  float t=q.x,gap;
  ${when(features & HAS_RADIAL, 'if(shape==1){t=length(q);slope=q/max(t,1e-9);}')}
  ${when(features & HAS_SWEEP, 'if(shape==2){t=atan(q.y,q.x+1e-12)*.15915494;slope=vec2(-q.y,q.x)*.15915494/max(dot(q,q),1e-12);}')}
  t=tiled(t,mode);
  vec4 color=ramp(first,count,t,gap);
  ${when(
    features & HAS_JUMP,
    `float share=.5-abs(gap)/max(length(slope*(m*pointSteps)),1e-12);
     if(share>0.)color=mix(color,ramp(first,count,tiled(t+gap+sign(gap)*1e-6,mode),gap),share);`,
  )}
  return color;
}`;

// One direction of a Gaussian. A bilinear sample between two texels stands for both.
export const BLUR = `
vec4 blur(int at){
  vec4 frame=floats(at),how=floats(at+1),sum=vec4(0);
  vec2 texel=vPoint-frame.xy;
  float total=0.,reach=ceil(how.z*3.);
  for(float i=-reach;i<=reach;i+=2.){
    vec2 pair=vec2(i,i+1.)/how.z,weights=exp(-.5*pair*pair);
    float weight=weights.x+weights.y;
    sum+=weight*look(int(how.w),clamp(texel+how.xy*(i+weights.y/weight),vec2(.5),frame.zw-.5),0.);
    total+=weight;
  }
  return sum/total;
}`;

export const RECOLOR = `
vec4 recolor(int at,vec4 c){
  c=clamp(vec4(straight(c),c.a)*mat4(floats(at),floats(at+1),floats(at+2),floats(at+3))+floats(at+4),0.,1.);
  return vec4(c.rgb*c.a,c.a);
}`;
