#pragma once

#include "client/viewer/exhibit.hpp"

namespace wold {

// The figures of `wold model --json`, for the pose on show.
std::string report_json(const Exhibit& exhibit);
size_t count_triangles(const Model& model);

}  // namespace wold
