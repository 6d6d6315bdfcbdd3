#include "app/station/process.h"

#include "database/engine/location.h"

#include <malloc.h>

#include <algorithm>
#include <csignal>

namespace lotgate {

bool hidePasswordsIn(std::span<char*> arguments) {
    bool found = false;
    for (char* const argument : arguments) {
        const std::string text = argument;
        if (text.find("postgres") != std::string::npos && db::withoutPassword(text) != text) {
            std::fill_n(argument, text.size(), '*');
            found = true;
        }
    }
    return found;
}

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

void shareOneHeap() {
#ifdef M_ARENA_MAX
    mallopt(M_ARENA_MAX, 1);
#endif
}

} // namespace lotgate
