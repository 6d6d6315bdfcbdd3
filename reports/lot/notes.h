#pragma once

#include "reports/words.h"

namespace lotgate {

/// A finding's note is the user's text, unless the fixture, the bench or the camera wrote it, which its beginning
/// shows.
inline Words wordsOfNote(const std::string& note) {
    const bool isOurs = note.starts_with("Bench: ") || note.starts_with("Camera: grade ") ||
                        note.starts_with("Fixture, ") || note.starts_with("Simulated fixture, ");
    return isOurs ? Words(note) : Words::asTyped(note);
}

} // namespace lotgate
