#include "lib/transparent.glsl"

in float openness;
flat in int block;

void main() {
  vec3 direction = normalize(position);
  int axis = main_axis(abs(normal));
  vec3 place = vec3(project_along(axis, position + camera_in_pattern), block);
  vec4 colour = texture(material_colours, place);
  vec4 finish = texture(material_surfaces, place);
  Surface surface =
      Surface(colour.rgb, openness, 0.0, normalize(normal + bump_along(axis, finish.xy)), finish.z, vec3(0.0), light.a);

  vec3 lit = sunlight() * reflectance(surface, light_direction, -direction) +
             colour.rgb * (ambient_on(normal, light.a) * openness + 0.6 * lamplight());
  float fresnel = (0.05 + 0.7 * fifth_power(1.0 - saturate(-dot(direction, normal)))) * (1.0 - colour.a);
  write_blend(mix(vec4(lit, 1.0) * colour.a, vec4(sky_radiance(reflect(direction, normal)) * sky_share(light.a), 1.0),
                  fresnel));
}
