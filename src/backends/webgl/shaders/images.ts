// The GLSL that samples images for a paint. `frame` is the image's rectangle within its texture.

/** `name` is the function to define, and `magnify` the code that sums `color` from `base` and `share`. */
const tiledImage = (name: string, magnify: string): string => /* glsl */ `
  vec4 ${name}Texel(vec2 texel, vec4 frame, ivec2 modes, int slot, float level) {
    vec2 place = texel / frame.zw, inset = min(frame.zw * .5, .5);
    place = vec2(tiled(place.x, modes.x), tiled(place.y, modes.y));
    int decal = 3;
    bool isOutside = modes.x == decal && abs(place.x - .5) > .5 || modes.y == decal && abs(place.y - .5) > .5;
    return isOutside ? vec4(0) : sampleSlot(slot, frame.xy + clamp(place * frame.zw, inset, frame.zw - inset), level);
  }

  vec4 ${name}(int address) {
    mat2 toImage = mat2(floats(address)), steps = toImage * pointSteps;
    vec2 texel = toImage * vPoint + floats(address + 1).xy, base = floor(texel - .5) + .5, share = texel - base;
    vec4 frame = floats(address + 2), color = vec4(0);
    ivec4 settings = ivec4(floats(address + 3));
    ivec2 modes = settings.xy;
    int slot = settings.z, quality = settings.w;
    float level = quality > 1 ? log2(max(length(steps[0]), length(steps[1]))) : 0.;
    if (quality == 0 || level > .01) return ${name}Texel(quality == 0 ? floor(texel) + .5 : texel, frame, modes, slot, level);
    ${magnify}
  }`;

// By hand, so that each of the four texels is tiled on its own and seams blend.
export const bilinear = (): string =>
  tiledImage(
    'bilinear',
    /* glsl */ `
    for (int i = 0; i < 4; i++) {
      vec2 corner = vec2(i & 1, i >> 1), weight = mix(1. - share, share, corner);
      color += weight.x * weight.y * bilinearTexel(base + corner, frame, modes, slot, 0.);
    }
    return color;`,
  );

// Mitchell and Netravali's cubic with B = C = 1/3, which is Skia's for high quality.
export const bicubic = (): string =>
  tiledImage(
    'bicubic',
    /* glsl */ `
    for (int i = 0; i < 16; i++) {
      vec2 corner = vec2(i & 3, i >> 2) - 1., away = abs(corner - share);
      vec2 inner = (21. * away - 36.) * away * away + 16., outer = ((36. - 7. * away) * away - 60.) * away + 32.;
      vec2 weight = mix(inner, outer, step(1., away)) / 18.;
      color += weight.x * weight.y * bicubicTexel(base + corner, frame, modes, slot, 0.);
    }
    return clamp(color, vec4(0), vec4(min(max(color.a, 0.), 1.)));`,
  );

// A nine-slice in one quad, so there is no seam to hide. Each slice samples only its own pixels.
export const sliced = (): string => /* glsl */ `
  vec4 sliced(int address) {
    mat2 toBox = mat2(floats(address)), steps = toBox * pointSteps;
    // The cuts are where the middle starts and ends.
    vec4 header = floats(address + 1), boxCuts = floats(address + 2), frameCuts = floats(address + 3), frame = floats(address + 4);
    vec2 settings = floats(address + 5).xy, size = header.zw;
    float quality = settings.y;

    vec2 point = clamp(toBox * vPoint + header.xy, vec2(1e-3), size - 1e-3);
    vec2 isPast = step(boxCuts.xy, point), isLast = step(boxCuts.zw, point);
    // The slice that the point is in: in the box, and then in the frame.
    vec2 start = mix(isPast * boxCuts.xy, boxCuts.zw, isLast), end = mix(mix(boxCuts.xy, boxCuts.zw, isPast), size, isLast);
    vec2 first = mix(isPast * frameCuts.xy, frameCuts.zw, isLast), last = mix(mix(frameCuts.xy, frameCuts.zw, isPast), frame.zw, isLast);

    vec2 rate = (last - first) / max(end - start, 1e-6), inset = min((last - first) * .5, .5);
    vec2 texel = frame.xy + clamp(first + (point - start) * rate, first + inset, last - inset);
    float level = quality > 1. ? log2(max(min(length(steps[0] * rate), length(steps[1] * rate)), 1.)) : 0.;
    return sampleSlot(int(settings.x), quality == 0. ? floor(texel) + .5 : texel, level);
  }`;
