#include "server/game/passwords.hpp"

#include <sodium.h>

#include <array>

#include "shared/net/messages.hpp"

namespace wold {

std::optional<std::string> fault_in_password(std::string_view password) {
  if (!password.empty() && password.size() <= msg::kMaxPasswordBytes) return std::nullopt;
  return "A password is 1 to " + std::to_string(msg::kMaxPasswordBytes) + " bytes long.";
}

std::string hash_password(const std::string& password, PasswordCost cost) {
  const bool normal = cost == PasswordCost::kNormal;
  std::array<char, crypto_pwhash_STRBYTES> hash{};
  const bool done = sodium_init() >= 0 &&
                    crypto_pwhash_str_alg(hash.data(), password.data(), password.size(),
                                          normal ? crypto_pwhash_OPSLIMIT_INTERACTIVE : crypto_pwhash_OPSLIMIT_MIN,
                                          normal ? crypto_pwhash_MEMLIMIT_INTERACTIVE : crypto_pwhash_MEMLIMIT_MIN,
                                          crypto_pwhash_ALG_ARGON2ID13) == 0;
  return done ? hash.data() : "";
}

bool password_matches(const std::string& hash, const std::string& password) {
  return sodium_init() >= 0 && crypto_pwhash_str_verify(hash.c_str(), password.data(), password.size()) == 0;
}

}  // namespace wold
