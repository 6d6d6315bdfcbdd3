#include "app/station/specifications.h"

#include "database/specification_files.h"
#include "fixtures/profile/profile_reader.h"
#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/parts/built_in.h"
#include "inspection/table/encoding.h"
#include "inspection/table/unsettled.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr std::size_t mostMegabytes = 1;

/// Notepad also saves as "Unicode", which is UTF-16, and as "ANSI", which is the computer's code page.
std::string specificationText(const std::string& bytes, const std::string& name) {
    try {
        return table::decodeText(bytes, name).text;
    } catch (const table::Unsettled& unsettled) {
        throw Refusal(phrase("%L1: save the file as UTF-8", unsettled.cause()));
    }
}

} // namespace

const Catalogue& catalogueOf(Station& station) {
    const auto added = db::specificationFiles(station.connection());
    // Files are only ever appended, by this program or another, so their number tells whether it is up to date.
    Station::ParsedCatalogue& parsed = station.parsedCatalogue();
    if (!parsed.catalogue || parsed.addedFiles != added.size()) {
        auto files = builtInFiles();
        std::ranges::copy(added, std::back_inserter(files));
        parsed = {Catalogue(files), added.size()};
    }
    return *parsed.catalogue;
}

std::vector<SpecificationFile> readSpecificationFiles(const std::vector<std::filesystem::path>& paths) {
    std::vector<SpecificationFile> files;
    for (const auto& path : paths) {
        // The marks that an editor adds are no part of the content, and must not make a file count as changed.
        std::string text = specificationText(readFile(path, mostMegabytes), path.string());
        if (text.find('\n') == std::string::npos) {
            std::ranges::replace(text, '\r', '\n');
        }
        std::erase(text, '\r');
        files.push_back({path.string(), std::move(text)});
    }
    return files;
}

std::vector<FileReport> checkSpecifications(Station& station, const std::vector<SpecificationFile>& files) {
    auto reports = catalogueOf(station).check(files);
    for (FileReport& report : reports) {
        if (report.kind == FileKind::Part) {
            std::ranges::copy(fixture::readProfile(report.file.text).problems, std::back_inserter(report.problems));
            std::ranges::stable_sort(report.problems, {}, &Problem::line);
        }
    }
    return reports;
}

std::vector<FileReport> addSpecifications(Station& station, const std::vector<SpecificationFile>& files) {
    Writing transaction(station);
    requireEngineer(station, fixedPhrase("publish a specification"));
    auto reports = checkSpecifications(station, files);
    if (hasErrors(reports)) {
        throw Refusal(phrase("nothing was added:") + "\n" + problemsText(reports));
    }
    for (const FileReport& report : reports) {
        const std::string detail = report.kind == FileKind::Part
                                       ? phrase("Part %1 revision %2", report.id, report.revision)
                                       : phrase("Standard %1 revision %2", report.id, report.revision);
        const auto event = station.log({}, Event::Kind::SpecificationAdded, detail);
        db::addSpecificationFile(station.connection(), report.file, event);
    }
    transaction.commit();
    return reports;
}

std::string problemsText(const std::vector<FileReport>& reports) {
    std::vector<std::string> lines;
    for (const FileReport& report : reports) {
        for (const Problem& problem : report.problems) {
            lines.push_back(problem.text(report.file.name));
        }
    }
    return joined(lines, "\n");
}

bool hasErrors(const std::vector<FileReport>& reports) {
    return std::ranges::any_of(reports, [](const FileReport& report) { return hasErrors(report.problems); });
}

} // namespace lotgate
