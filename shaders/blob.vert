#include "lib/frame.glsl"

layout(location = 0) in vec3 in_feet;

flat out vec3 feet;

// A square that faces the camera and covers the ground around the feet.
void main() {
  feet = in_feet;
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  vec3 side = normalize(cross(feet, ray_up + 1e-4 * ray_right));
  gl_Position = to_clip * vec4(feet + 1.1 * (side * corner.x + normalize(cross(side, feet)) * corner.y), 1.0);
}
