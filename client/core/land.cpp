#include "client/core/land.hpp"

#include "shared/voxel/chunk_codec.hpp"

namespace wold {

const Chunk* Land::find_chunk(ChunkPos position) const {
  const auto found = chunks_.find(position);
  return found != chunks_.end() ? found->second.get() : nullptr;
}

std::shared_ptr<const Chunk> Land::share_chunk(ChunkPos position) const {
  const auto found = chunks_.find(position);
  return found != chunks_.end() ? found->second : nullptr;
}

bool Land::complete() const {
  return range_.blocks > 0 && std::ranges::all_of(offsets_in_view(range_.blocks), [this](glm::ivec3 offset) {
           return chunks_.contains(range_.centre + offset);
         });
}

void Land::apply(const msg::View& view) {
  range_ = view.range;
  std::erase_if(chunks_, [this](const auto& entry) {
    if (range_.keeps(entry.first)) return false;
    if (on_forget) on_forget(entry.first);
    return true;
  });
}

void Land::apply(const msg::ChunkData& data) {
  if (!range_.keeps(data.position)) return;
  const Chunk sent = decode_chunk(data.encoded);
  auto shown = std::make_shared<Chunk>(sent);
  for (const Guess& guess : guesses_) {
    const int index = index_in_chunk(guess.at);
    if (chunk_of(guess.at) == data.position) shown->set(index, confirm(guess.at, sent.get(index)));
  }
  chunks_[data.position] = std::move(shown);
  if (on_change) on_change(box_of(data.position));
}

void Land::apply(const msg::BlockChanges& changed) {
  for (const auto [index, block] : changed.changes) {
    const BlockPos at = block_in_chunk(changed.position, index);
    show(at, confirm(at, block));
  }
}

void Land::guess(uint32_t request, BlockPos at, Block block) {
  const auto earlier = std::ranges::find(guesses_, at, &Guess::at);
  const Block confirmed = earlier != guesses_.end() ? earlier->confirmed : BlockReader(*this).get(at);
  guesses_.push_back({request, at, block, confirmed});
  show(at, block);
}

void Land::settle(uint32_t request) {
  const auto found = std::ranges::find(guesses_, request, &Guess::request);
  if (found == guesses_.end()) return;
  const Guess settled = *found;
  guesses_.erase(found);
  show(settled.at, confirm(settled.at, settled.confirmed));
}

Block Land::confirm(BlockPos at, Block block) {
  Block shown = block;
  for (Guess& guess : guesses_) {
    if (guess.at != at) continue;
    guess.confirmed = block;
    shown = guess.shown;
  }
  return shown;
}

void Land::show(BlockPos at, Block block) {
  const auto found = chunks_.find(chunk_of(at));
  if (found == chunks_.end() || found->second->get(index_in_chunk(at)) == block) return;
  auto changed = std::make_shared<Chunk>(*found->second);
  changed->set(index_in_chunk(at), block);
  found->second = std::move(changed);
  if (on_change) on_change({at, at});
}

}  // namespace wold
