#include "client/anim/motion.hpp"

#include <algorithm>
#include <cctype>

#include "shared/base/text.hpp"

namespace wold {
namespace {

struct Naming {
  std::string_view words;  // the best first
  std::optional<Motion> otherwise;
};

constexpr std::array<Naming, kMotionNames.size()> kNamings{{
    {"idle idling stand standing survey breathe"},
    {"walk walking trot", Motion::kRun},
    {"run running gallop sprint jog", Motion::kWalk},
    {"jump jumping fall falling"},
    {"swim swimming", Motion::kWalk},
    {"attack attacking punch bite strike slash"},
    {"hit hurt damage flinch"},
    {"dig digging mine mining", Motion::kAttack},
    {"death die dying dead"},
}};

// "Robot_WalkJump2" is robot, walk and jump.
std::vector<std::string> words_in(std::string_view name) {
  std::string spaced;
  unsigned char last = ' ';
  for (const unsigned char letter : name) {
    if (std::isupper(letter) != 0 && std::islower(last) != 0) spaced += ' ';
    spaced += std::isalpha(letter) != 0 ? static_cast<char>(std::tolower(letter)) : ' ';
    last = letter;
  }
  const std::vector<std::string_view> words = split_words(spaced);
  return {words.begin(), words.end()};
}

// The place in a naming of the best word that a clip's name has.
std::optional<size_t> rank_in(const Naming& naming, const std::vector<std::string>& words) {
  const std::vector<std::string_view> known = split_words(naming.words);
  const auto found = std::ranges::find_first_of(known, words);
  return found != known.end() ? std::optional<size_t>(found - known.begin()) : std::nullopt;
}

const Clip* named_clip(const Model& model, Motion motion) {
  const Clip* best = nullptr;
  std::array<size_t, 3> best_score{SIZE_MAX};
  for (const Clip& clip : model.clips) {
    const std::vector<std::string> words = words_in(clip.name);
    const std::optional<size_t> rank = rank_in(kNamings[static_cast<size_t>(motion)], words);
    if (!rank) continue;
    // "Walking" is more of a walk than "WalkJump" is.
    const size_t motions =
        std::ranges::count_if(kNamings, [&](const Naming& any) { return rank_in(any, words).has_value(); });
    const std::array score{motions, *rank, words.size()};
    if (score >= best_score) continue;
    best = &clip;
    best_score = score;
  }
  return best;
}

}  // namespace

std::optional<Motion> motion_named(std::string_view name) {
  const auto* found = std::ranges::find(kMotionNames, name);
  return found != kMotionNames.end() ? std::optional(static_cast<Motion>(found - kMotionNames.begin())) : std::nullopt;
}

const Clip* find_clip(const Model& model, Motion motion) {
  if (const Clip* clip = named_clip(model, motion)) return clip;
  if (const auto kindred = kNamings[static_cast<size_t>(motion)].otherwise) return named_clip(model, *kindred);
  if (motion != Motion::kIdle || model.clips.empty()) return nullptr;
  // A first clip with a name such as "Take 001" is better than standing frozen.
  for (size_t other = 0; other < kNamings.size(); ++other) {
    if (named_clip(model, static_cast<Motion>(other)) == model.clips.data()) return nullptr;
  }
  return model.clips.data();
}

}  // namespace wold
