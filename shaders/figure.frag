#include "lib/gbuffer.glsl"

in vec3 normal;
flat in vec3 colour;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;

void main() {
  pack_surface(Surface(colour, 0.0, normalize(normal), 0.15), out_colour, out_normal);
}
