#include "server/admin/chunk_tasks.hpp"
#include "server/admin/chunk_walk.hpp"

namespace wold {
namespace {

constexpr size_t kMostFillChunks = 4096;
constexpr size_t kMostPregenChunks = 1'000'000;
// A fill of no more is over too soon to be worth listing as a job.
constexpr size_t kSmallFillChunks = 8;

// Stack by stack, so that each skyline is made once.
class BoxWalk : public ChunkWalk {
 public:
  size_t count() const { return count_; }

 protected:
  BoxWalk(const Invocation& call, const BlockBox& box, size_t most, int per_pass)
      : ChunkWalk(call.server, 0, per_pass), box_(box), span_(chunk_of(box.high) - chunk_of(box.low) + 1) {
    count_ = static_cast<size_t>(span_.x) * span_.y * span_.z;
    if (count_ > most) throw Error("That box touches {} chunks, and the limit is {}. Do it in parts.", count_, most);
  }

  ChunkPos chunk_at(size_t index) const override {
    return chunk_of(box_.low) + glm::ivec3(index / span_.y / span_.z, index % span_.y, index / span_.y % span_.z);
  }

  BlockBox box_;

 private:
  glm::ivec3 span_;
};

class Fill : public BoxWalk {
 public:
  Fill(const Invocation& call, const BlockBox& box, Block block)
      : BoxWalk(call, box, kMostFillChunks, 1), actor_(call.actor), block_(block) {}

 private:
  bool visit(ChunkPos position, const ChunkSlot& slot) override {
    if (slot.state() == ChunkSlot::State::kReady) {
      changed_ += server_.game.world.fill(box_.clipped_to(box_of(position)), block_, actor_);
    }
    return true;
  }

  Reply report() const override {
    return {fmt::format("Changed {}.", counted(changed_, "block")), {{"changed", changed_}}};
  }

  std::string actor_;
  Block block_;
  size_t changed_ = 0;
};

// Loading a chunk is what generates and stores it.
class Pregen : public BoxWalk {
 public:
  Pregen(const Invocation& call, const BlockBox& box) : BoxWalk(call, box, kMostPregenChunks, 64) {}

 private:
  bool visit(ChunkPos /*position*/, const ChunkSlot& /*slot*/) override { return true; }
  Reply report() const override {
    return {fmt::format("The world holds {} there.", counted(done_, "chunk")), {{"chunks", done_}}};
  }
};

}  // namespace

Progress start_fill(const Invocation& call, const BlockBox& box, Block block) {
  auto fill = std::make_shared<Fill>(call, box, block);
  if (fill->count() > kSmallFillChunks) return std::shared_ptr<Task>(fill);
  return Continuation([fill] { return fill->advance(); });
}

Progress start_pregen(const Invocation& call, const BlockBox& box) {
  return std::make_shared<Pregen>(call, box);
}

}  // namespace wold
