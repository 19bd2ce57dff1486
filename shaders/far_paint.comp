#include "lib/material.glsl"

// Makes one tile's colours and normals, with detail finer than its samples. `pass_input` holds those: the height,
// whether there is sea, the woods, and 256 times the foliage plus the ground.

layout(location = 0) uniform ivec2 origin;
layout(location = 1) uniform float spacing;
layout(location = 2) uniform int slot;
layout(binding = 0, rgba8) writeonly uniform image2DArray colours[3];
layout(binding = 3, rg8) writeonly uniform image2DArray normals[3];

const int kTexels = 128;
const float kSamples = 67.0;
const int kGrass = 4, kMoss = 26, kDryGrass = 27, kSnow = 29;

vec4 sample_at(vec2 cells) {
  return textureLod(pass_input, (cells + 1.5) / kSamples, 0.0);
}

vec3 mean_colour(int block) {
  return textureLod(material_colours, vec3(0.5, 0.5, block), 8.0).rgb;
}

// Four fractal fields from -0.5 to 0.5 that repeat after `period` blocks, a power of two. Each is fixed in the world
// and has the octaves that a texel can show, so a finer tile only adds to its parent.
vec4 fractal(vec2 blocks, int period) {
  float texel = 0.5 * spacing * textureSize(noise_fields, 0).x / period;
  return textureLod(noise_fields, (vec2(origin & (period - 1)) + blocks) / period, log2(texel)) - 0.5;
}

void paint(ivec2 texel, out vec4 colour, out vec2 tilt) {
  vec2 cells = vec2(texel) * 64.0 / (kTexels - 1);
  vec2 blocks = cells * spacing;
  vec4 fine = fractal(blocks, 64);
  vec4 near = fractal(blocks, 256);
  vec4 wide = fractal(blocks, 4096);
  vec4 here = sample_at(cells);
  vec4 beside = vec4(sample_at(cells + vec2(0.7, 0)).x, sample_at(cells + vec2(0, 0.7)).x,
                     sample_at(cells - vec2(0.7, 0)).x, sample_at(cells - vec2(0, 0.7)).x);
  vec2 slope = (beside.xy - beside.zw) / (1.4 * spacing);
  float hollow = (dot(beside, vec4(0.25)) - here.x) / spacing;

  // Noise picks among the samples around, which frays the borders between materials.
  vec2 fray = fractal(blocks, int(spacing) * 16).xy * 1.7;
  int blocks_here = int(texelFetch(pass_input, ivec2(clamp(cells + fray, 0.0, 64.0) + 1.5), 0).w);
  int ground = blocks_here & 255;
  int foliage = blocks_here >> 8;

  // Beside the chunks it has their weathering, which would show its repeats from further off.
  vec2 weather = mix(near.yz, 0.6 * wide.yz, smoothstep(4.0, 16.0, spacing));
  bool turf = ground == kGrass || ground == kMoss || ground == kDryGrass;
  vec3 hue = turf ? vec3(0.95, 0.3, -0.1) : vec3(0.22, 0.12, -0.05);
  vec3 albedo = mean_colour(ground) * 0.93;
  if (ground != kSnow) albedo *= (1.0 + hue * weather.x) * (1.0 + 0.6 * weather.y + 0.35 * fine.w);

  // Crowns: in scattered blots close by, and as a rough blanket where a texel is wider than a tree.
  vec4 crowns = fractal(blocks, int(max(spacing, 4.0)) * 8);
  float woods = 1.0 - pow(1.0 - min(here.z, 0.95), 3.2);
  float cover = foliage == 0 ? 0.0 : saturate(woods + 2.5 * crowns.z * min(2.0 * woods, 1.0 - 0.5 * woods));
  cover *= mix(0.6, 1.0, smoothstep(2.0, 8.0, spacing));
  albedo = mix(albedo, mean_colour(foliage) * (0.5 + 1.0 * crowns.w), cover);
  albedo *= 1.0 - clamp(1.5 * hollow, -0.08, 0.35);

  float crags = smoothstep(0.45, 1.1, length(slope));
  slope += (0.15 + 1.5 * crags) * (fine.xy + near.xw + 0.5 * fray) + 1.6 * cover * crowns.xy;
  tilt = normalize(vec3(-slope, 1.0)).xy * 0.5 + 0.5;

  // As water.frag tints it.
  float deep = here.y > 0.0 ? max(-here.x, 0.0) : 0.0;
  vec3 tint = mix(vec3(0.018, 0.2, 0.19), vec3(0.003, 0.036, 0.085), 1.0 - exp(-deep * 0.28));
  albedo = mix(albedo, tint, 1.0 - exp(-deep * 1.6));
  float wet = here.y > 0.0 ? saturate(0.5 - (here.x + 0.3) * 4.0 / spacing) : 0.0;
  colour = vec4(sqrt(max(albedo, 0.0)), max(wet, here.y * 2.0 - 1.0));
  if (ground == kWaterLayer) colour = vec4(0.1, 0.32, 0.36, 1.0);
}

void main() {
  ivec2 quarter = ivec2(gl_GlobalInvocationID.x % (kTexels / 4), gl_GlobalInvocationID.x / (kTexels / 4));
  vec4 wide_colour = vec4(0.0);
  vec2 wide_tilt = vec2(0.0);
  vec4 half_colour = vec4(0.0);
  vec2 half_tilt = vec2(0.0);
  for (int i = 0; i < 16; ++i) {
    ivec2 half_texel = 2 * quarter + ivec2(i >> 2 & 1, i >> 3);
    ivec2 texel = 2 * half_texel + ivec2(i & 1, i >> 1 & 1);
    vec4 colour;
    vec2 tilt;
    paint(texel, colour, tilt);
    imageStore(colours[0], ivec3(texel, slot), colour);
    imageStore(normals[0], ivec3(texel, slot), tilt.xyxy);
    half_colour += colour / 4.0;
    half_tilt += tilt / 4.0;
    if ((i & 3) != 3) continue;
    imageStore(colours[1], ivec3(half_texel, slot), half_colour);
    imageStore(normals[1], ivec3(half_texel, slot), half_tilt.xyxy);
    wide_colour += half_colour / 4.0;
    wide_tilt += half_tilt / 4.0;
    half_colour = vec4(0.0);
    half_tilt = vec2(0.0);
  }
  imageStore(colours[2], ivec3(quarter, slot), wide_colour);
  imageStore(normals[2], ivec3(quarter, slot), wide_tilt.xyxy);
}
