#include "app/gui/common/dialogs.h"
#include "app/gui/common/table.h"
#include "app/gui/settings/settings_page.h"
#include "app/gui/settings/upkeep_dialogs.h"
#include "app/station/settings.h"
#include "app/station/upkeep/choices.h"
#include "inspection/core/errors.h"

#include <QApplication>

namespace lotgate::gui {
namespace {

class DatabaseTab : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DatabaseTab)

public:
    explicit DatabaseTab(SettingsPage& page)
        : page_(page), head_(field("head", tr("Optional: the head at the foot of a report"))),
          result_(new Banner("verification")), problems_(new Table("problems", {tr("What is wrong")}, 0)) {
        Station& station = page.station();
        const bool onServer = db::engineOf(station.location()) == db::Engine::Postgres;
        QPushButton* const other =
            button(tr("Use another database"), QKeySequence("Ctrl+O"), this, [this] { chooseOther(); });
        QPushButton* const move =
            button(tr("Move to a server"), QKeySequence("Ctrl+M"), this, [this] { moveToServer(); });
        QPushButton* const check =
            primary(button(tr("Verify"), QKeySequence("Ctrl+R"), this, [this] { page_.attempt([&] { verify(); }); }));
        connect(head_, &QLineEdit::returnPressed, check, &QPushButton::click);
        QLabel* const place = paragraph(qt(station.location()), "strong");
        place->setTextInteractionFlags(Qt::TextSelectableByMouse);
        const std::string head = db::headOf(station.connection()).text();
        QLabel* const latest = paragraph(head.empty() ? tr("Nothing has been recorded yet.")
                                                      : tr("Head of the audit trail: %1").arg(qt(head)),
                                         "small");
        latest->setTextInteractionFlags(Qt::TextSelectableByMouse);
        problems_->wrapText();
        keepRoomFor(problems_);
        problems_->hide();
        setLayout(stack(
            {card(row({{stack({label(onServer ? tr("The records are on a server, which stations can share")
                                              : tr("The records are in a file on this computer"),
                                     "heading"),
                               place},
                              4),
                        1},
                       other,
                       move})),
             {card(stack(
                  {label(tr("Verification"), "heading"),
                   paragraph(tr("It finds any record or picture that was edited, removed or added from outside. With a "
                                "head from a report, it also proves that nothing up to that report was rewritten.")),
                   latest,
                   row({{head_, 1}, check}),
                   result_,
                   {problems_, 1}},
                  8)),
              1}}));
        other->setVisible(!isDemo(station));
        move->setVisible(!onServer && !isDemo(station));
        setFocusProxy(head_);
    }

private:
    void verify() {
        result_->hide();
        problems_->hide();
        const auto printed =
            head_->text().trimmed().isEmpty() ? std::nullopt : std::optional(db::parseHead(textOf(head_)));
        db::Verification found;
        if (!runUpkeep(this, tr("Verifying"), tr("Other stations can go on working."),
                       [&, open = page_.station().opener()](const db::Progress& progress) {
                           found = db::verify(open()->connection(), printed, progress);
                       })) {
            return;
        }
        if (found.isSound()) {
            result_->present(
                Tone::Good,
                printed ? tr("The records are sound, and pass through that head") : tr("The records are sound"),
                tr("Lots: %1. Pictures: %2. Rows in all: %3.").arg(found.lots).arg(found.images).arg(found.records));
            return;
        }
        result_->present(Tone::Bad, tr("Problems found: %1").arg(found.problemCount),
                         tr("Compare with a sound backup, or restore one."));
        TableRows rows;
        for (const db::Problem& problem : found.problems) {
            rows.push_back({sentence(problem.text)});
        }
        problems_->setRows(rows);
        problems_->show();
    }

    void chooseOther() {
        if (chooseAnotherDatabase(window(), page_.station().location())) {
            emit page_.restartRequested(Restart::OtherRecords);
        }
    }

    void moveToServer() {
        Move done;
        const auto action = [&](const std::string& server) {
            if (!runUpkeep(QApplication::activeModalWidget(), tr("Moving the records"),
                           tr("They are verified before and after."),
                           [&, open = page_.station().opener()](const db::Progress& progress) {
                               done = moveRecords(*open(), server, progress);
                           })) {
                throw Refusal(phrase("that was cancelled, and nothing was changed"));
            }
            // A window that was started with --db is not on the chosen database, but goes to the server too.
            if (!done.isNowChosen) {
                chooseDatabase(server);
            }
        };
        if (askForServer(window(), tr("Move the records to a server"),
                         tr("They are copied into an empty PostgreSQL database, which this computer then uses. The "
                            "file is left as it is."),
                         tr("Move"), action)) {
            ask(window(), tr("The records are on the server"),
                tr("Lots: %1. The copy is verified. On each other station, choose the same server under Settings.")
                    .arg(done.verification.lots),
                {tr("Go on")});
            emit page_.restartRequested(Restart::Moved);
        }
    }

    SettingsPage& page_;
    QLineEdit* head_;
    Banner* result_;
    Table* problems_;
};

} // namespace

QWidget* newDatabaseTab(SettingsPage& page) {
    return new DatabaseTab(page);
}

} // namespace lotgate::gui
