#pragma once

#include "client/mesh/mesher.hpp"
#include "client/render/renderer.hpp"

namespace wold::ui {

// Each pass's time, a view of any buffer, and the smoothing's switches. Its widgets work while a menu frees the
// pointer.
void draw_debug_overlay(Renderer& renderer, MeshStyle& style, glm::dvec3 feet, double frame_seconds);

}  // namespace wold::ui
