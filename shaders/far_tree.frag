in vec2 place;
in vec3 radiance;
flat in vec3 shade;
flat in vec3 form;

layout(location = 0) out vec4 out_radiance;

// From -1 to 1 and back, once for each unit.
float wave(float at) {
  return 4.0 * abs(fract(at) - 0.5) - 1.0;
}

void main() {
  float up = (place.y - form.y) / (1.0 - form.y);
  float clumps = wave(1.1 * place.x + form.z * 5.0 + 0.3 * wave(2.3 * up)) * wave(2.1 * up + form.z * 3.0 + 0.4 * place.x);
  float ball = length(vec2(place.x, 2.0 * up - 1.0)) + 0.14 * (1.0 - clumps);
  float cone = max(abs(place.x) + up * 0.92 + 0.16 * fract(5.0 * up), 1.0 - 9.0 * up);
  bool crown = mix(ball, cone, form.x) < 1.0;
  if (!crown && (abs(place.x) > 0.09 || up > 0.3 || form.y < 0.15)) discard;
  out_radiance = vec4(mix(shade, radiance, crown ? 0.85 + 0.3 * clumps : 0.0), 1.0);
}
