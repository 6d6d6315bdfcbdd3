#include "app/gui/settings/upkeep_dialogs.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/file_dialogs.h"
#include "app/gui/common/progress_dialog.h"
#include "app/station/upkeep/choices.h"
#include "inspection/core/errors.h"

#include <QCheckBox>
#include <QCoreApplication>

namespace lotgate::gui {
namespace {

struct Upkeep {
    Q_DECLARE_TR_FUNCTIONS(Upkeep)
};

constexpr const char* serverExample = "postgresql://lotgate@server/lotgate";

QLineEdit* addPasswordField(FormDialog& dialog) {
    QLineEdit* const password = secretField("password");
    dialog.add(captioned(
        Upkeep::tr("The server's password, if it has one. Only your login on this computer can read it."), password));
    return password;
}

std::string typedLocation(const QLineEdit* location, const QLineEdit* password) {
    const std::string text = location->text().trimmed().toStdString();
    return db::engineOf(text) == db::Engine::Postgres && !password->text().isEmpty()
               ? db::withPassword(db::withoutPassword(text), textOf(password))
               : text;
}

} // namespace

bool runUpkeep(QWidget* parent, const QString& title, const QString& introduction,
               const std::function<void(const db::Progress&)>& work) {
    return runWithProgress(parent, title, introduction,
                           [&](const ReportProgress& report, const std::stop_token& /*stop*/) {
                               work([&](int percent) { report(percent, {}); });
                           });
}

bool chooseAnotherDatabase(QWidget* parent, const std::string& present) {
    FormDialog dialog(
        parent, Upkeep::tr("Use another database"),
        Upkeep::tr("A file on this computer serves one station. Several stations share a PostgreSQL server, such as "
                   "%1. No records are copied: a new file or an empty database starts empty.")
            .arg(serverExample));
    QLineEdit* const location =
        dialog.addField(Upkeep::tr("File or server. Leave it empty for the usual file."), "location", qt(present));
    location->selectAll();
    const QLineEdit* const password = addPasswordField(dialog);
    dialog.add(button(Upkeep::tr("Find a file"), QKeySequence("Ctrl+O"), &dialog, [&] {
        const QString file = askForFile(&dialog, dialog.windowTitle(), {}, Upkeep::tr("Databases (*.db)"));
        location->setText(file.isEmpty() ? location->text() : file);
    }));
    return dialog.run(Upkeep::tr("Use it"), [&] {
        const std::string chosen = typedLocation(location, password);
        const std::string place = chosen.empty() ? defaultDatabase() : chosen;
        const db::Connection canBeOpened(place, db::IfAbsent::UseEmpty);
        if (const std::string moved = moveWarning(place);
            !moved.empty() && ask(&dialog, Upkeep::tr("Go back to the old records?"), sentence(moved),
                                  {Upkeep::tr("&Go back to them"), Upkeep::tr("Cancel")}) != 0) {
            throw Refusal(phrase("that was cancelled, and nothing was changed"));
        }
        chooseDatabase(chosen);
    });
}

bool askForServer(QWidget* parent, const QString& title, const QString& introduction, const QString& verb,
                  const std::function<void(const std::string&)>& action) {
    FormDialog dialog(parent, title, introduction);
    QLineEdit* const location = dialog.addField(Upkeep::tr("Server"), "location");
    location->setPlaceholderText(serverExample);
    const QLineEdit* const password = addPasswordField(dialog);
    return dialog.run(verb, [&] { action(typedLocation(location, password)); });
}

std::filesystem::path askForBackupFile(QWidget* parent, const std::filesystem::path& folder) {
    const std::filesystem::path newest = db::newestVerifiedBackup(folder);
    return askForFile(parent, Upkeep::tr("Choose a backup"), qt((newest.empty() ? folder : newest).string()),
                      Upkeep::tr("Backups (*.db);;All files (*)"))
        .toStdString();
}

bool confirmAndRestore(QWidget* parent, const std::filesystem::path& backup,
                       const std::function<db::Restoration(const RestoreOrder&, const db::Progress&)>& restore) {
    FormDialog dialog(parent, Upkeep::tr("Restore %1?").arg(qt(backup.filename().string())),
                      Upkeep::tr("The records and the accounts go back to what the backup holds, for every station. "
                                 "What was saved since then leaves them, and is kept in a file among the backups."));
    const QLineEdit* const reason = dialog.addField(Upkeep::tr("Reason"), "reason");
    auto* const evenIfUnsound = new QCheckBox(Upkeep::tr("Even if the backup fails verification"));
    dialog.add(evenIfUnsound);
    db::Restoration done;
    if (!dialog.run(Upkeep::tr("Restore"), [&] {
            const RestoreOrder order{backup,
                                     evenIfUnsound->isChecked() ? db::IfUnsound::Restore : db::IfUnsound::Refuse,
                                     parseReason(textOf(reason), fixedPhrase("restoring"))};
            if (!runUpkeep(&dialog, Upkeep::tr("Restoring"), Upkeep::tr("The backup is verified first."),
                           [&](const db::Progress& progress) { done = restore(order, progress); })) {
                throw Refusal(phrase("that was cancelled, and nothing was changed"));
            }
        })) {
        return false;
    }
    ask(parent, Upkeep::tr("The backup is restored"),
        Upkeep::tr("Lots: %1.").arg(done.verification.lots) +
            (done.formerRecords.empty()
                 ? ""
                 : " " + Upkeep::tr("What it replaced is kept as %1.").arg(qt(done.formerRecords.string()))),
        {Upkeep::tr("Go on")});
    return true;
}

} // namespace lotgate::gui
