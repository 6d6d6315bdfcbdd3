#include "app/reporting/report_settings.h"

#include "app/station/settings.h"
#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <QBuffer>
#include <QImageReader>

#include <array>

namespace lotgate {
namespace {

constexpr const char* factorySetting = "report.factory";
constexpr const char* logoSetting = "report.logo";
constexpr const char* paperSetting = "report.paper";
constexpr const char* languageSetting = "report.language";
constexpr std::size_t mostLogoMegabytes = 8;
/// Over 500 dpi at the size that it is printed.
constexpr QSize largestLogo(1200, 240);

struct WeightSetting {
    const char* name;
    const char* what;
    int GradeWeights::*value;
    std::optional<std::string> ReportSettingsText::*typed;
    int least;
    int most;

    int parse(const std::string& text) const { return static_cast<int>(parseWholeNumber(text, what, least, most)); }
};

constexpr std::array<WeightSetting, 4> weightSettings{
    {{"grade.acceptance", fixedPhrase("the weight of acceptance"), &GradeWeights::acceptance,
      &ReportSettingsText::acceptanceWeight, 0, 100},
     {"grade.dppm", fixedPhrase("the weight of DPPM"), &GradeWeights::dppm, &ReportSettingsText::dppmWeight, 0, 100},
     {"grade.response", fixedPhrase("the weight of corrective action"), &GradeWeights::response,
      &ReportSettingsText::responseWeight, 0, 100},
     {"grade.dppm-scoring-zero", fixedPhrase("the DPPM that scores 0"), &GradeWeights::dppmScoringZero,
      &ReportSettingsText::dppmScoringZero, 1, 1'000'000}}};

/// As a PNG no larger than print needs, since every report carries it.
std::string readLogo(const std::string& file) {
    QByteArray contents = QByteArray::fromStdString(readFile(file, mostLogoMegabytes));
    QBuffer input(&contents);
    QImageReader reader(&input);
    reader.setAutoTransform(true);
    QImage logo = reader.read();
    if (logo.isNull()) {
        throw Refusal(
            phrase("the logo %1 is not a PNG or JPEG that can be read: %2", file, reader.errorString().toStdString()));
    }
    if (logo.width() > largestLogo.width() || logo.height() > largestLogo.height()) {
        logo = logo.scaled(logo.size().scaled(largestLogo, Qt::KeepAspectRatio).expandedTo({1, 1}),
                           Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer output;
    logo.save(&output, "PNG");
    return output.data().toStdString();
}

Paper parsePaper(const std::string& text) {
    for (const Paper paper : {Paper::A4, Paper::Letter}) {
        if (asciiLower(trimmed(text)) == asciiLower(nameOf(paper))) {
            return paper;
        }
    }
    throw Refusal(phrase("the paper must be A4 or Letter, not %1", inQuotes(text)));
}

} // namespace

Letterhead letterheadOf(Station& station, std::optional<Language> language) {
    const std::string logo = settingOf(station, logoSetting).value_or("");
    return {settingOf(station, factorySetting).value_or(""),
            logo.empty() ? "" : station.image(logo),
            parsePaper(settingOf(station, paperSetting).value_or("A4")),
            isDemo(station),
            db::headOf(station.connection()).text(),
            language ? *language : parseLanguage(settingOf(station, languageSetting).value_or("en"))};
}

GradeWeights gradeWeightsOf(Station& station) {
    GradeWeights weights;
    for (const WeightSetting& setting : weightSettings) {
        if (const auto stored = settingOf(station, setting.name)) {
            weights.*setting.value = setting.parse(*stored);
        }
    }
    return weights;
}

std::string_view nameOf(Paper paper) {
    return paper == Paper::A4 ? "A4" : "Letter";
}

void changeReportSettings(Station& station, const ReportSettingsText& text) {
    const std::string logo = text.logoFile.value_or("").empty() ? "" : readLogo(*text.logoFile);
    Writing transaction(station);
    if (text.factory) {
        putSetting(station, factorySetting,
                   trimmed(*text.factory).empty() ? ""
                                                  : parseLine(*text.factory, fixedPhrase("the factory's name"), 120));
    }
    if (!logo.empty()) {
        db::addImage(station.connection(), logo);
    }
    if (text.logoFile) {
        putSetting(station, logoSetting, logo.empty() ? "" : db::digestOf(logo));
    }
    if (text.paper) {
        putSetting(station, paperSetting, std::string(nameOf(parsePaper(*text.paper))));
    }
    if (text.language) {
        putSetting(station, languageSetting, std::string(codeOf(parseLanguage(*text.language))));
    }
    for (const WeightSetting& setting : weightSettings) {
        if (const auto& typed = text.*setting.typed) {
            putSetting(station, setting.name, std::to_string(setting.parse(*typed)));
        }
    }
    if (const GradeWeights weights = gradeWeightsOf(station); weights.acceptance + weights.dppm == 0) {
        throw Refusal(fixedPhrase(
            "acceptance or DPPM must have a weight, or a supplier with no rejected lot could have no grade"));
    }
    transaction.commit();
}

} // namespace lotgate
