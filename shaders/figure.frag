#include "lib/gbuffer.glsl"

in vec3 normal;
flat in vec3 colour;
flat in vec4 light;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_light;

void main() {
  pack_surface(Surface(colour, 1.0, 0.0, normalize(normal), 0.15, light.rgb, light.a), out_colour, out_normal,
               out_light);
}
