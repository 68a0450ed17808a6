import { blendFunctions, blendFunctionName } from './blend.js';
import * as L from './layout.js';
import { paintFunctions } from './library.js';
import { byKind, needsInfo, preamble, when, type Variant } from './variant.js';

// `p` is a pixel's offset from a box's centre, `h` the box's half size and `r` its radii, all in pixels.
// Sides are filtered exactly, so boxes thinner than a pixel fade as they should.
const BOX_COVERAGE = `
float sides(vec2 p,vec2 h){vec2 c=clamp(min(h-abs(p)+.5,h*2.),0.,1.);return c.x*c.y;}
float circular(vec2 p,vec2 h,vec2 r){
  vec2 q=abs(p)-h+r.x;
  return min(sides(p,h),max(.5+r.x-length(max(q,0.))-min(max(q.x,q.y),0.),0.));
}`;

// The distance to an ellipse, to first order: its implicit function over that function's slope on the screen.
const ELLIPTICAL = `
float elliptical(vec2 p,vec2 h,vec2 r){
  vec2 q=abs(p)-h+r,radii=max(r,1e-3),n=max(q,1e-4)/radii,slope=n/radii*(p.x*p.y<0.?vec2(1,-1):vec2(1));
  float f=length(n),d=(f-1.)*f/length(slope*pixelSteps);
  return min(sides(p,h),min(q.x,q.y)>0.?max(.5-d,0.):1.);
}`;

const box = (features: number): string => {
  const shape = features & L.HAS_ELLIPSE ? 'elliptical' : 'circular';
  const hole = `-${shape}(vPixel,vShape.xy-vDetail.xy,max(vShape.zw-vDetail.xy,0.))`;
  return `coverage=${shape}(vPixel,vShape.xy,vShape.zw)${when(features & L.HAS_OUTLINE, hole)};`;
};

const SPRITE = `
  vec2 texel=vDetail.xy+(vPixel/vShape.xy*.5+.5)*vDetail.zw,inset=min(vDetail.zw*.5,.5);
  texel=clamp(texel,vDetail.xy+inset,vDetail.xy+vDetail.zw-inset);
  vec4 seen=look(int(vInfo.y),(flags&${L.NEAREST})>0?floor(texel)+.5:texel,vShape.z);
  coverage=max(sides(vPixel,vShape.xy),vShape.w);
  if((flags&${L.MASK})>0)coverage*=seen.a;else color=seen*color.a;`;

const EACH_EDGE = `for(int i=int(vInfo.y),end=i+int(vShape.w);i<end;i++){
  vec4 stored=floats(i),e=stored*vShape.xyxy-vPixel.xyxy;
  vec2 run=e.zw-e.xy;`;

// The winding number, averaged over the pixel: each edge adds the share of the pixel that lies to its right.
// An end with x = 0 is where the path crosses the tile's left side, and counts as running down that side.
const TILE = `
  float winding=vShape.z;
  ${EACH_EDGE}
    vec2 y=clamp(e.yw,-.5,.5),s=.5-e.x-clamp((y-e.y)/(run.y==0.?1.:run.y),0.,1.)*run.x;
    vec2 span=vec2(min(min(s.x,s.y),1.)-1e-3,max(max(s.x,s.y),0.)+1e-3),c=clamp(span,0.,1.);
    float share=(span.y-c.y+(c.y-c.x)*(c.x+c.y)*.5)/(span.y-span.x);
    winding+=(y.y-y.x)*share+(stored.x==0.?y.x-.5:0.)-(stored.z==0.?y.y-.5:0.);
  }
  coverage=(flags&${L.EVEN_ODD})>0?abs(winding-2.*floor(winding*.5+.5)):min(abs(winding),1.);`;

const LINE_TILE = `
  float nearest=1e9;
  ${EACH_EDGE}
    vec2 to=e.xy+run*clamp(-dot(e.xy,run)/max(dot(run,run),1e-9),0.,1.);
    nearest=min(nearest,dot(to,to));
  }
  coverage=clamp(min(vShape.z*.5+.5-sqrt(nearest),vShape.z),0.,1.);`;

/** Samples a texture slot at a position in texels. */
function look(textureCount: number): string {
  let code = '';
  for (let slot = textureCount - 1; slot >= 0; slot--) {
    const sample = `return textureLod(uTexture${slot},texel/vec2(textureSize(uTexture${slot},0)),lod);`;
    code += slot ? `if(slot==${slot})${sample}` : sample;
  }
  const samplers = Array.from(
    { length: textureCount },
    (_, slot) => `uniform highp sampler2D uTexture${slot};`,
  );
  return when(textureCount, `${samplers.join('')}vec4 look(int slot,vec2 texel,float lod){${code}}`);
}

export function fragmentSource(variant: Variant): string {
  const { features, paint, backdropMode, textureCount } = variant;
  const blend = backdropMode ? `${blendFunctionName(backdropMode)}(` : '';
  const usesDevice = features & (L.HAS_CLIP_BOX | L.HAS_CLIP_CORNERS | L.HAS_CLIP_MASK);
  return `${preamble(variant, 'in')}
uniform vec4 uShift,uDevice,uClipBox,uClipCorners,uOrigins;
uniform highp sampler2D uMask,uBackdrop;
out vec4 result;
mat2 pixelSteps,pointSteps;
${BOX_COVERAGE}
${when(features & L.HAS_ELLIPSE, ELLIPTICAL)}
${look(textureCount)}
${blendFunctions(paint + blend)}
${paintFunctions(variant)}
void main(){
  ${when(features & L.HAS_ELLIPSE, 'pixelSteps=mat2(dFdx(vPixel),dFdy(vPixel));')}
  ${when(paint, 'pointSteps=mat2(dFdx(vPoint),dFdy(vPoint));')}
  ${when(needsInfo(variant), 'int flags=int(vInfo.x&255u),kind=flags&7,p=int(vInfo.x>>8);')}
  vec4 color=vColor;
  float coverage=1.;
  ${byKind(features, {
    [L.BOX]: box(features),
    [L.SPRITE]: SPRITE,
    [L.TILE]: TILE,
    [L.LINE_TILE]: LINE_TILE,
    [L.TRIANGLE]: '',
  })}
  ${when(paint, `float alpha=uShift.w;color=p>0?${paint}:color*alpha;`)}
  ${when(usesDevice, 'vec2 device=gl_FragCoord.xy*vec2(1,uDevice.z)+uDevice.xy;')}
  ${when(features & L.HAS_CLIP_BOX, 'vec2 inside=clamp(min(device+.5,uClipBox.zw)-max(device-.5,uClipBox.xy),0.,1.);coverage*=inside.x*inside.y;')}
  ${when(features & L.HAS_CLIP_CORNERS, 'coverage*=circular(device-uClipCorners.xy,uClipCorners.zw,uDevice.ww);')}
  ${when(features & L.HAS_CLIP_MASK, 'coverage*=texture(uMask,(device-uOrigins.xy)/vec2(textureSize(uMask,0))).a;')}
  ${
    blend
      ? `vec4 under=texelFetch(uBackdrop,ivec2(gl_FragCoord.xy-uOrigins.zw),0);
         if(coverage<=0.)discard;
         result=mix(under,${blend}color,under),coverage);`
      : 'result=color*coverage;'
  }
}`;
}
