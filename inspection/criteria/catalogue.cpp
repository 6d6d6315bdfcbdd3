#include "inspection/criteria/catalogue.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {
namespace {

std::vector<std::string> namesOf(const Part& part) {
    std::vector<std::string> names{asciiLower(part.number)};
    std::ranges::transform(part.orderingCodes, std::back_inserter(names), asciiLower);
    return names;
}

bool reusesRevision(const FileReport& report, const FileReport& other) {
    return other.kind == report.kind && other.id == report.id && other.revision == report.revision &&
           other.file.text != report.file.text;
}

} // namespace

Catalogue::Catalogue(const std::vector<SpecificationFile>& files) {
    for (const SpecificationFile& file : files) {
        if (const FileReport report = take(file); hasErrors(report.problems)) {
            throw Refusal(report.problems.front().text(file.name));
        }
    }
}

FileReport Catalogue::take(const SpecificationFile& file) {
    FileReport report{file};
    report.kind = kindOfFile(file.text, report.problems);
    if (report.kind == FileKind::Part) {
        Part part = readPart(file.text, report.problems);
        const std::string key = asciiLower(part.number);
        report.id = part.number;
        report.revision = part.revision;
        report.revisionLine = part.revisionLine;
        // Lots and switching history are kept under the number, so a new spelling would cut them off.
        if (parts_.contains(key) && parts_.at(key).content.number != part.number) {
            report.problems.push_back(
                {.message = phrase("number: spell it %1", inQuotes(parts_.at(key).content.number))});
        }
        if (!hasErrors(report.problems)) {
            parts_[key] = {std::move(part), file.text};
        }
    } else if (report.kind == FileKind::Standard) {
        Standard standard = readStandard(file.text, report.problems);
        report.id = standard.id;
        report.revision = standard.revision;
        report.revisionLine = standard.revisionLine;
        if (!hasErrors(report.problems)) {
            standards_[report.id] = {std::move(standard), file.text};
        }
    }
    taken_.push_back(report);
    return report;
}

std::vector<Part> Catalogue::parts() const {
    std::vector<Part> all;
    all.reserve(parts_.size());
    for (const auto& [key, entry] : parts_) {
        all.push_back(entry.content);
    }
    return all;
}

Specification Catalogue::specification(std::string_view part) const {
    std::vector<std::string> numbers;
    for (const auto& [key, entry] : parts_) {
        if (holds(namesOf(entry.content), asciiLower(trimmed(part)))) {
            const Entry<Standard>& standard = standards_.at(entry.content.standardId);
            Problems problems;
            Specification fitted = fit(entry.content, standard.content, {entry.text, standard.text}, problems);
            if (hasErrors(problems)) {
                throw Refusal(
                    phrase("%1 does not fit its standard: %L2", entry.content.number, problems.front().message));
            }
            return fitted;
        }
        numbers.push_back(entry.content.number);
    }
    throw Refusal(phrase("unknown part %1; the parts are %2", inQuotes(part), joined(numbers, ", ")));
}

void Catalogue::checkPart(const Entry<Part>& entry, Problems& problems) const {
    const Part& part = entry.content;
    if (standards_.contains(part.standardId)) {
        fit(part, standards_.at(part.standardId).content, {}, problems);
    } else {
        problems.push_back({.line = part.standardLine,
                            .message = phrase("unknown standard %1; add its file too", inQuotes(part.standardId))});
    }
    const auto checkName = [&](const std::string& name, int line) {
        for (const auto& [key, other] : parts_) {
            if (other.content.number != part.number && holds(namesOf(other.content), asciiLower(name))) {
                problems.push_back(
                    {.line = line,
                     .message = phrase("%1 already names the part %2", inQuotes(name), other.content.number)});
            }
        }
    };
    checkName(part.number, part.numberLine);
    for (const std::string& code : part.orderingCodes) {
        checkName(code, part.orderingCodesLine);
    }
}

std::vector<FileReport> Catalogue::check(const std::vector<SpecificationFile>& files) const {
    Catalogue trial = *this;
    std::vector<FileReport> reports;
    reports.reserve(files.size());
    for (const SpecificationFile& file : files) {
        reports.push_back(trial.take(file));
    }
    for (FileReport& report : reports) {
        const bool wasTaken = !hasErrors(report.problems);
        if (wasTaken &&
            std::ranges::any_of(trial.taken_, [&](const FileReport& other) { return reusesRevision(report, other); })) {
            report.problems.push_back(
                {.line = report.revisionLine,
                 .message = phrase("revision: %1 of %2 is in use with other contents; give this file a new revision",
                                   inQuotes(report.revision), report.id)});
        }
        if (report.kind == FileKind::Standard) {
            // Read afresh, so that a file with errors elsewhere still has its gaps and overlaps named.
            Problems known;
            checkCoverage(readStandard(report.file.text, known), report.problems);
        }
        for (const auto& [key, entry] : trial.parts_) {
            if (wasTaken && report.kind == FileKind::Part && entry.content.number == report.id) {
                trial.checkPart(entry, report.problems);
            } else if (wasTaken && report.kind == FileKind::Standard && entry.content.standardId == report.id) {
                Problems ofPart;
                trial.checkPart(entry, ofPart);
                for (const Problem& problem : ofPart) {
                    report.problems.push_back(
                        {.message = phrase("with %1: %L2", entry.content.number, problem.message)});
                }
            }
        }
        std::ranges::stable_sort(report.problems, {}, &Problem::line);
    }
    return reports;
}

} // namespace lotgate
