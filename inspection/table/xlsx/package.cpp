#include "inspection/table/xlsx/package.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <expat.h>
#include <zip.h>

#include <algorithm>
#include <cstdlib>
#include <exception>

namespace lotgate::table::xlsx {
namespace {

constexpr int deepestNesting = 64;
constexpr std::size_t blockBytes = 65536;
/// Expat holds a tag whole, and every name that it has met. Real parts need less than 1 MB.
constexpr std::size_t mostParserBytes = std::size_t{8} << 20U;

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Expat's memory, with a ceiling. Its hooks take no context, so the count belongs to the thread.
struct ParserMemory {
    static inline thread_local std::size_t asked = 0;

    static bool allows(std::size_t bytes) { return (asked += bytes) <= mostParserBytes; }
    static void* allocate(std::size_t bytes) { return allows(bytes) ? std::malloc(bytes) : nullptr; }
    static void* resize(void* block, std::size_t bytes) { return allows(bytes) ? std::realloc(block, bytes) : nullptr; }
};

/// An exception must not pass through Expat's frames, so it is kept until Expat has returned.
class XmlParser {
public:
    explicit XmlParser(const XmlHandlers& handlers) : handlers_(handlers), parser_(nullptr, XML_ParserFree) {
        static constexpr XML_Memory_Handling_Suite memory{ParserMemory::allocate, ParserMemory::resize, std::free};
        ParserMemory::asked = 0;
        parser_.reset(XML_ParserCreate_MM(nullptr, &memory, nullptr));
        if (!parser_) {
            throw std::bad_alloc();
        }
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), opened, closed);
        XML_SetCharacterDataHandler(parser_.get(), gotText);
        // No workbook has one, and its entities could unfold without end.
        XML_SetStartDoctypeDeclHandler(parser_.get(), [](void* self, const char*, const char*, const char*, int) {
            static_cast<XmlParser*>(self)->stop();
        });
    }

    /// An empty block is the end. False if the XML is not sound.
    bool take(std::string_view block) {
        const auto status = XML_Parse(parser_.get(), block.data(), static_cast<int>(block.size()), block.empty());
        if (thrown_) {
            std::rethrow_exception(thrown_);
        }
        return status == XML_STATUS_OK;
    }

private:
    void stop() {
        stopped_ = true;
        XML_StopParser(parser_.get(), XML_FALSE);
    }

    template <typename Handler, typename Argument>
    void call(const Handler& handler, const Argument& argument) {
        try {
            if (handler && !stopped_) {
                handler(argument);
            }
        } catch (...) {
            thrown_ = std::current_exception();
            stop();
        }
    }

    static void opened(void* data, const char* name, const char** attributes) {
        auto* const self = static_cast<XmlParser*>(data);
        if (++self->depth_ > deepestNesting) {
            self->stop();
        }
        self->call(self->handlers_.open, Element(withoutPrefix(name), attributes));
    }

    static void closed(void* data, const char* name) {
        auto* const self = static_cast<XmlParser*>(data);
        --self->depth_;
        self->call(self->handlers_.close, withoutPrefix(name));
    }

    static void gotText(void* data, const char* text, int length) {
        auto* const self = static_cast<XmlParser*>(data);
        self->call(self->handlers_.text, std::string_view(text, length));
    }

    const XmlHandlers& handlers_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
    std::exception_ptr thrown_;
    int depth_ = 0;
    bool stopped_ = false;
};

} // namespace

std::string_view Element::operator[](std::string_view attribute) const {
    for (const char* const* pair = attributes_; pair[0] != nullptr; pair += 2) {
        if (const std::string_view name = pair[0]; withoutPrefix(name) == attribute && !name.starts_with("xmlns:")) {
            return pair[1];
        }
    }
    return {};
}

Package::Package(std::string_view bytes, std::string fileName, const ReadOptions& options)
    : archive_(nullptr, zip_discard), fileName_(std::move(fileName)), options_(options) {
    zip_source_t* const source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        refuseAsDamaged(fixedPhrase("its ZIP archive is cut short or broken"));
    }
    // The declared sizes give a quick answer. They may lie, so parse() counts as well.
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
        if (zip_stat_t entry; zip_stat_index(archive_.get(), index, 0, &entry) == 0) {
            requireWithinLimit(entry.size);
            requireWithinLimit(declaredBytes_ += entry.size);
        }
    }
}

void Package::requireWithinLimit(std::size_t bytes) const {
    const std::size_t limit = options_.limits.unpackedMegabytes;
    if (bytes > limit << 20U) {
        throw Refusal(phrase("%1 unpacks to more than the limit of %2 MB", fileName_, limit));
    }
}

void Package::refuseAsDamaged(const std::string& cause) const {
    throw Refusal(phrase("%1 is not a sound XLSX workbook: %L2. Save it again as XLSX or CSV", fileName_, cause));
}

bool Package::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void Package::parse(const std::string& part, const XmlHandlers& handlers) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen(archive_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    if (!file) {
        refuseAsDamaged(phrase("%1 is missing, or has a password", inQuotes(part)));
    }
    XmlParser parser(handlers);
    std::string block(blockBytes, '\0');
    for (zip_int64_t length = 1; length != 0;) {
        length = zip_fread(file.get(), block.data(), block.size());
        if (length < 0) {
            refuseAsDamaged(phrase("%1 cannot be unpacked", inQuotes(part)));
        }
        requireWithinLimit(unpackedBytes_ += length);
        if (!parser.take(std::string_view(block).substr(0, length))) {
            refuseAsDamaged(phrase("%1 is not the XML of a workbook", inQuotes(part)));
        }
        if (options_.progress) {
            options_.progress(Stage::Reading, unpackedBytes_, std::max(unpackedBytes_, declaredBytes_));
        }
    }
}

} // namespace lotgate::table::xlsx
