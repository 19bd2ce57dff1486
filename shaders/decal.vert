#include "lib/frame.glsl"

layout(location = 0) in vec3 in_centre;
layout(location = 1) in vec4 in_shape;  // two radii, and the direction of the second

flat out vec3 centre;
flat out vec4 shape;

// Six instances make a box around the ground that a decal can reach. Its faces look inwards, so that it still covers
// that ground with the camera inside it.
void main() {
  centre = in_centre;
  shape = in_shape;
  int axis = gl_InstanceID % 3;
  float side = gl_InstanceID % 6 < 3 ? 1.0 : -1.0;
  vec3 corner = vec3(side, (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * vec2(-side, 1.0));
  corner = axis == 0 ? corner : (axis == 1 ? corner.zxy : corner.yzx);
  vec2 level = vec2(shape.w, -shape.z) * corner.x * shape.x + shape.zw * corner.z * shape.y;
  gl_Position = to_clip * vec4(centre + vec3(level.x, corner.y * (max(shape.x, shape.y) + 0.6), level.y), 1.0);
}
