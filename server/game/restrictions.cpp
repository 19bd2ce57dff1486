#include "server/game/restrictions.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>

#include <algorithm>

#include "shared/base/calendar.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

constexpr std::array<uint8_t, 12> kMappedPrefix{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF};
constexpr int kMappedBits = 96;
constexpr int kAllBits = 128;

bool in_force(const Restriction& restriction) {
  return restriction.until_unix_ms.value_or(INT64_MAX) > unix_ms_now();
}

void keep_prefix(std::array<uint8_t, 16>& bytes, int bits) {
  for (int bit = bits; bit < kAllBits; ++bit) bytes[bit / 8] &= ~(0x80 >> bit % 8);
}

}  // namespace

std::optional<AddressRange> AddressRange::parse(std::string_view text) {
  const size_t slash = text.find('/');
  std::string_view host = text.substr(0, slash);
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  const std::string without_zone(host.substr(0, host.find('%')));

  AddressRange range;
  std::ranges::copy(kMappedPrefix, range.bytes_.begin());
  const bool short_form = ::inet_pton(AF_INET, without_zone.c_str(), &range.bytes_[kMappedPrefix.size()]) == 1;
  if (!short_form && ::inet_pton(AF_INET6, without_zone.c_str(), range.bytes_.data()) != 1) return std::nullopt;
  range.prefix_bits_ = kAllBits;
  if (slash == std::string_view::npos) return range;

  const auto bits = parse_number<uint8_t>(text.substr(slash + 1));
  range.prefix_bits_ = bits.value_or(UINT8_MAX) + (short_form ? kMappedBits : 0);
  if (range.prefix_bits_ > kAllBits) return std::nullopt;
  keep_prefix(range.bytes_, range.prefix_bits_);
  return range;
}

bool AddressRange::contains(std::string_view host) const {
  std::optional<AddressRange> other = parse(host);
  if (other) keep_prefix(other->bytes_, prefix_bits_);
  return other && other->bytes_ == bytes_;
}

std::string AddressRange::text() const {
  const bool mapped = std::equal(kMappedPrefix.begin(), kMappedPrefix.end(), bytes_.begin());
  std::array<char, INET6_ADDRSTRLEN> host{};
  ::inet_ntop(mapped ? AF_INET : AF_INET6, &bytes_[mapped ? kMappedPrefix.size() : 0], host.data(), host.size());
  if (prefix_bits_ == kAllBits) return host.data();
  return fmt::format("{}/{}", host.data(), prefix_bits_ - (mapped ? kMappedBits : 0));
}

Restrictions::Restrictions(Store& store) : store_(store) {
  for (const Restriction& stored : store.read_restrictions()) {
    if (in_force(stored)) restrictions_[{stored.kind, lower_case(stored.subject)}] = stored;
  }
}

void Restrictions::impose(const Restriction& restriction) {
  restrictions_[{restriction.kind, lower_case(restriction.subject)}] = restriction;
  store_.batch().restrictions.push_back({restriction, false});
}

bool Restrictions::lift(Kind kind, std::string_view subject) {
  const auto lifted = restrictions_.extract({kind, lower_case(subject)});
  if (lifted) store_.batch().restrictions.push_back({lifted.mapped(), true});
  return lifted && in_force(lifted.mapped());
}

const Restriction* Restrictions::find(Kind kind, std::string_view subject) const {
  const auto found = restrictions_.find({kind, lower_case(subject)});
  return found != restrictions_.end() && in_force(found->second) ? &found->second : nullptr;
}

std::vector<Restriction> Restrictions::list(Kind kind) const {
  std::vector<Restriction> listed;
  for (auto at = restrictions_.lower_bound({kind, ""}); at != restrictions_.end() && at->first.first == kind; ++at) {
    if (in_force(at->second)) listed.push_back(at->second);
  }
  return listed;
}

std::optional<std::string> Restrictions::bar_to_address(std::string_view host) const {
  for (const Restriction& ban : list(Kind::kAddressBan)) {
    const auto range = AddressRange::parse(ban.subject);
    if (range && range->contains(host)) return "Your address is banned" + terms_of(ban);
  }
  return std::nullopt;
}

std::optional<std::string> Restrictions::bar_to_account(const AccountRecord& account) const {
  if (const Restriction* ban = find(Kind::kBan, account.name)) return "You are banned" + terms_of(*ban);
  const bool listed = account.role > Role::kPlayer || find(Kind::kAllow, account.name) != nullptr;
  if (listed || find(Kind::kPolicy, kAllowListOn) == nullptr) return std::nullopt;
  return "This world admits only the names on its list. Ask its host to add yours.";
}

std::optional<std::string> Restrictions::bar_to_registering(std::string_view name) const {
  if (auto bar = bar_to_account({std::string(name)})) return bar;
  if (find(Kind::kPolicy, kRegistrationClosed) == nullptr || find(Kind::kAllow, name) != nullptr) return std::nullopt;
  return "This world takes no new names. Check yours for a slip, or ask its host for an account.";
}

std::string terms_of(const Restriction& restriction) {
  std::string terms = " until further notice";
  if (const auto until = restriction.until_unix_ms) {
    terms = " for " + rough_duration_text(std::max<int64_t>((*until - unix_ms_now() + 999) / 1000, 0));
  }
  return terms + (restriction.reason.empty() ? "." : ": " + restriction.reason);
}

}  // namespace wold
