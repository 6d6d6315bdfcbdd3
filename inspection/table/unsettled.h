#pragma once

#include "inspection/core/errors.h"

#include <string>

namespace lotgate::table {

enum class Question { Encoding, Sheet, Columns, DateOrder, DecimalMark };

/// The file can be read in more than one way, and only the user knows which is meant.
/// The message ends with the option that settles it on the command line; the window offers a list instead.
class Unsettled : public Refusal {
public:
    Unsettled(Question question, const std::string& cause, const std::string& remedy)
        : Refusal(cause + ": " + remedy), question_(question), causeLength_(cause.size()) {}

    Question question() const { return question_; }
    std::string cause() const { return {what(), causeLength_}; }

private:
    Question question_;
    std::size_t causeLength_;
};

} // namespace lotgate::table
