#pragma once

#include "inspection/core/errors.h"

namespace lotgate::db {

/// The server cannot be reached, or has dropped the connection. The next request connects again.
class ConnectionLost : public Fault {
public:
    using Fault::Fault;
};

/// The connection was lost in the very moment of saving, and stayed away. This is the one Fault after which something
/// may have changed. The next change on the same connection finds out, and throws AlreadySaved if it had.
class InDoubt : public Fault {
public:
    using Fault::Fault;
};

class AlreadySaved : public Refusal {
public:
    using Refusal::Refusal;
};

/// A SQLite file whose pages are malformed.
class Damaged : public Fault {
public:
    using Fault::Fault;
};

} // namespace lotgate::db
