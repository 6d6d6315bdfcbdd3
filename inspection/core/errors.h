#pragma once

#include <stdexcept>

namespace lotgate {

/// The input or the request is wrong. Nothing was changed, and the message says what to put right.
class Refusal : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// The disk, the database or the bench failed. The same request may work once the cause is mended.
class Fault : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace lotgate
