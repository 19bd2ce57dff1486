// Only depth is wanted, but with no fragment shader at all OpenGL leaves the result undefined.
void main() {}
