#include "lib/heavens.glsl"
#include "lib/shading.glsl"

out vec4 out_radiance;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 position = ray_through(gl_FragCoord.xy) * distance_ahead(texelFetch(g_depth, pixel, 0).r);
  float distance = length(position);
  vec3 direction = position / distance;

  Surface surface = read_surface(pixel);
  vec3 colour = light_colour * reflectance(surface, light_direction, -direction) +
                surface.albedo * (ambient_on(surface.normal) + 6.0 * surface.glow);

  vec3 sky = sky_radiance(direction);
  float haze = haze_at(distance);
  colour = haze < 1.0 ? mix(colour, sky, haze) : sky;
  colour += (heavens(direction, sky) - sky) * smoothstep(0.6, 1.0, haze);
  if (under_water > 0.0) colour = through_water(colour, distance, direction);
  out_radiance = vec4(colour, 1.0);
}
