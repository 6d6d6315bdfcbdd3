#pragma once

#include "inspection/table/reader.h"

#include <memory>

struct zip;

namespace lotgate::table::xlsx {

/// An XML element as it opens. Names come without their prefixes, which differ from one writer to the next.
class Element {
public:
    Element(std::string_view name, const char** attributes) : name_(name), attributes_(attributes) {}

    std::string_view name() const { return name_; }

    /// Empty if it is absent.
    std::string_view operator[](std::string_view attribute) const;
    bool isSet(std::string_view attribute) const { return (*this)[attribute] == "1" || (*this)[attribute] == "true"; }

private:
    std::string_view name_;
    const char** attributes_;
};

/// All but `open` may be empty.
struct XmlHandlers {
    std::function<void(const Element&)> open;
    std::function<void(std::string_view name)> close;
    std::function<void(std::string_view text)> text;
};

/// The ZIP archive of a workbook. Its parts are unpacked and parsed a block at a time, and never held whole.
/// Every call throws Refusal if the archive is damaged or passes the limit of unpacked size.
class Package {
public:
    /// The bytes and the options must outlive it.
    Package(std::string_view bytes, std::string fileName, const ReadOptions& options);

    bool has(const std::string& part) const;
    void parse(const std::string& part, const XmlHandlers& handlers);

    [[noreturn]] void refuseAsDamaged(const std::string& cause) const;

private:
    void requireWithinLimit(std::size_t bytes) const;

    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::string fileName_;
    const ReadOptions& options_;
    std::size_t declaredBytes_ = 0;
    std::size_t unpackedBytes_ = 0;
};

} // namespace lotgate::table::xlsx
