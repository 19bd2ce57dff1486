// Six instances of a strip of four vertices make a cube from -1 to 1, whose faces look inwards.

vec3 cube_turned(vec3 on_x_face) {
  int axis = gl_InstanceID % 3;
  return axis == 0 ? on_x_face : (axis == 1 ? on_x_face.zxy : on_x_face.yzx);
}

float cube_side() {
  return gl_InstanceID % 6 < 3 ? 1.0 : -1.0;
}

vec3 cube_corner() {
  return cube_turned(vec3(cube_side(), (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * vec2(-cube_side(), 1.0)));
}
