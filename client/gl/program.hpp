#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "client/gl/objects.hpp"

namespace wold::gl {

// Shader files, linked. The stage goes by the file's ending. `#include "path"` takes in a file once, and the
// version line is supplied, and FRAGMENT is defined in that stage. A failure throws an Error that names the file and
// the line.
class Program {
 public:
  // Paths are relative to the shaders folder. Each definition is "NAME" or "NAME VALUE".
  explicit Program(const std::vector<std::filesystem::path>& files, const std::vector<std::string>& definitions = {});

  void use() const { glUseProgram(program_.id()); }

 private:
  Handle<Kind::kProgram> program_;
};

// A fragment shader that runs once for each pixel of its target.
class ScreenProgram {
 public:
  explicit ScreenProgram(const std::filesystem::path& fragment_file, const std::vector<std::string>& definitions = {},
                         const std::filesystem::path& vertex_file = "screen.vert")
      : program_({vertex_file, fragment_file}, definitions) {}

  void use() const { program_.use(); }
  // Framebuffer 0 is the window.
  void draw(GLuint framebuffer, glm::ivec2 size) const;

 private:
  Program program_;
  VertexArray no_vertices_ = make_vertex_array();
};

// A compute shader that runs once for each item of a list. Its group size is supplied.
class ComputeProgram {
 public:
  explicit ComputeProgram(const std::filesystem::path& file) : program_({file}) {}

  void use() const { program_.use(); }
  // A few more invocations than items may run. Later shaders and draws see what it wrote.
  void run(size_t items) const;

 private:
  Program program_;
};

}  // namespace wold::gl
