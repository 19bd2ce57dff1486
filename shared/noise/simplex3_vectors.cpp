// Highway compiles this file once for each instruction set, and picks one at run time. Every floating-point operation
// here stands for one in simplex3.cpp, in the same order.
#include <algorithm>
#include <array>

#include "shared/noise/simplex3.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "shared/noise/simplex3_vectors.cpp"
#include <hwy/foreach_target.h>
// It has to follow foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace wold::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// A multiple of every vector's length.
constexpr size_t kBatch = 32;
using Doubles = hn::CappedTag<double, kBatch>;
using Floats = hn::CappedTag<float, kBatch>;
using Words = hn::RebindToUnsigned<Floats>;
using Float = hn::Vec<Floats>;
using Word = hn::Vec<Words>;

// Along one axis: each point's cell, and its way from the cell's first corner.
struct Axis {
  std::array<int32_t, kBatch> cell;
  std::array<float, kBatch> within;
};

HWY_INLINE void find_cells(const double* x, const double* y, const double* z, std::array<Axis, 3>& axes) {
  const Doubles doubles;
  const hn::Rebind<int32_t, Doubles> wholes;
  const hn::Rebind<float, Doubles> floats;
  for (size_t at = 0; at < kBatch; at += Lanes(doubles)) {
    const auto along_x = LoadU(doubles, x + at);
    const auto along_y = LoadU(doubles, y + at);
    const auto along_z = LoadU(doubles, z + at);
    const auto skew = Mul(Add(Add(along_x, along_y), along_z), Set(doubles, 1.0 / 3));
    const auto i = Floor(Add(along_x, skew));
    const auto j = Floor(Add(along_y, skew));
    const auto k = Floor(Add(along_z, skew));
    const auto unskew = Mul(Add(Add(i, j), k), Set(doubles, 1.0 / 6));
    StoreU(DemoteTo(wholes, i), wholes, &axes[0].cell[at]);
    StoreU(DemoteTo(wholes, j), wholes, &axes[1].cell[at]);
    StoreU(DemoteTo(wholes, k), wholes, &axes[2].cell[at]);
    StoreU(DemoteTo(floats, Add(Sub(along_x, i), unskew)), floats, &axes[0].within[at]);
    StoreU(DemoteTo(floats, Add(Sub(along_y, j), unskew)), floats, &axes[1].within[at]);
    StoreU(DemoteTo(floats, Add(Sub(along_z, k), unskew)), floats, &axes[2].within[at]);
  }
}

// Negative where that bit of the hash is clear.
template <int Bit>
HWY_INLINE Float signed_by(Word hash, Float value) {
  return Xor(value, AndNot(BitCast(Floats(), hn::ShiftLeft<31 - Bit>(hash)), SignBit(Floats())));
}

HWY_INLINE Float corner(Word hash, Float x, Float y, Float z) {
  hash = Mul(Xor(hash, hn::ShiftRight<15>(hash)), Set(Words(), kHashStirs[0]));
  hash = Mul(Xor(hash, hn::ShiftRight<12>(hash)), Set(Words(), kHashStirs[1]));
  hash = Xor(hash, hn::ShiftRight<15>(hash));
  Float falloff = Max(Sub(Sub(Sub(Set(Floats(), 0.5F), Mul(x, x)), Mul(y, y)), Mul(z, z)), Zero(Floats()));
  falloff = Mul(falloff, falloff);
  return Mul(Mul(falloff, falloff), Add(Add(signed_by<1>(hash, x), signed_by<2>(hash, y)), signed_by<3>(hash, z)));
}

// A corner is one further along the axes whose word is all ones.
HWY_INLINE Float corner_at(int step, Word along_x, Word along_y, Word along_z, Word i, Word j, Word k, Float u, Float v,
                           Float w) {
  const Float one = Set(Floats(), 1);
  const Float back = Set(Floats(), step * (1.0F / 6));
  const Word hash =
      Xor(Xor(Add(i, And(along_x, Set(Words(), kHashStrides[0]))), Add(j, And(along_y, Set(Words(), kHashStrides[1])))),
          Add(k, And(along_z, Set(Words(), kHashStrides[2]))));
  return corner(hash, Add(Sub(u, And(BitCast(Floats(), along_x), one)), back),
                Add(Sub(v, And(BitCast(Floats(), along_y), one)), back),
                Add(Sub(w, And(BitCast(Floats(), along_z), one)), back));
}

HWY_INLINE Word strides(const std::array<Axis, 3>& axes, size_t axis, size_t at) {
  const auto cell = LoadU(hn::RebindToSigned<Floats>(), &axes[axis].cell[at]);
  return Mul(BitCast(Words(), cell), Set(Words(), kHashStrides[axis]));
}

HWY_INLINE Word at_least(Float left, Float right) {
  return BitCast(Words(), VecFromMask(Floats(), Ge(left, right)));
}

void fill_batch(uint32_t seed, const double* x, const double* y, const double* z, float* values) {
  std::array<Axis, 3> axes;
  find_cells(x, y, z, axes);
  for (size_t at = 0; at < kBatch; at += Lanes(Floats())) {
    const Word i = strides(axes, 0, at);
    const Word j = strides(axes, 1, at);
    const Word k = Add(strides(axes, 2, at), Set(Words(), seed));
    const Float u = LoadU(Floats(), &axes[0].within[at]);
    const Float v = LoadU(Floats(), &axes[1].within[at]);
    const Float w = LoadU(Floats(), &axes[2].within[at]);
    const Word uv = at_least(u, v);
    const Word uw = at_least(u, w);
    const Word vw = at_least(v, w);
    const Word none = Zero(Words());
    const Word all = Not(none);
    Float sum = Add(Zero(Floats()), corner_at(0, none, none, none, i, j, k, u, v, w));
    sum = Add(sum, corner_at(1, And(uv, uw), AndNot(uv, vw), Not(Or(uw, vw)), i, j, k, u, v, w));
    sum = Add(sum, corner_at(2, Or(uv, uw), Or(Not(uv), vw), Not(And(uw, vw)), i, j, k, u, v, w));
    sum = Add(sum, corner_at(3, all, all, all, i, j, k, u, v, w));
    StoreU(Mul(Set(Floats(), kSimplex3ToUnitRange), sum), Floats(), values + at);
  }
}

}  // namespace

void fill_simplex3(uint32_t seed, const double* x, const double* y, const double* z, float* values, size_t count) {
  size_t at = 0;
  for (; at + kBatch <= count; at += kBatch) fill_batch(seed, x + at, y + at, z + at, values + at);
  if (at == count) return;
  std::array<std::array<double, kBatch>, 3> rest{};
  std::copy(x + at, x + count, rest[0].begin());
  std::copy(y + at, y + count, rest[1].begin());
  std::copy(z + at, z + count, rest[2].begin());
  std::array<float, kBatch> padded{};
  fill_batch(seed, rest[0].data(), rest[1].data(), rest[2].data(), padded.data());
  std::copy_n(padded.begin(), count - at, values + at);
}

}  // namespace wold::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace wold {

HWY_EXPORT(fill_simplex3);

void simplex3(uint32_t seed, const double* x, const double* y, const double* z, std::span<float> values) {
  HWY_DYNAMIC_DISPATCH(fill_simplex3)(seed, x, y, z, values.data(), values.size());
}

}  // namespace wold
#endif
