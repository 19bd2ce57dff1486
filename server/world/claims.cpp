#include "server/world/claims.hpp"

namespace wold {

Claims::Claims(Store& store) : store_(store) {
  for (const ClaimRecord& record : store.read_claims()) remember(record);
  for (const TrustRecord& record : store.read_trust()) estates_[record.owner].trusted.insert(record.trusted);
}

const Claims::Claim* Claims::at(ChunkPos chunk) const {
  const auto found = claims_.find({chunk.x, chunk.z});
  return found != claims_.end() ? &found->second : nullptr;
}

std::vector<const Claims::Claim*> Claims::near(ChunkPos centre, int chunks) const {
  std::vector<const Claim*> found;
  for (int x = centre.x - chunks; x <= centre.x + chunks; ++x) {
    const Key last{x, centre.z + chunks};
    for (auto next = claims_.lower_bound({x, centre.z - chunks}); next != claims_.end() && next->first <= last;
         ++next) {
      found.push_back(&next->second);
    }
  }
  return found;
}

std::vector<const Claims::Claim*> Claims::owned_by(const std::string& owner) const {
  std::vector<const Claim*> found;
  if (const auto estate = estates_.find(owner); estate != estates_.end()) {
    for (const Key& key : estate->second.stacks) found.push_back(&claims_.at(key));
  }
  return found;
}

std::map<std::string, size_t> Claims::tally() const {
  std::map<std::string, size_t> counts;
  for (const auto& [owner, estate] : estates_) {
    if (!estate.stacks.empty()) counts[owner] = estate.stacks.size();
  }
  return counts;
}

const NameSet& Claims::trusted_by(const std::string& owner) const {
  static const NameSet nobody;
  const auto estate = estates_.find(owner);
  return estate != estates_.end() ? estate->second.trusted : nobody;
}

bool Claims::lets_build(const Claim& claim, const std::string& name) const {
  return claim.owner == name || trusted_by(claim.owner).contains(name);
}

bool Claims::lets_water(ChunkPos from, ChunkPos to) const {
  if (from.x == to.x && from.z == to.z) return true;
  const Claim* entered = at(to);
  const Claim* left = at(from);
  return entered == nullptr || (left != nullptr && left->owner == entered->owner);
}

void Claims::set(const ClaimRecord& record) {
  store_.batch().claims.push_back(record);
  // The argument may be the claim that goes.
  remember(store_.batch().claims.back());
}

void Claims::set(const TrustRecord& record) {
  store_.batch().trust.push_back(record);
  Estate& estate = estates_[record.owner];
  estate.trusted.erase(record.trusted);
  if (record.holds) estate.trusted.insert(record.trusted);
  for (const Key& key : estate.stacks) claims_.at(key).revision = ++revision_;
}

void Claims::remember(const ClaimRecord& record) {
  const Key key{record.stack.x, record.stack.z};
  if (const Claim* old = at(record.stack)) estates_[old->owner].stacks.erase(key);
  ++revision_;
  if (record.owner.empty()) {
    claims_.erase(key);
    return;
  }
  claims_[key] = {record, revision_};
  estates_[record.owner].stacks.insert(key);
}

}  // namespace wold
