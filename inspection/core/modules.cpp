#include "inspection/core/modules.h"

namespace lotgate {

std::filesystem::path moduleFile(const std::string& name) {
    const auto programs = std::filesystem::canonical("/proc/self/exe").parent_path();
    const auto beside = programs / (name + ".so");
    return std::filesystem::exists(beside) ? beside : programs.parent_path() / "lib/lotgate" / beside.filename();
}

} // namespace lotgate
