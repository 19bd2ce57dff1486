#include "lib/air.glsl"
#include "lib/shadows.glsl"

layout(location = 0) out vec4 out_radiance;

const float kGlowStrength = 4.5;

void main() {
  vec3 position = position_at(gl_FragCoord.xy);
  float distance = length(position);
  vec3 direction = position / distance;
  Surface surface = read_surface(gl_FragCoord.xy);

  vec3 glow = surface.albedo * kGlowStrength * surface.glow;
  // By moonlight the eye sees little colour.
  surface.albedo = mix(surface.albedo, vec3(1.2 * luminance(surface.albedo)), 0.6 * night);
  float sun = unshadowed(position, surface.normal) * sun_share(surface.sky) * surface.openness;
  vec3 colour = light_colour * sun * reflectance(surface, light_direction, -direction) +
                surface.albedo * ambient_on(surface.normal, surface.sky) * surface.openness + glow;
  colour = mix(veil(direction, surface.sky), colour, clearness(distance));
  out_radiance = vec4(colour, 1.0) * land_presence(position, distance, surface.sky);
}
