#include "client/gl/program.hpp"

#include <algorithm>
#include <array>

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold::gl {
namespace {

namespace fs = std::filesystem;

constexpr size_t kGroupSize = 64;

// Drivers differ in whether they report the file number of a #line, so lines are counted here instead.
struct Source {
  std::string text;
  std::vector<std::string> place_of_line;
  std::vector<fs::path> included;

  void add_line(std::string_view line, std::string place) {
    text.append(line).append("\n");
    place_of_line.push_back(std::move(place));
  }

  void add_file(const fs::path& file) {
    constexpr std::string_view kInclude = "#include \"";
    if (std::ranges::find(included, file) != included.end()) return;
    included.push_back(file);
    const fs::path path = resource_folder() / "shaders" / file;
    const std::string contents = read_text_file(path);
    int number = 0;
    for (const std::string_view line : split_lines(contents)) {
      ++number;
      if (line.starts_with(kInclude)) {
        add_file(line.substr(kInclude.size(), line.rfind('"') - kInclude.size()));
      } else {
        add_line(line, fmt::format("{}:{}", path.string(), number));
      }
    }
  }

  // Mesa writes "0:12(5): error", NVIDIA "0(12) : error" and AMD "ERROR: 0:12:".
  std::string place_in(std::string_view message) const {
    const size_t start = std::min({message.find("0:"), message.find("0("), message.size()});
    const std::string_view rest = message.substr(std::min(start + 2, message.size()));
    const size_t line = parse_number<size_t>(rest.substr(0, rest.find_first_not_of("0123456789"))).value_or(0);
    return line >= 1 && line <= place_of_line.size() ? place_of_line[line - 1] : included.front().string();
  }
};

std::string first_error(GLuint object, PFNGLGETSHADERINFOLOGPROC read_log) {
  std::array<char, 4096> log{};
  read_log(object, log.size(), nullptr, log.data());
  for (const std::string_view line : split_lines(log.data())) {
    if (lower_case(line).find("error") != std::string::npos) return std::string(line);
  }
  return log.data();
}

Handle<Kind::kShader> compile(const fs::path& file, const std::vector<std::string>& definitions) {
  Source source;
  source.add_line("#version 450 core", file.string());
  for (const std::string& definition : definitions) source.add_line("#define " + definition, file.string());
  const fs::path ending = file.extension();
  if (ending == ".comp") source.add_line(fmt::format("layout(local_size_x = {}) in;", kGroupSize), file.string());
  if (ending == ".frag") source.add_line("#define FRAGMENT", file.string());
  source.add_file(file);
  Handle<Kind::kShader> shader(glCreateShader(
      ending == ".vert" ? GL_VERTEX_SHADER : (ending == ".comp" ? GL_COMPUTE_SHADER : GL_FRAGMENT_SHADER)));
  const char* text = source.text.c_str();
  glShaderSource(shader.id(), 1, &text, nullptr);
  glCompileShader(shader.id());
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader.id(), GL_COMPILE_STATUS, &compiled);
  if (compiled == GL_TRUE) return shader;
  const std::string message = first_error(shader.id(), glGetShaderInfoLog);
  const size_t words = std::min(message.find("error"), message.size());
  throw Error("{}: the shader does not compile ({}). Restore the file, or update the graphics driver.",
              source.place_in(message), words < message.size() ? message.substr(words) : message);
}

}  // namespace

Program::Program(const std::vector<fs::path>& files, const std::vector<std::string>& definitions)
    : program_(glCreateProgram()) {
  std::vector<Handle<Kind::kShader>> shaders;
  shaders.reserve(files.size());
  for (const fs::path& file : files)
    glAttachShader(program_.id(), shaders.emplace_back(compile(file, definitions)).id());
  glLinkProgram(program_.id());
  // An attached shader would keep its compiled form for as long as the program lives.
  for (const auto& shader : shaders) glDetachShader(program_.id(), shader.id());
  GLint linked = GL_FALSE;
  glGetProgramiv(program_.id(), GL_LINK_STATUS, &linked);
  if (linked == GL_TRUE) return;
  throw Error("The shader {} does not link ({}). Restore the file, or update the graphics driver.",
              files.back().string(), first_error(program_.id(), glGetProgramInfoLog));
}

void ScreenProgram::draw(GLuint framebuffer, glm::ivec2 size) const {
  draw_to(framebuffer, size);
  program_.use();
  glBindVertexArray(no_vertices_.id());
  glDrawArrays(GL_TRIANGLES, 0, 3);
  count_draw_call();
}

void ComputeProgram::run(size_t items) const {
  program_.use();
  // Its stores must not overtake the reads of earlier draws.
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
  glDispatchCompute((items + kGroupSize - 1) / kGroupSize, 1, 1);
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT |
                  GL_BUFFER_UPDATE_BARRIER_BIT);
}

}  // namespace wold::gl
