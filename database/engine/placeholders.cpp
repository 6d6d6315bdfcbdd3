#include "database/engine/placeholders.h"

#include "inspection/core/text.h"

namespace lotgate::db {

std::string placeholders(std::size_t columns, std::size_t rows) {
    return joined(std::vector(rows, "(" + joined(std::vector<std::string>(columns, "?"), ", ") + ")"), ", ");
}

} // namespace lotgate::db
