#include "tests/server/faulty_disk.hpp"

#include <sqlite3.h>
#include <sys/stat.h>

#include <fstream>
#include <map>
#include <mutex>
#include <optional>
#include <vector>

namespace wold::test {
namespace {

using Kind = FaultyDisk::Operation::Kind;

struct Write {
  size_t offset;
  std::optional<std::string> bytes;  // nothing ends the file at the offset

  void apply_to(std::string& content) const {
    if (!bytes) return content.resize(offset);
    content.resize(std::max(content.size(), offset + bytes->size()));
    content.replace(offset, bytes->size(), *bytes);
  }
};

struct Platter {
  std::string synced;
  std::vector<Write> unsynced;
};

ino_t inode_of(const char* path) {
  struct stat status {};
  return path != nullptr && ::stat(path, &status) == 0 ? status.st_ino : 0;
}

}  // namespace

struct FaultyDisk::State {
  sqlite3_vfs* real = sqlite3_vfs_find(nullptr);
  sqlite3_vfs vfs = *real;
  std::recursive_mutex mutex;
  Fault fault;
  // By inode, so that a file keeps its past when it is renamed.
  std::map<ino_t, Platter> files;
};

namespace {

// SQLite allocates it, with the real file system's own handle right behind.
struct File {
  sqlite3_file base;
  FaultyDisk::State* disk;
  ino_t inode;
  bool is_log;
};

sqlite3_file* real_file(sqlite3_file* file) {
  return reinterpret_cast<sqlite3_file*>(reinterpret_cast<File*>(file) + 1);
}

template <auto Method, typename... Arguments>
auto pass_on(sqlite3_file* file, Arguments... arguments) {
  return (real_file(file)->pMethods->*Method)(real_file(file), arguments...);
}

template <typename Action>
int unless_faulty(sqlite3_file* handle, Kind kind, Action action) {
  const File& file = *reinterpret_cast<File*>(handle);
  const std::lock_guard lock(file.disk->mutex);
  const int failure = file.disk->fault ? file.disk->fault({kind, file.is_log}) : SQLITE_OK;
  return failure != SQLITE_OK ? failure : action(file.disk->files[file.inode]);
}

int read_bytes(sqlite3_file* file, void* bytes, int count, sqlite3_int64 offset) {
  return unless_faulty(file, Kind::kRead,
                       [&](Platter&) { return pass_on<&sqlite3_io_methods::xRead>(file, bytes, count, offset); });
}

int write_bytes(sqlite3_file* file, const void* bytes, int count, sqlite3_int64 offset) {
  return unless_faulty(file, Kind::kWrite, [&](Platter& platter) {
    platter.unsynced.push_back({static_cast<size_t>(offset), std::string(static_cast<const char*>(bytes), count)});
    return pass_on<&sqlite3_io_methods::xWrite>(file, bytes, count, offset);
  });
}

int cut_length(sqlite3_file* file, sqlite3_int64 length) {
  return unless_faulty(file, Kind::kWrite, [&](Platter& platter) {
    platter.unsynced.push_back({static_cast<size_t>(length)});
    return pass_on<&sqlite3_io_methods::xTruncate>(file, length);
  });
}

// The real disk is spared the wait.
int sync_file(sqlite3_file* file, int /*flags*/) {
  return unless_faulty(file, Kind::kSync, [](Platter& platter) {
    for (const Write& write : platter.unsynced) write.apply_to(platter.synced);
    platter.unsynced.clear();
    return SQLITE_OK;
  });
}

constexpr sqlite3_io_methods kMethods{
    2,
    pass_on<&sqlite3_io_methods::xClose>,
    read_bytes,
    write_bytes,
    cut_length,
    sync_file,
    pass_on<&sqlite3_io_methods::xFileSize>,
    pass_on<&sqlite3_io_methods::xLock>,
    pass_on<&sqlite3_io_methods::xUnlock>,
    pass_on<&sqlite3_io_methods::xCheckReservedLock>,
    pass_on<&sqlite3_io_methods::xFileControl>,
    pass_on<&sqlite3_io_methods::xSectorSize>,
    pass_on<&sqlite3_io_methods::xDeviceCharacteristics>,
    pass_on<&sqlite3_io_methods::xShmMap>,
    pass_on<&sqlite3_io_methods::xShmLock>,
    pass_on<&sqlite3_io_methods::xShmBarrier>,
    pass_on<&sqlite3_io_methods::xShmUnmap>,
};

int open_file(sqlite3_vfs* vfs, const char* name, sqlite3_file* handle, int flags, int* granted) {
  auto* disk = static_cast<FaultyDisk::State*>(vfs->pAppData);
  handle->pMethods = nullptr;
  const int status = disk->real->xOpen(disk->real, name, real_file(handle), flags, granted);
  if (status != SQLITE_OK) return status;
  const ino_t inode = inode_of(name);
  *reinterpret_cast<File*>(handle) = {{&kMethods}, disk, inode, (flags & SQLITE_OPEN_WAL) != 0};

  // An empty file is a new one, though it may have the inode of one that is gone.
  sqlite3_int64 length = 0;
  pass_on<&sqlite3_io_methods::xFileSize>(handle, &length);
  const std::lock_guard lock(disk->mutex);
  if (length == 0 || !disk->files.contains(inode)) {
    Platter& platter = disk->files[inode] = {std::string(length, '\0')};
    if (length > 0) pass_on<&sqlite3_io_methods::xRead>(handle, platter.synced.data(), static_cast<int>(length), 0);
  }
  return SQLITE_OK;
}

}  // namespace

FaultyDisk::FaultyDisk() : state_(std::make_unique<State>()) {
  sqlite3_vfs& vfs = state_->vfs;
  vfs.zName = "faulty";
  vfs.szOsFile += static_cast<int>(sizeof(File));
  vfs.pAppData = state_.get();
  vfs.xOpen = open_file;
  sqlite3_vfs_register(&vfs, 1);
}

FaultyDisk::~FaultyDisk() {
  sqlite3_vfs_unregister(&state_->vfs);
  sqlite3_vfs_register(state_->real, 1);
}

void FaultyDisk::set_fault(Fault fault) {
  const std::lock_guard lock(state_->mutex);
  state_->fault = std::move(fault);
}

void FaultyDisk::copy_after_power_cut(const std::filesystem::path& from, const std::filesystem::path& to,
                                      const std::function<bool()>& survives) {
  const std::lock_guard lock(state_->mutex);
  create_directories(to);
  for (const auto& entry : std::filesystem::directory_iterator(from)) {
    const auto found = state_->files.find(inode_of(entry.path().c_str()));
    if (found == state_->files.end() || entry.path().string().ends_with("-shm")) continue;
    std::string content = found->second.synced;
    for (const Write& write : found->second.unsynced) {
      if (survives()) write.apply_to(content);
    }
    std::ofstream(to / entry.path().filename(), std::ios::binary) << content;
  }
}

}  // namespace wold::test
