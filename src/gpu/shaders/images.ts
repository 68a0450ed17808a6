// The GLSL that samples images for a paint. `frame` is the image's rectangle within its texture, and `how`
// holds its tile modes, texture slot and filter quality.

/** `name` is the function to define, and `magnify` the code that sums `color` from `base` and `share`. */
const tiledImage = (name: string, magnify: string): string => `
vec4 ${name}Texel(vec2 texel,vec4 frame,ivec4 how,float lod){
  vec2 t=texel/frame.zw;
  t=vec2(tiled(t.x,how.x),tiled(t.y,how.y));
  bool isOutside=(how.x==3&&abs(t.x-.5)>.5)||(how.y==3&&abs(t.y-.5)>.5);
  vec2 inset=min(frame.zw*.5,.5);
  return isOutside?vec4(0):look(how.z,frame.xy+clamp(t*frame.zw,inset,frame.zw-inset),lod);
}
vec4 ${name}(int at){
  mat2 m=mat2(floats(at)),steps=m*pointSteps;
  vec2 texel=m*vPoint+floats(at+1).xy,base=floor(texel-.5)+.5,share=texel-base;
  vec4 frame=floats(at+2),color=vec4(0);
  ivec4 how=ivec4(floats(at+3));
  float lod=how.w>1?log2(max(length(steps[0]),length(steps[1]))):0.;
  if(how.w==0||lod>.01)return ${name}Texel(how.w==0?floor(texel)+.5:texel,frame,how,lod);
  ${magnify}
}`;

// By hand, so that each of the four texels is tiled on its own and seams blend.
export const bilinear = (): string =>
  tiledImage(
    'bilinear',
    `for(int i=0;i<4;i++){
      vec2 corner=vec2(i&1,i>>1),weight=mix(1.-share,share,corner);
      color+=weight.x*weight.y*bilinearTexel(base+corner,frame,how,0.);
    }
    return color;`,
  );

// Mitchell and Netravali's cubic with B = C = 1/3, which is Skia's for high quality.
export const bicubic = (): string =>
  tiledImage(
    'bicubic',
    `for(int i=0;i<16;i++){
      vec2 corner=vec2(i&3,i>>2)-1.,d=abs(corner-share),
        weight=mix((21.*d-36.)*d*d+16.,((36.-7.*d)*d-60.)*d+32.,step(1.,d))/18.;
      color+=weight.x*weight.y*bicubicTexel(base+corner,frame,how,0.);
    }
    return clamp(color,vec4(0),vec4(min(max(color.a,0.),1.)));`,
  );

// A nine-slice in one quad, so there is no seam to hide. `cuts` and `from` hold where the middle starts and ends,
// in the box and in the image. Each slice samples only its own pixels.
export const sliced = (): string => `
vec4 sliced(int at){
  vec4 head=floats(at+1),cuts=floats(at+2),from=floats(at+3),frame=floats(at+4),how=floats(at+5);
  mat2 m=mat2(floats(at));
  vec2 q=clamp(m*vPoint+head.xy,vec2(1e-3),head.zw-1e-3),isPast=step(cuts.xy,q),isLast=step(cuts.zw,q),
    start=mix(isPast*cuts.xy,cuts.zw,isLast),end=mix(mix(cuts.xy,cuts.zw,isPast),head.zw,isLast),
    first=mix(isPast*from.xy,from.zw,isLast),last=mix(mix(from.xy,from.zw,isPast),frame.zw,isLast),
    rate=(last-first)/max(end-start,1e-6),inset=min((last-first)*.5,.5),
    texel=frame.xy+clamp(first+(q-start)*rate,first+inset,last-inset);
  mat2 steps=m*pointSteps;
  float lod=how.y>1.?log2(max(min(length(steps[0]*rate),length(steps[1]*rate)),1.)):0.;
  return look(int(how.x),how.y==0.?floor(texel)+.5:texel,lod);
}`;
