#include "lib/gbuffer.glsl"

flat in vec3 normal;
flat in vec3 albedo;
flat in vec4 light;

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_light;

void main() {
  pack_surface(Surface(albedo, 1.0, 0.0, normal, 0.0, light.rgb, light.a), out_colour, out_normal, out_light);
  out_normal.w = kFigureGloss;
}
