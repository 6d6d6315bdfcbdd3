#pragma once

#include "inspection/criteria/format/format.h"

namespace lotgate {

struct SpecificationFile {
    std::string name;
    std::string text;
};

struct FileReport {
    SpecificationFile file;
    std::optional<FileKind> kind;
    /// The part number or the standard's id.
    std::string id;
    std::string revision;
    int revisionLine = 1;
    /// In order of line.
    Problems problems;
};

/// The parts and standards in force.
class Catalogue {
public:
    /// A later file replaces an earlier one with the same part number or standard id.
    /// Throws Refusal if a file has an error of its own.
    explicit Catalogue(const std::vector<SpecificationFile>& files);

    /// In order of part number.
    std::vector<Part> parts() const;

    /// By part number or ordering code, in any case. Throws Refusal, listing the parts, for an unknown one.
    Specification specification(std::string_view part) const;

    /// Checks files as they would stand if they were added together. A changed file must have a revision that was
    /// never used before, because reports cite it.
    std::vector<FileReport> check(const std::vector<SpecificationFile>& files) const;

private:
    template <typename Content>
    struct Entry {
        Content content;
        std::string text;
    };

    /// Takes the file in, unless it has errors.
    FileReport take(const SpecificationFile& file);
    void checkPart(const Entry<Part>& entry, Problems& problems) const;

    std::map<std::string, Entry<Part>> parts_;
    std::map<std::string, Entry<Standard>> standards_;
    /// Every file taken in, replaced ones too.
    std::vector<FileReport> taken_;
};

} // namespace lotgate
