#pragma once

#include "server/store/store.hpp"

namespace wold {

// Whose each stack of chunks is, and whom each owner trusts. They are all in memory, and each change goes into the
// store's open batch. Names are spelled as their accounts spell them. For the simulation thread.
class Claims {
 public:
  struct Claim : ClaimRecord {
    uint64_t revision = 0;  // changes with its title, its owner, and whom that owner trusts
  };

  explicit Claims(Store& store);

  // Of any chunk in the stack. Null if there is none; otherwise it lasts until it is removed.
  const Claim* at(ChunkPos chunk) const;
  // In a square that reaches so many chunks each way.
  std::vector<const Claim*> near(ChunkPos centre, int chunks) const;
  std::vector<const Claim*> owned_by(const std::string& owner) const;
  // Each owner with the number of claims.
  std::map<std::string, size_t> tally() const;
  const NameSet& trusted_by(const std::string& owner) const;
  bool lets_build(const Claim& claim, const std::string& name) const;
  // Water enters claimed land only from land of the same owner.
  bool lets_water(ChunkPos from, ChunkPos to) const;
  // Changes with any claim's.
  uint64_t revision() const { return revision_; }

  // With no owner it removes the claim.
  void set(const ClaimRecord& record);
  void set(const TrustRecord& record);

 private:
  using Key = std::pair<int, int>;  // x and z
  struct Estate {
    std::set<Key> stacks;
    NameSet trusted;
  };

  void remember(const ClaimRecord& record);

  Store& store_;
  std::map<Key, Claim> claims_;
  std::map<std::string, Estate> estates_;
  uint64_t revision_ = 0;
};

}  // namespace wold
