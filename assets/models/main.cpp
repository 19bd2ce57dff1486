// Writes every creature into a folder. The build runs it; docs/model-generator.md describes it.
#include <filesystem>
#include <fstream>

#include "assets/models/creatures.hpp"
#include "assets/models/glb.hpp"
#include "shared/base/error.hpp"
#include "shared/base/program.hpp"

int main(int argc, char** argv) {
  return wold::run_program("sculpt-models", [&] {
    if (argc != 2) throw wold::Error("Give the folder to write the models into.");
    for (const auto sculpt : wold::sculpt::kCreatures) {
      const wold::sculpt::Model model = sculpt();
      const std::filesystem::path path = std::filesystem::path(argv[1]) / (model.name + ".glb");
      std::ofstream file(path, std::ios::binary);
      if (!(file << wold::sculpt::encode_glb(model) << std::flush))
        throw wold::Error("Cannot write {}.", path.string());
    }
    return 0;
  });
}
