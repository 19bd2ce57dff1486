#pragma once

#include "server/game/game.hpp"

// Tokens keep a player logged in. Each is 256 random bits, so a fast hash is enough to make the stored form useless.
// One runs out when it has not been used for `login_kept`. Changes go into the store's open batch.
namespace wold {

// Past this many, the one unused for longest goes.
inline constexpr size_t kMostTokens = 8;

// Empty if the settings allow none.
std::string issue_token(Game& game, const AccountHold& account, int64_t now_unix_ms);
// Whether it is good, which also renews it.
bool redeem_token(Game& game, const AccountHold& account, std::string_view token, int64_t now_unix_ms);

std::string hash_token(std::string_view token);
void revoke_token(Game& game, const AccountHold& account, const std::string& hash);
// Gives how many there were.
size_t revoke_tokens(Game& game, const AccountHold& account);

}  // namespace wold
