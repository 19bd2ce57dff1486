#pragma once

#include "client/app/options.hpp"

namespace wold {

// Opens the window and runs until it closes, or until the screenshot or benchmark is done. Throws an Error.
void run_application(const Options& options);

}  // namespace wold
