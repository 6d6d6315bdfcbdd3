#pragma once

#include <span>

namespace lotgate {

/// Blanks any server's URL that has a password, so that the list of processes stops showing it. Call it once the
/// arguments have been read. Gives whether there was one.
bool hidePasswordsIn(std::span<char*> arguments);

/// Makes a write past a limit on the size of files an error like a full disk, and not the end of the program.
void surviveFileSizeLimit();

/// Call it before any thread starts. Otherwise glibc keeps a heap for each of many threads, every one of which comes to
/// hold a cycle's freed frames, and memory grows for hundreds of units.
void shareOneHeap();

} // namespace lotgate
