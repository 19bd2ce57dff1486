#include "server/control/control_socket.hpp"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

// A socket's path holds only 107 bytes. Going through the open folder works at any depth.
bool attach(const FileDescriptor& socket, const std::filesystem::path& folder,
            int (*how)(int, const sockaddr*, socklen_t)) {
  const FileDescriptor opened(::open(folder.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC));
  sockaddr_un address{.sun_family = AF_UNIX};
  fmt::format("/proc/self/fd/{}/{}", opened.get(), kControlSocketName).copy(address.sun_path, sizeof address.sun_path);
  return socket && opened && how(socket.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

}  // namespace

bool is_command(std::string_view line) {
  return !trim(line).empty() && !trim(line).starts_with('#');
}

FileDescriptor listen_for_control(const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / kControlSocketName;
  ::unlink(file.c_str());
  FileDescriptor socket(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  // Nobody can connect before listen(), so the rights are in place in time.
  if (!attach(socket, folder, ::bind) || ::chmod(file.c_str(), 0600) != 0 || ::listen(socket.get(), SOMAXCONN) != 0) {
    throw Error("Cannot make {}: {}. Keep the world on a local Linux file system.", file.string(), last_system_error());
  }
  return socket;
}

FileDescriptor connect_to_control(const std::filesystem::path& folder) {
  FileDescriptor socket(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
  if (attach(socket, folder, ::connect)) return socket;
  if (errno == EACCES) throw Error("The world {} is another user's. Run woldctl as its owner.", folder.string());
  throw Error("No server is running the world {0}. Check --world, or start one with 'wold-server --world {0}'.",
              folder.string());
}

}  // namespace wold
