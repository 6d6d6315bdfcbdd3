#include "app/gui/fixture/fixture_driver.h"
#include "app/gui/start/translator.h"
#include "app/reporting/report_settings.h"
#include "app/station/corrective_actions.h"
#include "app/station/people/accounts.h"
#include "tests/app/gui/window_fixture.h"
#include "tests/qt/process.h"

#include <QApplication>
#include <QComboBox>
#include <QInputMethodEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabBar>
#include <QTableWidget>
#include <QTextEdit>

#include <set>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

QStringList textsOf(const QWidget* widget) {
    QStringList texts;
    if (const auto* const words = qobject_cast<const QLabel*>(widget)) {
        texts << words->text();
    } else if (const auto* const button = qobject_cast<const QAbstractButton*>(widget)) {
        texts << button->text();
    } else if (const auto* const field = qobject_cast<const QLineEdit*>(widget)) {
        texts << field->placeholderText();
    } else if (const auto* const page = qobject_cast<const QTextEdit*>(widget)) {
        texts << page->toPlainText().split('\n');
    } else if (const auto* const tabs = qobject_cast<const QTabBar*>(widget)) {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            texts << tabs->tabText(tab);
        }
    } else if (const auto* const list = qobject_cast<const QComboBox*>(widget)) {
        for (int item = 0; item < list->count(); ++item) {
            texts << list->itemText(item);
        }
    } else if (qobject_cast<const QTableView*>(widget) != nullptr ||
               qobject_cast<const QListView*>(widget) != nullptr) {
        const QAbstractItemModel* const model = static_cast<const QAbstractItemView*>(widget)->model();
        for (int column = 0; column < model->columnCount(); ++column) {
            texts << model->headerData(column, Qt::Horizontal).toString();
            for (int line = 0; line < model->rowCount(); ++line) {
                texts << model->index(line, column).data().toString();
            }
        }
    }
    return texts;
}

/// A word has three letters or more, and small ones among them: that leaves out part numbers, AQL, mm and Ac.
bool hasEnglish(QString text) {
    static const QRegularExpression allowed(
        // Keys, names, and what the fixture has typed.
        R"(Ctrl|Alt|Shift|Enter|Space|Esc|Del|Tab|Pg(Up|Down)|Page (Up|Down)|Lotgate|English|Wincom Tech|inspector|bench-1|)"
        // The datasheets' symbols and trade names, proper names, and the head of the audit trail.
        R"(\b(dot|pin|cover)\b|Tuffy|Mara tape|Clopper-Pearson|^Letter$|[0-9a-f]{64}|)"
        // The choice of language, paths and addresses, and what has to be typed as it stands.
        R"(^Language 语言|^The Chinese is model-made|\S*/\S*/\S*|\w+:\S+|\bsim\b|^[a-z0-9-]+ · |\b[a-z]+(-[a-z0-9]+)+\b)");
    static const QRegularExpression word("[A-Za-z][a-z]{2,}");
    return text.remove(allowed).contains(word);
}

class ChineseWindow : public WindowFixture {
protected:
    void SetUp() override {
        gui::useLanguage(Language::Chinese);
        WindowFixture::SetUp();
    }

    void TearDown() override {
        WindowFixture::TearDown();
        gui::useLanguage(Language::English);
    }

    /// Reads the screen at each "{}".
    void walk(const QString& keys) {
        const Step read = [this] {
            for (const QWidget* const widget : window->findChildren<QWidget*>()) {
                for (const QString& text : widget->isVisible() ? textsOf(widget) : QStringList()) {
                    EXPECT_FALSE(hasEnglish(text) && reported_.insert(text).second) << text.toStdString();
                }
            }
        };
        type(keys, std::vector(keys.count("{}"), read));
    }

private:
    std::set<QString> reported_;
};

TEST_F(ChineseWindow, ALotIsTakenFromReceiptToDispositionWithoutEnglish) {
    walk("{}{Ctrl+N}{}{Ctrl+S}{}WC16{Tab}Wincom Tech{Tab}L1{Tab}200{Tab}50{}{Ctrl+S}{}{Ctrl+K}{}{Esc}");
    walk("{Right}{}{Right}{}{Right}{}{Space}10.15{}{Return}0.15{}{Return}{}{Space}");
    walk("10.4{Return}0.3{}{Return}{}{Space}{}10.4{Return}0.3{Return}{Space}{}{Ctrl+D}{}{Return}{}");
    walk("{Ctrl+H}{Alt+U}{}{Esc}{Ctrl+B}{}{Esc}{Ctrl+T}{}{Esc}{F2}{}");
    EXPECT_EQ(station.lot(LotId{1}).state, LotState::Rejected);
}

TEST_F(ChineseWindow, EverySectionReadsWithoutEnglish) {
    for (int lot = 1; lot <= 3; ++lot) {
        decide(receive("WC1602A", 5, "L" + std::to_string(lot)), 1);
    }
    walk("{F2}{}{F3}{}{F4}{}{F5}{}{Down}{}{Down}{}{Down}{}{Down}{}{F6}{}{F8}{}{F9}{}{Alt+2}{}{Alt+3}{}{Alt+4}{}");
    walk("{F7}{}{Alt+2}{}{Alt+3}{}{Alt+4}{}{Alt+5}{}{Alt+6}{}{Alt+7}{}{Alt+8}{}{Ctrl+E}{}{Esc}");
}

TEST_F(ChineseWindow, ASuggestedProblemReadsInChineseAndIsRecordedInEnglish) {
    decide(receive("WC1602A", 2), 1);
    walk("{F2}{Return}{Ctrl+T}{}QA{Return}{Ctrl+T}{}8D{Return}");
    const RequestContent content = requestOf(station, RequestId{1}).content;
    EXPECT_EQ(content.cause, "8D");
    EXPECT_THAT(content.problem, HasSubstr("Major: 1 defective in 2 units"));
}

TEST_F(ChineseWindow, AConnectedFixtureNamesItsBusInChinese) {
    type("{F6}WG{Tab}sim{Tab}{End}{Ctrl+K}");
    await([&] { return !driver().isBusy(); });
    EXPECT_EQ(driver().status().state.bus, fixture::BusKind::Serial);
    EXPECT_THAT(banner("fixtureStatus"), testing::AllOf(HasSubstr("串行"), HasSubstr("协议")));
}

TEST_F(ChineseWindow, ASizeIsReadFromAnInputMethodInChineseMode) {
    const LotId id = inspect("WC1602A", 5);
    const auto commit = [](const QString& text) {
        QInputMethodEvent event;
        event.setCommitString(text);
        QApplication::sendEvent(QApplication::focusWidget(), &event);
    };
    type("1{}{Return}{}{Return} ", {[&] { commit("0。15"); }, [&] { commit("０．１５"); }});
    EXPECT_EQ(station.lot(id).units.at(0).findings.at(0).values, spot(150).values);
}

TEST_F(ChineseWindow, TheFirstScreenOffersTheLanguages) {
    type("{Ctrl+L}");
    EXPECT_EQ(find<QTableWidget>("lots").horizontalHeaderItem(4)->text().toStdString(), "Supplier");
}

TEST_F(ChineseWindow, AUsersTextIsNotTranslatedEvenIfItIsAPhrase) {
    receive("WC1602A", 5, "Accepted", "Supplier");
    type("{F2}");
    const QTableWidget& lots = find<QTableWidget>("lots");
    EXPECT_EQ(lots.horizontalHeaderItem(4)->text().toStdString(), "供应商");
    EXPECT_EQ(lots.item(0, 3)->text().toStdString(), "Accepted");
    EXPECT_EQ(lots.item(0, 4)->text().toStdString(), "Supplier");
}

TEST_F(ChineseWindow, AnAnswerKeepsItsKeyAndNamesItOnce) {
    type("{Ctrl+N}{Tab}{Tab}L1{F2}{}l", {[] {
             const QPushButton* const leave = QApplication::activeModalWidget()->findChild<QPushButton*>();
             EXPECT_EQ(leave->text().toStdString(), "离开  (L)");
         }});
    EXPECT_NO_THROW(find("lotsPage"));
}

TEST_F(ChineseWindow, TheLanguageChangesAtOnceAndNobodyIsSignedOut) {
    addAccount(station, {"Li Na", Role::Engineer, "", "a long secret"});
    type("{F9}{Ctrl+L}{Alt+4}");
    EXPECT_EQ(gui::chosenLanguage(), Language::English);
    EXPECT_EQ(find<QTableWidget>("history").horizontalHeaderItem(0)->text().toStdString(), "When");

    walk("{Ctrl+U}{Ctrl+L}{Tab}{}");
    EXPECT_NO_THROW(find("signInPage"));
    EXPECT_EQ(gui::chosenLanguage(), Language::Chinese);
}

TEST_F(ChineseWindow, AReportsLanguageIsChosenApartFromTheWindows) {
    decide(receive("WC1602A", 5));
    const auto save = [this](const char* name, const QString& keys) {
        type("{F2}{Return}{Ctrl+S}{Ctrl+A}" + qt(folder.path(name).string()) + keys + "{Return}",
             {[this] { find<QComboBox>("reportLanguage").setCurrentText("简体中文"); }});
        return textOfPdf(folder.path(name));
    };
    EXPECT_THAT(save("usual.pdf", ""), HasSubstr("ACCEPTED"));
    EXPECT_THAT(save("chosen.pdf", "{}"), HasSubstr("供应商"));
    EXPECT_THAT(save("again.pdf", ""), HasSubstr("供应商"));

    type("{F7}{Ctrl+E}{}{Return}", {[this] { find<QComboBox>("reportLanguage").setCurrentText("简体中文"); }});
    EXPECT_EQ(letterheadOf(station).language, Language::Chinese);
}

} // namespace
} // namespace lotgate::test
