#include "lib/frame.glsl"

layout(location = 0) uniform vec3 corners[8];

out float across;

// Each instance is one of the twelve edges, as a ribbon that faces the camera.
void main() {
  int axis = gl_InstanceID >> 2;
  int first = (gl_InstanceID & 1) << (axis + 1) % 3 | (gl_InstanceID >> 1 & 1) << (axis + 2) % 3;
  vec3 from = corners[first];
  vec3 to = corners[first | 1 << axis];
  vec3 end = gl_VertexID < 2 ? from : to;
  across = (gl_VertexID & 1) * 2.0 - 1.0;
  float half_width = length(end) * max(0.0042, 3.0 * pixel_size.y);
  gl_Position = to_clip * vec4(end + normalize(cross(to - from, end) + 1e-9) * across * half_width, 1.0);
}
