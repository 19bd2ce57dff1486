#include "server/game/tokens.hpp"

#include <sodium.h>

namespace wold {
namespace {

constexpr size_t kTokenBytes = 32;

bool has_run_out(const Game& game, const TokenRecord& token, int64_t now_unix_ms) {
  return now_unix_ms - token.used_unix_ms >= 1000 * game.settings.login_kept;
}

}  // namespace

std::string hash_token(std::string_view token) {
  std::array<unsigned char, crypto_hash_sha256_BYTES> hash{};
  crypto_hash_sha256(hash.data(), reinterpret_cast<const unsigned char*>(token.data()), token.size());
  return {hash.begin(), hash.end()};
}

std::string issue_token(Game& game, const AccountHold& account, int64_t now_unix_ms) {
  if (game.settings.login_kept == 0 || sodium_init() < 0) return "";
  std::array<unsigned char, kTokenBytes> secret{};
  randombytes_buf(secret.data(), secret.size());
  std::array<char, 2 * kTokenBytes + 1> digits{};
  std::string token = sodium_bin2hex(digits.data(), digits.size(), secret.data(), secret.size());

  std::vector<TokenRecord>& tokens = account->lists.tokens;
  std::erase_if(tokens, [&](const TokenRecord& old) { return has_run_out(game, old, now_unix_ms); });
  if (tokens.size() >= kMostTokens) tokens.erase(std::ranges::min_element(tokens, {}, &TokenRecord::used_unix_ms));
  tokens.push_back({hash_token(token), now_unix_ms});
  game.accounts.mark_profile_changed(account);
  return token;
}

bool redeem_token(Game& game, const AccountHold& account, std::string_view token, int64_t now_unix_ms) {
  std::vector<TokenRecord>& tokens = account->lists.tokens;
  const auto found = std::ranges::find(tokens, hash_token(token), &TokenRecord::hash);
  if (found == tokens.end() || has_run_out(game, *found, now_unix_ms)) return false;
  found->used_unix_ms = now_unix_ms;
  game.accounts.mark_profile_changed(account);
  return true;
}

void revoke_token(Game& game, const AccountHold& account, const std::string& hash) {
  std::erase_if(account->lists.tokens, [&](const TokenRecord& token) { return token.hash == hash; });
  game.accounts.mark_profile_changed(account);
}

size_t revoke_tokens(Game& game, const AccountHold& account) {
  game.accounts.mark_profile_changed(account);
  return std::exchange(account->lists.tokens, {}).size();
}

}  // namespace wold
