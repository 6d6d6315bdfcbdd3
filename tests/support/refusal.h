#pragma once

#include <gmock/gmock.h>

#include <stdexcept>

/// The statement is refused with a message that holds the given words.
#define EXPECT_REFUSED(statement, words)                                                                               \
    EXPECT_THAT([&] { statement; }, testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(words)))
