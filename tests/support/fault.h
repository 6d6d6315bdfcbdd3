#pragma once

#include "inspection/core/errors.h"

#include <gmock/gmock.h>

/// The statement fails as a fault of the disk, the database or the bench, with a message that holds the given words.
#define EXPECT_FAULT(statement, words)                                                                                 \
    EXPECT_THAT([&] { statement; }, testing::ThrowsMessage<lotgate::Fault>(testing::HasSubstr(words)))
