#include "lib/air.glsl"
#include "lib/lamps.glsl"
#include "lib/tiles.glsl"

layout(std430, binding = 1) readonly buffer Lamps {
  uvec4 lamps[];
};
layout(std430, binding = 3) readonly buffer TileLists {
  uint tile_lists[];
};

layout(location = 0) out vec4 out_radiance;

// The share of a lamp's light that has bounced, and so reaches a surface whichever way it faces.
const float kBounce = 0.3;

void main() {
  vec3 position = position_at(gl_FragCoord.xy);
  float distance = length(position);
  vec3 to_eye = -position / distance;
  Surface surface = read_surface(gl_FragCoord.xy);
  vec3 bounced = surface.albedo * surface.openness * kBounce;

#ifdef EVERY_LAMP
  int count = int(lamp_count);
#else
  int first = first_word_at(gl_FragCoord.xy);
  int count = largest(vec4(surface.lamp_share, 0.0)) > 0.0 ? int(tile_lists[first]) : 0;
#endif
  vec3 sum = vec3(0.0);
  int entry = 0;
  do {
#ifdef EVERY_LAMP
    uint word = uint(entry) | 0xFFFF0000u;
#else
    uint word = entry < count ? tile_lists[first + kFirstLampWord + entry] : 0u;
#endif
    Lamp lamp = unpack_lamp(lamps[word & 0xFFFFu]);
    vec3 to_lamp = lamp.centre - position;
    float distance_squared = dot(to_lamp, to_lamp);
    vec3 shade =
        reflectance(surface, to_lamp * inversesqrt(distance_squared + 1e-6), to_eye) * (1.0 - kBounce) + bounced;
    sum += lamp.colour * shade * (lamp_falloff(lamp, distance_squared) * float(word >> 16) / 65535.0);
  } while (++entry < count);

  vec3 arriving = sum * surface.lamp_share * (0.7 + 0.3 * surface.openness);
  out_radiance = vec4(arriving * clearness(distance) * land_presence(position, distance, surface.sky), 0.0);
}
