#pragma once

#include <array>

#include "server/store/store.hpp"

namespace wold {

// An IP address, or a network such as 192.0.2.0/24. An IPv4 address equals its mapped IPv6 form.
class AddressRange {
 public:
  static std::optional<AddressRange> parse(std::string_view text);

  bool contains(std::string_view host) const;
  // One spelling for each range.
  std::string text() const;

 private:
  std::array<uint8_t, 16> bytes_{};
  int prefix_bits_ = 0;
};

// Bans, mutes, the allow list and the switches that say who may join. They are all in memory, and each change goes
// into the store's open batch. For the simulation thread.
class Restrictions {
 public:
  using Kind = Restriction::Kind;
  // The subjects of Kind::kPolicy.
  static constexpr const char* kAllowListOn = "allow_list";
  static constexpr const char* kRegistrationClosed = "closed_registration";

  explicit Restrictions(Store& store);

  void impose(const Restriction& restriction);
  // False if none was in force.
  bool lift(Kind kind, std::string_view subject);

  // These pass over what has run out. Letter case does not tell subjects apart.
  const Restriction* find(Kind kind, std::string_view subject) const;
  std::vector<Restriction> list(Kind kind) const;

  // Why somebody is kept out, or nothing.
  std::optional<std::string> bar_to_address(std::string_view host) const;
  std::optional<std::string> bar_to_account(const AccountRecord& account) const;
  std::optional<std::string> bar_to_registering(std::string_view name) const;
  // To a name that is on no list.
  bool registration_open() const { return !bar_to_registering(""); }

 private:
  Store& store_;
  std::map<std::pair<Kind, std::string>, Restriction> restrictions_;
};

// Completes "You are banned" or the like: for how long, and why.
std::string terms_of(const Restriction& restriction);

}  // namespace wold
