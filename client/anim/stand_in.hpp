#pragma once

#include "client/anim/model.hpp"

namespace wold {

// A round clay figure that waddles, lunges and falls over: what is drawn for a model that cannot be loaded.
Model make_stand_in();

}  // namespace wold
