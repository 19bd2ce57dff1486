#include "lib/cube.glsl"
#include "lib/material.glsl"

layout(location = 0) in vec3 in_at;
layout(location = 1) in vec3 in_size_turn_and_block;
layout(location = 2) in vec4 in_light;

flat out vec3 normal;
flat out vec3 albedo;
flat out vec4 light;

vec3 tumbled(vec3 point) {
  float turn = in_size_turn_and_block.y;
  mat2 spin = mat2(cos(turn), sin(turn), -sin(turn), cos(turn));
  point.xy = spin * point.xy;
  point.yz = spin * point.yz;
  return point;
}

void main() {
  float block = in_size_turn_and_block.z;
  normal = tumbled(cube_turned(vec3(cube_side(), 0.0, 0.0)));
  albedo = textureLod(material_colours, vec3(gl_InstanceID % 6 * vec2(0.37, 0.61), block), 4.0).rgb;
  if (block == kWaterLayer) albedo = vec3(0.5, 0.7, 0.8);
  light = in_light;
  // Lifted, so that one at rest lies on the ground.
  vec3 corner = tumbled(cube_corner() * vec3(0.5, 0.36, 0.44)) + vec3(0.0, 0.4, 0.0);
  gl_Position = to_clip * vec4(in_at + corner * in_size_turn_and_block.x, 1.0);
}
