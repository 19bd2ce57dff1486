#pragma once

#include <string>

struct x509_st;

namespace wold {

// A new private key and a certificate signed with it, as one PEM text.
std::string make_tls_identity();

// The SHA-256 of a certificate, as 64 lower-case hexadecimal digits.
std::string fingerprint_of(const x509_st* certificate);

}  // namespace wold
