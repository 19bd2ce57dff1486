#include "lib/frame.glsl"

layout(location = 0) in vec3 in_position;
layout(location = 1) in vec3 in_normal;
layout(location = 2) in vec2 in_uv;
layout(location = 3) in vec3 in_colour;
layout(location = 4) in vec4 in_weights;  // the heaviest first
layout(location = 5) in uvec4 in_joints;
layout(location = 6) in vec2 in_finish;  // glow, and 1 for the tint or a half for the trim
layout(location = 7) in uint in_gear;
// The figure's own.
layout(location = 8) in vec4 in_tint_and_flash;
layout(location = 9) in vec4 in_light;
layout(location = 10) in uvec2 in_first_joint_and_gear;
layout(location = 11) in vec3 in_trim;

#ifdef SHADOW
layout(location = 0) uniform mat4 to_shadow_clip;
#define to_clip to_shadow_clip
#else
out vec3 normal;
out vec2 uv;
out vec3 colour;
flat out vec2 glow_and_flash;
flat out vec4 light;
#endif

mat3x4 rows_of(uint joint) {
  int first = 3 * int(in_first_joint_and_gear.x + joint);
  return mat3x4(texelFetch(joint_rows, first), texelFetch(joint_rows, first + 1), texelFetch(joint_rows, first + 2));
}

void main() {
  // Gear that is not worn shrinks to a point outside the picture.
  gl_Position = vec4(2.0, 2.0, 0.5, 1.0);
  if ((in_first_joint_and_gear.y >> in_gear & 1u) == 0u) return;

  mat3x4 rows = rows_of(in_joints.x) * in_weights.x;
  if (in_weights.y > 0.0) rows += rows_of(in_joints.y) * in_weights.y;
  if (in_weights.z > 0.0) rows += rows_of(in_joints.z) * in_weights.z + rows_of(in_joints.w) * in_weights.w;
  gl_Position = to_clip * vec4(vec4(in_position, 1.0) * rows, 1.0);
#ifndef SHADOW
  normal = normalize(vec4(in_normal, 0.0) * rows);
  uv = in_uv;
  colour = in_colour * (in_finish.y > 0.75 ? in_tint_and_flash.rgb : in_finish.y > 0.25 ? in_trim : vec3(1.0));
  glow_and_flash = vec2(in_finish.x, in_tint_and_flash.a);
  light = in_light;
#endif
}
