#include "app/gui/common/dialogs.h"
#include "app/gui/common/file_dialogs.h"
#include "app/gui/common/table.h"
#include "app/gui/settings/settings_page.h"
#include "app/gui/settings/upkeep_dialogs.h"
#include "app/station/settings.h"
#include "app/station/upkeep/choices.h"
#include "inspection/core/text.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDateTime>

#include <algorithm>
#include <array>

namespace lotgate::gui {
namespace {

class BackupsTab : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BackupsTab)

public:
    explicit BackupsTab(SettingsPage& page)
        : page_(page), summary_(paragraph()),
          table_(new Table("backups", {tr("Written"), tr("File"), tr("Kind"), tr("Size")}, 1)),
          empty_(label(tr("No backup yet."), "muted")) {
        const auto action = [&](const QString& text, const char* key, void (BackupsTab::*job)()) {
            return button(text, QKeySequence(key), this, [this, job] { page_.attempt([&] { (this->*job)(); }); });
        };
        restore_ = action(tr("Restore this one"), "Ctrl+R", &BackupsTab::restoreSelected);
        QPushButton* const fromFile = action(tr("Restore from a file"), "Ctrl+O", &BackupsTab::restoreFromFile);
        empty_->setAlignment(Qt::AlignCenter);
        table_->setLayout(stack({empty_}));
        setLayout(stack(
            {card(row({{summary_, 1}, action(tr("Change"), "Ctrl+E", &BackupsTab::changePlan)})),
             {table_, 1},
             row({restore_, fromFile, Stretch{}, primary(action(tr("Back up now"), "Ctrl+S", &BackupsTab::backUp))})}));
        // The demo's window cannot be made anew, and its records can be had again for nothing.
        restore_->setVisible(!isDemo(page.station()));
        fromFile->setVisible(!isDemo(page.station()));
        setFocusProxy(table_);
        refresh();
    }

private:
    BackupPlan plan() const { return backupPlanOf(page_.station().location()); }

    static TableCell kindCell(db::BackupKind kind) {
        const std::array<TableCell, 4> cells{{{Tone::Good, tr("Backup")},
                                              {Tone::Bad, tr("Failed verification")},
                                              {Tone::Caution, tr("Replaced by a restore")},
                                              {Tone::Quiet, tr("From before an upgrade")}}};
        return cells.at(static_cast<std::size_t>(kind));
    }

    void refresh() {
        const BackupPlan now = plan();
        summary_->setText(
            (now.automatic
                 ? tr("While the window is open, this computer takes a backup each day, and keeps the newest %1.")
                 : tr("This computer takes no backups by itself. Of yours, it keeps the newest %1."))
                .arg(now.keep) +
            " " + tr("Each holds the pictures too, and is verified.") + "\n" + qt(now.folder.string()));
        files_ = db::backupsIn(now.folder);
        TableRows rows;
        for (const auto& file : files_) {
            const QFileInfo facts(file);
            rows.push_back({shownTime(Instant(std::chrono::seconds(facts.lastModified().toSecsSinceEpoch()))),
                            facts.fileName(), kindCell(db::kindOfBackup(file)),
                            QLocale::c().formattedDataSize(facts.size(), 1, QLocale::DataSizeSIFormat)});
        }
        table_->setRows(rows);
        const auto offered = std::ranges::find(files_, db::BackupKind::Verified, db::kindOfBackup);
        table_->selectRow(offered == files_.end() ? 0 : static_cast<int>(offered - files_.begin()));
        empty_->setVisible(files_.empty());
        restore_->setEnabled(!files_.empty());
    }

    void changePlan() {
        const BackupPlan before = plan();
        FormDialog dialog(window(), tr("How backups are kept"),
                          tr("Choose a folder on another disk, or a failed disk takes the backups with it. A network "
                             "share will do."));
        QLineEdit* const folder = dialog.addField(tr("Folder"), "folder", qt(before.folder.string()));
        const QLineEdit* const keep = dialog.addField(tr("How many to keep"), "keep", QString::number(before.keep));
        auto* const automatic = new QCheckBox(tr("Take one each day"));
        automatic->setChecked(before.automatic);
        dialog.add(automatic);
        dialog.add(button(tr("Find a folder"), QKeySequence("Ctrl+O"), &dialog, [&] {
            const QString found = askForFolder(&dialog, dialog.windowTitle(), folder->text());
            folder->setText(found.isEmpty() ? folder->text() : found);
        }));
        dialog.run(tr("Save"), [&] {
            saveBackupPlan(page_.station().location(),
                           {automatic->isChecked(), folder->text().trimmed().toStdString(),
                            static_cast<int>(parseWholeNumber(textOf(keep), fixedPhrase("the number to keep"), 1,
                                                              BackupPlan::mostKept))});
        });
        refresh();
    }

    void backUp() {
        db::Backup backup;
        if (!runUpkeep(this, tr("Backing up"), tr("Other stations can go on working."),
                       [&, open = page_.station().opener()](const db::Progress& progress) {
                           backup = backUpInRotation(*open(), progress);
                       })) {
            return;
        }
        refresh();
        if (backup.verification.isSound()) {
            page_.notice()->present(Tone::Good, tr("The backup is written and verified."), qt(backup.file.string()));
            emit page_.backedUp();
        } else {
            page_.notice()->present(Tone::Bad, tr("The backup is written, but the records fail verification."),
                                    sentence(backup.verification.problemsText()));
        }
    }

    void restoreSelected() { restore(files_.at(std::max(0, table_->currentRow()))); }

    void restoreFromFile() {
        if (const auto file = askForBackupFile(window(), plan().folder); !file.empty()) {
            restore(file);
        }
    }

    void restore(const std::filesystem::path& file) {
        if (confirmAndRestore(
                window(), file,
                [open = page_.station().opener()](const RestoreOrder& order, const db::Progress& progress) {
                    return restoreBackup(*open(), order, progress);
                })) {
            emit page_.restartRequested(Restart::Restored);
        }
    }

    SettingsPage& page_;
    QLabel* summary_;
    Table* table_;
    QLabel* empty_;
    QPushButton* restore_ = nullptr;
    std::vector<std::filesystem::path> files_;
};

} // namespace

QWidget* newBackupsTab(SettingsPage& page) {
    return new BackupsTab(page);
}

} // namespace lotgate::gui
