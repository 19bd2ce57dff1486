#include "lib/frame.glsl"

struct Lamp {
  vec3 centre;
  float radius;
  vec3 colour;
};

// From client/render/light_buffers.cpp: a centre, and 0xRADIUS_RRGGBB.
Lamp unpack_lamp(uvec4 bits) {
  return Lamp(uintBitsToFloat(bits.xyz), float(bits.w >> 24),
              vec3(uvec3(bits.w >> 16, bits.w >> 8, bits.w) & 255u) / 255.0);
}

// Falls to zero, with no edge, at the radius.
float lamp_window(Lamp lamp, float distance_squared) {
  float window = saturate(1.0 - distance_squared / (lamp.radius * lamp.radius + 1e-6));
  return window * window;
}

// The same as Lamp::irradiance in shared/light.
float lamp_falloff(Lamp lamp, float distance_squared) {
  return 0.34 * lamp.radius * lamp_window(lamp, distance_squared) / (1.0 + 0.1 * distance_squared);
}
