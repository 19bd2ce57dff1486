#include "server/admin/chunk_tasks.hpp"
#include "server/admin/chunk_walk.hpp"
#include "server/upkeep/chunk_repair.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"
#include "shared/voxel/chunk_codec.hpp"

namespace wold {
namespace {

class Repair : public ChunkWalk {
 public:
  Repair(const Invocation& call, const std::filesystem::path& backup) : ChunkWalk(call.server, 0, 1) {
    planner_.emplace(server_.game.store, server_.wakeup,
                     [this, file = server_.game.folder / kWorldFileName, backup](Meter& meter) {
                       plan_ = plan_repair(file, backup, meter);
                       return Reply{};
                     });
  }

  std::optional<Reply> advance() override {
    if (planner_) {
      std::optional<Reply> planned = planner_->advance();
      if (!planned || planned->failed) return planned;
      planner_.reset();
      count_ = plan_.chunks.size();
    }
    std::optional<Reply> reply = ChunkWalk::advance();
    if (reply && (!plan_.faults.empty() || plan_.left_for_later > 0)) reply->failed = true;
    return reply;
  }

  // Reading the whole world is most of the work.
  double share_done() const override {
    return planner_ ? 0.9 * planner_->share_done() : 0.9 + 0.1 * ChunkWalk::share_done();
  }

  void cancel() override {
    if (planner_) planner_->cancel();
    ChunkWalk::cancel();
  }

 private:
  ChunkPos chunk_at(size_t index) const override { return plan_.chunks[index].position; }

  bool visit(ChunkPos position, const ChunkSlot& slot) override {
    const std::optional<std::string>& rebuilt = plan_.chunks[done_].encoded;
    // One that was loaded before the damage is whole in memory, which no backup can better.
    const bool whole = slot.state() == ChunkSlot::State::kReady;
    if (!whole && !rebuilt) {
      log::error("Chunk {} {} {} has no sound copy in that backup. Try another.", position.x, position.y, position.z);
      return true;
    }
    server_.game.world.mend(position, whole ? slot.chunk() : decode_chunk(*rebuilt));
    repaired_.push_back({{"x", position.x}, {"y", position.y}, {"z", position.z}});
    return true;
  }

  Reply report() const override {
    std::string text = fmt::format("Repaired {}.", counted(repaired_.size(), "chunk"));
    if (plan_.left_for_later > 0) text += fmt::format(" Run it again for {} more.", plan_.left_for_later);
    if (!plan_.faults.empty()) {
      text += fmt::format(" The file itself is damaged ({}), which takes --restore.", printable(plan_.faults[0]));
    }
    return {text, {{"repaired", repaired_}, {"left", count_ + plan_.left_for_later - repaired_.size()}}};
  }

  RepairPlan plan_;  // the planner's, for as long as there is one
  std::optional<ThreadTask> planner_;
  nlohmann::json repaired_ = nlohmann::json::array();
};

}  // namespace

Progress start_repair(const Invocation& call, const std::filesystem::path& backup) {
  return std::make_shared<Repair>(call, backup);
}

}  // namespace wold
