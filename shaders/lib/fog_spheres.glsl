// From client/render/light_buffers.cpp.
struct FogSphere {
  vec3 centre;
  float radius;
  float sky;
  uint lamp_count;
  uvec4 lamps[4];
};

layout(std430, binding = 2) readonly buffer FogSpheres {
  FogSphere fog_spheres[];
};
