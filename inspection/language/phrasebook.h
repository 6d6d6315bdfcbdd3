#pragma once

#include <QHash>
#include <QStringList>

#include <mutex>
#include <optional>
#include <vector>

namespace lotgate {

/// Translates finished English text into Chinese by finding the phrases that it was made from, and their values.
/// A record holds its reasons as they were worded when the verdict was given, so there is nothing else to go by.
/// Of several readings it takes the one that leaves the least English. It may be used on any thread.
class Phrasebook {
public:
    struct Entry {
        QString english;
        QString translation;
    };

    explicit Phrasebook(const std::vector<Entry>& entries);

    /// Phrases may be joined by line ends, full stops, semicolons, commas, colons and " · ". A phrase is also known
    /// with a capital, a full stop or a number after it, and one without values in any case.
    QString translate(const QString& text) const;

    std::optional<QString> pattern(const QString& english) const;

private:
    struct Place {
        int number = 0;
        bool isTranslated = false;
    };

    /// There is one more piece of wording than there are places.
    struct Pattern {
        QStringList wording;
        std::vector<Place> places;
        QString translation;
        /// Its wording is as little as "and", which any text may hold, so it counts only between known words.
        bool isSlight = false;
    };

    class Reader;

    QHash<QString, QString> byEnglish_;
    QHash<QString, QString> fixedByLowerCase_;
    std::vector<Pattern> patterns_;
    mutable std::mutex mutex_;
    mutable QHash<QString, QString> remembered_;
};

} // namespace lotgate
