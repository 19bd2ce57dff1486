#include "tests/support/sightseer.hpp"

#include "shared/base/error.hpp"
#include "tests/support/process.hpp"

namespace wold::test {

Sightseer::Sightseer(const Address& address, const DiskCache::Place& cache, int view_blocks, float horizon_blocks)
    : client_(hub_, {.address = address,
                     .login = {.name = "sightseer", .password = "secret", .view_blocks = view_blocks},
                     .check_certificate = [](const std::string&) {},
                     .cache = cache}),
      horizon_blocks_(horizon_blocks) {
  const auto arrived = [this] {
    update();
    if (const auto& ending = client_.connection().ending()) throw Error("{}", ending->text);
    return has_all();
  };
  if (!eventually(arrived)) throw Error("the land did not arrive");
}

void Sightseer::update() {
  constexpr float kFocalPixels = 514;
  client_.update(0, {});
  if (!client_.playing() || client_.land().range().blocks == 0) return;
  tree_.update([this](TileKey key) { return client_.tiles().get(key); },
               {client_.smooth_feet(), kFocalPixels, horizon_blocks_}, 1);
}

bool Sightseer::has_all() const {
  return client_.playing() && tree_.settled() && client_.land().complete();
}

size_t Sightseer::bytes() const {
  const Connection& connection = client_.connection();
  return connection.terrain_bytes() + connection.horizon_bytes() + connection.other_bytes();
}

}  // namespace wold::test
