#include "lib/cube.glsl"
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
  vec3 corner = cube_corner();
  vec2 level = vec2(shape.w, -shape.z) * corner.x * shape.x + shape.zw * corner.z * shape.y;
  gl_Position = to_clip * vec4(centre + vec3(level.x, corner.y * (max(shape.x, shape.y) + 0.6), level.y), 1.0);
}
