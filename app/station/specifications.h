#pragma once

#include "app/station/station.h"
#include "inspection/criteria/catalogue.h"

#include <filesystem>

namespace lotgate {

/// The built-in parts and standards, with the user's laid over them. It is good until the next call.
const Catalogue& catalogueOf(Station& station);

std::vector<SpecificationFile> readSpecificationFiles(const std::vector<std::filesystem::path>& paths);

/// Every problem of each file, as it would stand if all were added.
std::vector<FileReport> checkSpecifications(Station& station, const std::vector<SpecificationFile>& files);

/// Adds all of the files or, if any has an error, none. Lots that have started keep what they froze.
std::vector<FileReport> addSpecifications(Station& station, const std::vector<SpecificationFile>& files);

/// One line a problem; empty if there are none.
std::string problemsText(const std::vector<FileReport>& reports);

bool hasErrors(const std::vector<FileReport>& reports);

} // namespace lotgate
