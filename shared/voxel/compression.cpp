#include "shared/voxel/compression.hpp"

#include <zstd.h>

#include <memory>

#include "shared/base/bytes.hpp"
#include "shared/base/error.hpp"

namespace wold {
namespace {

template <typename Context>
Context* made(Context* context) {
  if (context == nullptr) throw std::bad_alloc();
  return context;
}

// zstd would also take several frames in a row, skippable ones, and those of its versions before 0.8.
bool is_one_frame(std::string_view packed) {
  return packed.size() >= sizeof(uint32_t) && read_little<uint32_t>(packed, 0) == ZSTD_MAGICNUMBER &&
         ZSTD_findFrameCompressedSize(packed.data(), packed.size()) == packed.size();
}

}  // namespace

std::string compress(std::string_view plain) {
  constexpr int kLevel = 3;
  thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(made(ZSTD_createCCtx()),
                                                                                  ZSTD_freeCCtx);
  std::string packed(ZSTD_compressBound(plain.size()), '\0');
  const size_t size =
      ZSTD_compressCCtx(context.get(), packed.data(), packed.size(), plain.data(), plain.size(), kLevel);
  if (ZSTD_isError(size) != 0) throw Error("zstd failed: {}", ZSTD_getErrorName(size));
  // A copy, since what is kept should not hold the room for the worst case.
  return packed.substr(0, size);
}

std::string decompress(std::string_view packed, size_t size) {
  thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(made(ZSTD_createDCtx()),
                                                                                  ZSTD_freeDCtx);
  std::string plain(size, '\0');
  if (!is_one_frame(packed) ||
      ZSTD_decompressDCtx(context.get(), plain.data(), size, packed.data(), packed.size()) != size) {
    throw Error("it does not decompress");
  }
  return plain;
}

}  // namespace wold
