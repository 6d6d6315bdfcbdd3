#include "inspection/criteria/format/format.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/toml/section.h"

namespace lotgate {
namespace {

constexpr int formatVersion = 1;

void addReading(const Criterion& reading, Standard& standard, Problems& problems) {
    if (findBy(standard.criteria, &Criterion::id, reading.id) != nullptr ||
        findBy(standard.rules, &Rule::id, reading.id) != nullptr) {
        problems.push_back({.line = reading.line, .message = phrase("repeated id %1", inQuotes(reading.id))});
    }
    const DefectClass* const defectClass = findBy(standard.classes, &DefectClass::id, reading.defectClass);
    if (!reading.defectClass.empty() && (defectClass == nullptr || !defectClass->totalOf.empty())) {
        problems.push_back({.line = reading.line,
                            .message = phrase("the class %1 is unknown or a total", inQuotes(reading.defectClass))});
    }
    standard.criteria.push_back(reading);
}

} // namespace

std::optional<FileKind> kindOfFile(std::string_view text, Problems& problems) {
    std::optional<FileKind> kind;
    Section::readDocument(text, problems, [&](Section& file) {
        file.skipOthers();
        const auto version = file.whole("format", 1, 1'000'000, Need::Required);
        if (version > formatVersion) {
            file.error("format", phrase("this file needs a newer Lotgate; this one reads format %1", formatVersion));
        } else if (file.has("part") == file.has("standard")) {
            file.error("part", fixedPhrase("a file holds either one [part] or one [standard]"));
        } else {
            kind = file.has("part") ? FileKind::Part : FileKind::Standard;
        }
    });
    return kind;
}

Specification fit(Part part, Standard standard, SpecificationText text, Problems& problems) {
    for (const std::string& property : standard.properties) {
        if (!part.properties.contains(property)) {
            problems.push_back({.line = part.standardLine,
                                .message = phrase("the standard %1 needs %2 under [properties]", inQuotes(standard.id),
                                                  inQuotes(property))});
        }
    }
    for (const auto& [limit, kind] :
         {std::pair{part.mostMuraGrade, "mura"}, {part.mostColourGrade, "background-colour"}}) {
        if (limit && !standard.detected.contains(kind)) {
            problems.push_back(
                {.line = part.gradesLine,
                 .message = phrase("this grade cannot be judged: the standard %1 names no criterion for %2 under "
                                   "[detected]",
                                   inQuotes(standard.id), inQuotes(kind))});
        }
    }
    const auto isForOtherParts = [&](const auto& limit) {
        return !limit.parts.holdsFor(part.properties).value_or(false);
    };
    for (Criterion& criterion : standard.criteria) {
        if (std::erase_if(criterion.rows, isForOtherParts) > 0 && criterion.rows.empty()) {
            problems.push_back({.line = part.standardLine,
                                .message = phrase("no row of %1 is for this part", inQuotes(criterion.id))});
        }
    }
    std::erase_if(standard.rules, isForOtherParts);
    for (const Criterion& reading : part.readings) {
        addReading(reading, standard, problems);
    }
    return {std::move(part), std::move(standard), std::move(text)};
}

Specification specificationFrom(const SpecificationText& text) {
    Problems problems;
    Part part = readPart(text.part, problems);
    Standard standard = readStandard(text.standard, problems);
    Specification specification = fit(std::move(part), std::move(standard), text, problems);
    if (hasErrors(problems)) {
        throw Refusal(phrase("the specification of %1 cannot be read: %L2", inQuotes(specification.part.number),
                             problems.front().message));
    }
    return specification;
}

} // namespace lotgate
