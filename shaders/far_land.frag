#include "lib/far.glsl"

layout(location = 1) uniform float slot;
#ifdef MORPHING
layout(location = 2) uniform vec4 parent;
#endif

in vec2 place;
in vec4 through;
in vec3 air;
in vec4 mirrored;

layout(location = 0) out vec4 out_radiance;

// The first and last texels lie on the tile's edges, so neighbours meet without a seam.
vec3 place_in(vec2 within, float layer) {
  return vec3((within * 127.0 + 0.5) / 128.0, layer);
}

void main() {
  // Land is seen at a slant, where the usual level would blur it sideways too.
  const float kSharper = -1.5;
  vec4 colour = texture(far_colours, place_in(place, slot), kSharper);
  vec2 tilt = texture(far_normals, place_in(place, slot), kSharper).xy;
#ifdef MORPHING
  vec3 in_parent = place_in((parent.xy + place) / 2.0, parent.z);
  colour = mix(texture(far_colours, in_parent, kSharper), colour, parent.w);
  tilt = mix(texture(far_normals, in_parent, kSharper).xy, tilt, parent.w);
#endif
  float wet = smoothstep(0.4, 0.6, colour.a);
  tilt = (tilt * 2.0 - 1.0) * (1.0 - wet);
  vec3 normal = vec3(tilt.x, sqrt(max(1.0 - dot(tilt, tilt), 0.0)), tilt.y);
  vec3 radiance = far_light(colour.rgb * colour.rgb, normal) * (1.0 - wet * mirrored.a) + wet * mirrored.rgb;
  out_radiance = vec4(radiance * through.rgb + air, 1.0) * through.a;
}
