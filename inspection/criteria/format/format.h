#pragma once

#include "inspection/criteria/specification.h"
#include "inspection/toml/problem.h"

/// Specification files, as docs/specifications.md describes them. Each function adds what it finds to `problems`,
/// and its result is of use only if it added no error.
namespace lotgate {

enum class FileKind { Part, Standard };

/// Absent if the text is not TOML, is of another format version, or has neither [part] nor [standard].
std::optional<FileKind> kindOfFile(std::string_view text, Problems& problems);

Standard readStandard(std::string_view text, Problems& problems);
Part readPart(std::string_view text, Problems& problems);

/// Warns of values that fit no row, values that fit two, and rows that no value reaches.
void checkCoverage(const Standard& standard, Problems& problems);

/// Fits a standard to a part. The lines of its problems are in the part's file.
Specification fit(Part part, Standard standard, SpecificationText text, Problems& problems);

/// Reads and fits both files. Throws Refusal if either has an error.
Specification specificationFrom(const SpecificationText& text);

/// The properties that every part has from its geometry.
Symbols propertiesOf(const Geometry& geometry);

} // namespace lotgate
