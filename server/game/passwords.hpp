#pragma once

#include <string>

// Argon2id. Slow on purpose, so for worker threads.
namespace wold {

enum class PasswordCost { kNormal, kMinimal };

// Empty if there was no memory for the work.
std::string hash_password(const std::string& password, PasswordCost cost);
// The hash carries its own salt and cost.
bool password_matches(const std::string& hash, const std::string& password);

}  // namespace wold
