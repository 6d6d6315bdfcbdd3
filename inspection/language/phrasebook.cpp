#include "inspection/language/phrasebook.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <map>

namespace lotgate {
namespace {

/// Readings grow with the square of a line's length.
constexpr qsizetype longestLine = 1200;
constexpr qsizetype mostRemembered = 20'000;

/// What a letter costs: left where the program's own words should be, and taken for a name.
constexpr qsizetype costOfUnknown = 6;
constexpr qsizetype costOfName = 4;

const QRegularExpression& placeMark() {
    static const QRegularExpression mark("%(L?)([1-9])");
    return mark;
}

qsizetype lettersIn(QStringView text) {
    return std::ranges::count_if(text, [](QChar each) { return each.unicode() < 128 && each.isLetter(); });
}

/// Symbols and units, such as "X 0.20 mm", hold none. Nor does a comparison, whose symbols may be spelt as words.
bool holdsWord(QStringView text) {
    const auto isLower = [](QChar each, bool) { return each >= u'a' && each <= u'z'; };
    const auto isSign = [](QChar each) { return QStringView(u"<≤≥>").contains(each); };
    return !std::ranges::search_n(text, 3, true, isLower).empty() && std::ranges::none_of(text, isSign);
}

bool isPaired(QStringView text) {
    int depth = 0;
    for (const QChar each : text) {
        depth += (each == u'(' ? 1 : 0) - (each == u')' ? 1 : 0);
        if (depth < 0) {
            return false;
        }
    }
    return depth == 0 && text.count(u'"') % 2 == 0;
}

} // namespace

class Phrasebook::Reader {
public:
    struct Reading {
        QString text;
        qsizetype cost = 0;
        bool hasUnknownWords = false;
    };

    Reader(const Phrasebook& book, const QString& line) : book_(book), lineIsPaired_(isPaired(line)) {
        for (const Pattern& pattern : book.patterns_) {
            if (std::ranges::all_of(pattern.wording,
                                    [&](const QString& piece) { return line.contains(piece, Qt::CaseInsensitive); })) {
                likely_.push_back(&pattern);
            }
        }
    }

    /// `text` is a part of the line.
    Reading read(QStringView text) {
        const auto [known, isNew] = readings_.try_emplace(
            {text.data(), text.size()}, Reading{text.toString(), costOfUnknown * lettersIn(text), holdsWord(text)});
        Reading& best = known->second;
        if (!isNew || best.cost == 0 || cutsAPair(text)) {
            return best;
        }
        if (const auto exact = book_.byEnglish_.find(best.text); exact != book_.byEnglish_.end()) {
            return best = {*exact};
        }
        if (const auto fixed = book_.fixedByLowerCase_.find(best.text.toLower());
            fixed != book_.fixedByLowerCase_.end()) {
            return best = {*fixed};
        }
        for (const Pattern* const pattern : likely_) {
            if (text.startsWith(pattern->wording.front(), Qt::CaseInsensitive) &&
                text.endsWith(pattern->wording.back())) {
                std::array<Reading, 10> values;
                match(*pattern, 0, text.sliced(pattern->wording.front().size()), values, 1, best);
            }
        }
        readAsJoined(text, best);
        readAsNumbered(text, best);
        return best;
    }

private:
    /// No phrase or value begins outside quotes or parentheses and ends inside.
    bool cutsAPair(QStringView text) const { return lineIsPaired_ && !isPaired(text); }

    /// `rest` begins with the value of this place.
    void match(const Pattern& pattern, std::size_t place, QStringView rest, std::array<Reading, 10>& values,
               qsizetype cost, Reading& best) {
        if (place == pattern.places.size()) {
            best = {filled(pattern.translation, values), cost, std::ranges::any_of(values, &Reading::hasUnknownWords)};
            return;
        }
        const QString& after = pattern.wording.at(static_cast<qsizetype>(place) + 1);
        const bool isLast = place + 1 == pattern.places.size();
        for (qsizetype end = isLast ? rest.size() - after.size() : rest.indexOf(after); end >= 0;
             end = isLast || end >= rest.size() ? -1 : rest.indexOf(after, end + 1)) {
            const QStringView text = rest.first(end);
            if (cutsAPair(text)) {
                continue;
            }
            Reading& value = values.at(pattern.places[place].number);
            value = pattern.places[place].isTranslated ? read(text)
                                                       : Reading{text.toString(), costOfName * lettersIn(text)};
            if (cost + value.cost < best.cost && !(pattern.isSlight && value.hasUnknownWords)) {
                match(pattern, place + 1, rest.sliced(end + after.size()), values, cost + value.cost, best);
            }
        }
    }

    static QString filled(const QString& translation, const std::array<Reading, 10>& values) {
        QString text;
        qsizetype done = 0;
        for (auto marks = placeMark().globalMatch(translation); marks.hasNext();) {
            const QRegularExpressionMatch mark = marks.next();
            text += translation.sliced(done, mark.capturedStart() - done) + values.at(mark.captured(2).toInt()).text;
            done = mark.capturedEnd();
        }
        return text + translation.sliced(done);
    }

    void readAsJoined(QStringView text, Reading& best) {
        struct Joint {
            QStringView english;
            /// So much of it stays with the first part.
            qsizetype kept;
            QStringView translation;
        };
        static constexpr std::array<Joint, 5> joints{
            {{u". ", 1, u""}, {u"; ", 0, u"；"}, {u", ", 0, u"，"}, {u": ", 0, u"："}, {u" · ", 0, u" · "}}};
        const auto offer = [&](const Reading& first, QStringView between, const Reading& second) {
            if (first.cost + second.cost + 1 < best.cost) {
                const bool needsSpace = between.isEmpty() && first.text.endsWith('.');
                best = {first.text + (needsSpace ? " " : between.toString()) + second.text,
                        first.cost + second.cost + 1, first.hasUnknownWords || second.hasUnknownWords};
            }
        };
        if (text.endsWith(u'.')) {
            offer(read(text.chopped(1)), u"。", {});
        }
        for (const Joint& joint : joints) {
            for (qsizetype at = text.indexOf(joint.english); at >= 0; at = text.indexOf(joint.english, at + 1)) {
                if (const QStringView head = text.first(at + joint.kept);
                    !cutsAPair(head) && read(head).cost < best.cost) {
                    offer(read(head), joint.translation, read(text.sliced(at + joint.english.size())));
                }
            }
        }
    }

    /// Such as "release 1200".
    void readAsNumbered(QStringView text, Reading& best) {
        const qsizetype space = text.lastIndexOf(u' ');
        if (space > 0 && text.back().isDigit() && lettersIn(text.sliced(space)) == 0) {
            if (const Reading name = read(text.first(space)); !name.hasUnknownWords && name.cost + 2 < best.cost) {
                best = {name.text + text.sliced(space).toString(), name.cost + 2};
            }
        }
    }

    const Phrasebook& book_;
    bool lineIsPaired_;
    std::vector<const Pattern*> likely_;
    std::map<std::pair<const QChar*, qsizetype>, Reading> readings_;
};

Phrasebook::Phrasebook(const std::vector<Entry>& entries) {
    for (const auto& [english, translation] : entries) {
        byEnglish_.insert(english, translation);
        Pattern pattern{english.split(placeMark()), {}, translation};
        for (auto marks = placeMark().globalMatch(english); marks.hasNext();) {
            const QRegularExpressionMatch mark = marks.next();
            pattern.places.push_back({mark.captured(2).toInt(), !mark.captured(1).isEmpty()});
        }
        if (pattern.places.empty()) {
            fixedByLowerCase_.insert(english.toLower(), translation);
        } else if (lettersIn(pattern.wording.join("")) > 0 ||
                   std::ranges::any_of(pattern.places, &Place::isTranslated)) {
            pattern.isSlight = lettersIn(pattern.wording.join("")) <= 3;
            patterns_.push_back(std::move(pattern));
        }
    }
}

QString Phrasebook::translate(const QString& text) const {
    if (lettersIn(text) == 0) {
        return text;
    }
    const std::scoped_lock lock(mutex_);
    if (const auto whole = byEnglish_.find(text); whole != byEnglish_.end()) {
        return *whole;
    }
    QStringList lines = text.split('\n');
    for (QString& line : lines) {
        if (!remembered_.contains(line)) {
            if (remembered_.size() >= mostRemembered) {
                remembered_.clear();
            }
            remembered_.insert(line, line.size() > longestLine ? line : Reader(*this, line).read(line).text);
        }
        line = remembered_.value(line);
    }
    return lines.join('\n');
}

std::optional<QString> Phrasebook::pattern(const QString& english) const {
    const auto found = byEnglish_.find(english);
    return found == byEnglish_.end() ? std::nullopt : std::optional(*found);
}

} // namespace lotgate
