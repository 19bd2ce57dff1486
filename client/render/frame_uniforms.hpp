#pragma once

#include "client/render/atmosphere.hpp"
#include "client/render/frame.hpp"

namespace wold {

// Fills and binds the uniform block that every shader reads.
void upload_frame_uniforms(const gl::Buffer& buffer, const Frame& frame, const Daylight& daylight);

}  // namespace wold
