#include "lib/frame.glsl"

layout(location = 0) in vec4 in_sphere;  // a direction, and which end it belongs to
layout(location = 1) in vec4 in_from;    // centre and radius
layout(location = 2) in vec4 in_to;
layout(location = 3) in vec3 in_colour;
layout(location = 4) in vec4 in_light;

#ifdef SHADOW
layout(location = 0) uniform mat4 to_shadow_clip;
#define to_clip to_shadow_clip
#endif

out vec3 normal;
flat out vec4 light;
flat out vec3 colour;

void main() {
  vec3 along = normalize(in_to.xyz - in_from.xyz);
  vec3 side = normalize(cross(along, abs(along.y) < 0.7 ? vec3(0, 1, 0) : vec3(0, 0, 1)));
  normal = mat3(side, along, cross(side, along)) * in_sphere.xyz;
  colour = in_colour;
  light = in_light;
  vec4 end = mix(in_from, in_to, in_sphere.w);
  gl_Position = to_clip * vec4(end.xyz + normal * end.w, 1.0);
}
