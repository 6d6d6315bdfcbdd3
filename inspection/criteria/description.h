#pragma once

#include "inspection/criteria/specification.h"

/// A whole specification in words, for the engineer who has to confirm it.
namespace lotgate {

/// Name and value: the revision, geometry, classes and viewing conditions.
std::vector<std::pair<std::string, std::string>> factsOf(const Specification& specification);

/// One line for each row of its table, each rule that covers it and each point of its checklist.
std::vector<std::string> limitsOf(const Specification& specification, const Criterion& criterion);

/// How each unclear clause was read.
std::vector<std::string> interpretationsOf(const Specification& specification);

} // namespace lotgate
