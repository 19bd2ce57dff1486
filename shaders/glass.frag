#include "lib/material.glsl"
#include "lib/shading.glsl"
#include "lib/sky.glsl"

in vec3 position;
in vec3 normal;
in float openness;
flat in int block;

out vec4 out_blend;

void main() {
  float distance = length(position);
  vec3 direction = position / distance;
  int axis = main_axis(abs(normal));
  vec3 place = vec3(project_along(axis, position + camera_in_pattern), block);
  vec4 colour = texture(material_colours, place);
  vec4 finish = texture(material_surfaces, place);
  Surface surface = Surface(colour.rgb, 0.0, normalize(normal + bump_along(axis, finish.xy)), finish.z);

  vec3 lit = light_colour * reflectance(surface, light_direction, -direction) + colour.rgb * ambient_on(normal) * openness;
  float fresnel = (0.05 + 0.7 * pow(1.0 - saturate(-dot(direction, normal)), 5.0)) * (1.0 - colour.a);
  vec4 glass = mix(vec4(lit, 1.0) * colour.a, vec4(sky_radiance(reflect(direction, normal)), 1.0), fresnel);
  out_blend = glass * (1.0 - haze_at(distance));
}
