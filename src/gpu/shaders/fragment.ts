import { blendFunctions, blendFunctionName } from './blend.js';
import * as L from './layout.js';
import { paintFunctions } from './library.js';
import { byKind, coversOf } from './kinds.js';
import { needsInfo, preamble, when, type Variant } from './variant.js';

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
  const covers = coversOf(features);
  return `${preamble(variant, 'in')}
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
  ${byKind(features, 'fragment')}
  ${when(paint, `float alpha=uShift.w;color=p>0?${paint}:color*alpha;`)}
  ${when(covers, `vec2 device=gl_FragCoord.xy*vec2(1,uDevice.z)+uDevice.xy;${covers}`)}
  ${
    blend
      ? `vec4 under=texelFetch(uBackdrop,ivec2(gl_FragCoord.xy-uFirst.zw),0);
         if(coverage<=0.)discard;
         result=mix(under,${blend}color,under),coverage);`
      : 'result=color*coverage;'
  }
}`;
}
