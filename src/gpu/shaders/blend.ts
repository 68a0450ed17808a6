// The blend modes as GLSL, on premultiplied source `s` and destination `d`.
import { BLEND_MODES, type BlendMode } from '../../paint/blend-mode.js';
import { when } from './variant.js';

/** For modes that mix the unpremultiplied colours `S` and `D` where both are present, as in CSS. */
const mixing = (code: string): string => `s*(1.-d.a)+d*(1.-s.a)+s.a*d.a*vec4(${code},1)`;
const hardLight = (top: string): string => mixing(`mix(2.*S*D,1.-2.*(1.-S)*(1.-D),step(.5,${top}))`);

const FORMULAS: Record<BlendMode, string> = {
  clear: 'vec4(0)',
  src: 's',
  dst: 'd',
  srcOver: 's+d*(1.-s.a)',
  dstOver: 'd+s*(1.-d.a)',
  srcIn: 's*d.a',
  dstIn: 'd*s.a',
  srcOut: 's*(1.-d.a)',
  dstOut: 'd*(1.-s.a)',
  srcAtop: 's*d.a+d*(1.-s.a)',
  dstAtop: 'd*s.a+s*(1.-d.a)',
  xor: 's*(1.-d.a)+d*(1.-s.a)',
  plus: 'min(s+d,1.)',
  modulate: 's*d',
  screen: 's+d-s*d',
  overlay: hardLight('D'),
  darken: mixing('min(S,D)'),
  lighten: mixing('max(S,D)'),
  colorDodge: mixing('min(D/max(1.-S,1e-5),1.)'),
  colorBurn: mixing('1.-min(max(1.-D-1e-6,0.)/max(S,1e-5),1.)'),
  hardLight: hardLight('S'),
  softLight: mixing('D+(2.*S-1.)*mix(D*(1.-D),mix(((16.*D-12.)*D+4.)*D,sqrt(D),step(.25,D))-D,step(.5,S))'),
  difference: mixing('abs(S-D)'),
  exclusion: mixing('S+D-2.*S*D'),
  multiply: mixing('S*D'),
  hue: mixing('withLuma(withChroma(S,D),D)'),
  saturation: mixing('withLuma(withChroma(D,S),D)'),
  color: mixing('withLuma(S,D)'),
  luminosity: mixing('withLuma(D,S)'),
};

// Each gives `c` a quality of `like`.
const NON_SEPARABLE = `
vec2 ends(vec3 c){return vec2(min(min(c.r,c.g),c.b),max(max(c.r,c.g),c.b));}
vec3 withChroma(vec3 c,vec3 like){vec2 e=ends(c),to=ends(like);return e.y-e.x>1e-5?(c-e.x)*(to.y-to.x)/(e.y-e.x):vec3(0);}
vec3 withLuma(vec3 c,vec3 like){
  vec3 weights=vec3(.3,.59,.11);
  float luma=dot(like,weights);
  c-=dot(c,weights);
  vec2 room=vec2(luma,1.-luma)/max(abs(ends(c)),1e-5);
  return luma+c*min(min(room.x,room.y),1.);
}`;

export function blendFunctionName(mode: BlendMode): string {
  return `blend${BLEND_MODES.indexOf(mode)}`;
}

/** Defines the blend functions that `code` calls. */
export function blendFunctions(code: string): string {
  const definitions = BLEND_MODES.map((mode) => {
    const name = blendFunctionName(mode);
    return when(
      code.includes(`${name}(`),
      `vec4 ${name}(vec4 s,vec4 d){vec3 S=straight(s),D=straight(d);return ${FORMULAS[mode]};}`,
    );
  }).join('');
  return `vec3 straight(vec4 c){return min(c.rgb/max(c.a,1e-6),1.);}${when(definitions.includes('withLuma'), NON_SEPARABLE)}${definitions}`;
}
