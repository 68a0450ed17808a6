/** One direction of a Gaussian. Its paint holds the source's box, and then the direction, sigma and texture slot. */
export const BLUR = /* glsl */ `
  vec4 blur(int address) {
    vec4 source = floats(address), settings = floats(address + 1), sum = vec4(0);
    vec2 texel = vPoint - source.xy, direction = settings.xy;
    float sigma = settings.z, total = 0., reach = ceil(sigma * 3.);
    // A bilinear sample between two texels stands for both.
    for (float i = -reach; i <= reach; i += 2.) {
      vec2 pair = vec2(i, i + 1.) / sigma, weights = exp(-.5 * pair * pair);
      float weight = weights.x + weights.y;
      vec2 between = texel + direction * (i + weights.y / weight);
      sum += weight * sampleSlot(int(settings.w), clamp(between, vec2(.5), source.zw - .5), 0.);
      total += weight;
    }
    return sum / total;
  }`;
