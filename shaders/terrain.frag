#include "lib/material.glsl"

in vec3 point;
in float nearness;
in vec3 normal;
in vec4 blend;
in vec4 leaning;
in vec4 light;
in vec3 variation;
in float openness;
flat in int block;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_light;

// Materials and projections within this share of the strongest are blended.
const float kBlendFrom = 0.8;

// Noise decides the borders between materials, so that they wander instead of following the blocks.
vec4 material_weights(float upward, vec4 noise) {
  vec4 weights = blend;
  // Turf holds neither on a wall nor in a tight hollow: there the soil under it shows.
  float hollow = smooth_below(0.88, 0.68, openness) * smooth_below(0.96, 0.88, upward);
  float bare = weights.z * max(smooth_below(0.5, 0.15, upward + 0.3 * (noise.x - 0.5)), hollow);
  weights += vec4(0.0, bare, -bare, 0.0);
  // The root lifts a lone block's small share enough to be seen, and soil counts more, so that digging shows.
  return sqrt(max(weights, 0.0) * vec4(1.0, 2.6, 1.0, 1.0)) * (0.3 + noise);
}

float of_material(vec4 values, int material) {
  return material < 2 ? (material == 0 ? values.x : values.y) : (material == 2 ? values.z : values.w);
}

// Which member of a family shows. Noise decides this border too.
int layer_of(int material, vec4 noise) {
  if (block != 0) return block;
  float lean = of_material(leaning, material);
  float border = clamp(0.5 + 1.3 * (noise.z - 0.5), 0.08, 0.92) * max(of_material(blend, material), 1e-4);
  return abs(lean) < border ? kFirstNaturalLayer + material : kFirstVariantLayer + 2 * material + int(lean > 0.0);
}

// Slow changes of shade and hue, which hide that the textures repeat.
vec3 weathering(int material, vec4 noise) {
  if (block != 0) return vec3(1.0);
  vec3 hue = material == 2 ? vec3(0.95, 0.3, -0.1) : vec3(0.22, 0.12, -0.05);
  float contrast = material == 3 ? 0.6 : 1.0;
  if (material == 3 && leaning.w > 0.5 * blend.w) return vec3(1.0 + 0.15 * variation.y);  // snow stays white
  return (1.0 + hue * (variation.x + nearness * 0.7 * (noise.w - 0.5))) *
         (1.0 + contrast * (0.6 * variation.y + nearness * 0.55 * (noise.y - 0.5)));
}

#if RICH
void sample_material(vec3 place, vec2 dx, vec2 dy, out vec3 colour, out vec4 surface) {
#if TEXTURE_TAPS > 1
  vec2 longer = dot(dx, dx) > dot(dy, dy) ? dx : dy;
  float footprint = max(length(longer) / (1.5 * TEXTURE_TAPS), min(length(dx), length(dy)));
  float level = log2(footprint * kTextureTexels + 1e-6);
  colour = vec3(0.0);
  for (int tap = 0; tap < TEXTURE_TAPS; ++tap) {
    float along = (tap + 0.5) / TEXTURE_TAPS - 0.5;
    // Each reads one level, and between them they fade from one to the next.
    colour += textureLod(coded_colours, place + vec3(longer * along, 0.0), level + along).rgb / TEXTURE_TAPS;
  }
  surface = textureLod(material_surfaces, place, level + 0.7);
#else
  colour = textureGrad(coded_colours, place, dx, dy).rgb;
  surface = textureGrad(material_surfaces, place, dx, dy);
#endif
}

// Gives the albedo, the tilt of the normal, and gloss and glow.
void paint(vec3 bent, vec4 materials, vec3 axes, vec4 noise, out vec3 albedo, out vec3 bump, out vec2 finish) {
  vec3 point_dx = dFdx(point);
  vec3 point_dy = dFdy(point);
  materials = max(materials - kBlendFrom * largest(materials), 0.0);
  axes = max(axes - kBlendFrom * largest(vec4(axes, 0.0)), 0.0);

  // A bit for each pair of material and projection that counts. Most pixels have one, and loop once.
  ivec4 used = ivec4(greaterThan(materials, vec4(0.0))) << ivec4(0, 4, 8, 12);
  ivec3 seen = ivec3(greaterThan(axes, vec3(0.0))) << ivec3(0, 1, 2);
  int pairs = (used.x | used.y | used.z | used.w) * (seen.x | seen.y | seen.z);

  albedo = bump = vec3(0.0);
  finish = vec2(0.0);
  float total = 1e-20;
  do {
    int pair = findLSB(pairs) & 15;
    int material = pair >> 2;
    int axis = pair & 3;
    pairs &= pairs - 1;
    vec4 surface;
    vec3 colour;
    sample_material(vec3(project_along(axis, bent), layer_of(material, noise)), project_along(axis, point_dx),
                    project_along(axis, point_dy), colour, surface);
    float weight = of_material(materials, material) * of_material(axes.xyzz, axis);
    albedo += weight * decoded(colour) * weathering(material, noise);
    bump += weight * bump_along(axis, surface.xy);
    finish += weight * surface.zw;
    total += weight;
  } while (pairs != 0);
  albedo /= total;
  bump /= total;
  finish /= total;
}
#else
// The same from the strongest material and projection alone.
void paint(vec3 bent, vec4 materials, vec3 axes, vec4 noise, out vec3 albedo, out vec3 bump, out vec2 finish) {
  float strongest = largest(materials);
  int material = materials.x == strongest ? 0 : materials.y == strongest ? 1 : materials.z == strongest ? 2 : 3;
  int axis = main_axis(axes);
  vec3 place = vec3(project_along(axis, bent), layer_of(material, noise));
  vec4 surface = texture(material_surfaces, place);
  albedo = decoded(texture(coded_colours, place).rgb) * weathering(material, noise);
  bump = bump_along(axis, surface.xy);
  finish = surface.zw;
}
#endif

void main() {
  vec3 facing = normalize(normal);
  bool natural = block == 0;
  // Bending a pattern by slower noise keeps its repeats from lining up.
  vec4 noise = texture(noise_fields, (point.xz + point.y * vec2(0.75, -0.5) + variation.yz * 11.0) / 16.0);
  // A merged normal can lean far from its face, so the face itself rules out projections that would be stretched.
  vec3 face = abs(normalize(cross(dFdx(point), dFdy(point)) + 1e-12 * facing));

  vec3 albedo;
  vec3 bump;
  vec2 finish;
  paint(natural ? point + variation * 2.5 : point, natural ? material_weights(facing.y, noise) : vec4(1, 0, 0, 0),
        (abs(facing) + 0.2) * smoothstep(0.2, 0.55, face), noise, albedo, bump, finish);
  pack_surface(Surface(albedo, openness, finish.y, normalize(facing + bump), finish.x, light.rgb, light.a),
               out_colour, out_normal, out_light);
}
