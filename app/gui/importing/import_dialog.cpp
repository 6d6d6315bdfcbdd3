#include "app/gui/importing/import_dialog.h"

#include "app/gui/importing/background_job.h"
#include "app/gui/importing/file_choices.h"
#include "app/gui/importing/item_codes_dialog.h"
#include "app/gui/importing/mapping_panel.h"
#include "app/gui/importing/preview_model.h"
#include "app/station/importing/lot_import.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QTableView>

namespace lotgate::gui {
namespace {

using receipts::Fate;

constexpr std::array fatesInOrder{Fate::New, Fate::Present, Fate::Skipped, Fate::PassedOver, Fate::Bad};

QTableView* newRowsView(QAbstractItemModel* model) {
    auto* const view = new QTableView;
    view->setObjectName("importRows");
    view->setModel(model);
    view->setSelectionBehavior(QTableView::SelectRows);
    view->setSelectionMode(QTableView::SingleSelection);
    view->setTabKeyNavigation(false);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setIconSize({20, 20});
    view->verticalHeader()->hide();
    view->verticalHeader()->setDefaultSectionSize(34);
    view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setStretchLastSection(true);
    view->horizontalHeader()->setResizeContentsPrecision(50);
    return view;
}

QString countsText(const receipts::Import& import) {
    return ImportDialog::tr("Already present: %1. Skipped: %2.")
        .arg(import.count(Fate::Present))
        .arg(import.count(Fate::Skipped));
}

} // namespace

void ImportDialog::run(QWidget* parent, Station& station, Banner* notice, const std::function<void()>& imported) {
    const QString file = FileChoices::askForFile(parent, tr("Import lots"));
    if (file.isEmpty()) {
        return;
    }
    ImportDialog dialog(parent, station, file);
    if (dialog.exec() == Accepted) {
        imported();
        const receipts::Import& result = *dialog.preview_->import;
        notice->present(Tone::Good, tr("Lots added: %1.").arg(result.count(Fate::New)), countsText(result));
    }
}

ImportDialog::ImportDialog(QWidget* parent, Station& station, const QString& file)
    : QDialog(parent), station_(station), file_(file.toStdString()), form_(label({}, "muted")),
      panel_(new MappingPanel([this] { preview(); })), notice_(new Banner("importNotice")),
      model_(new PreviewModel(this)), rows_(newRowsView(model_)), reason_(paragraph()), filter_(choices("fate", {})),
      job_(new BackgroundJob), preview_(std::make_shared<Preview>()) {
    setWindowTitle(tr("Import lots"));
    const QString name = fontMetrics().elidedText(QFileInfo(file).fileName(), Qt::ElideMiddle, 420);
    reason_->setObjectName("reason");
    reason_->setFixedHeight(2 * fontMetrics().lineSpacing());
    reason_->setAlignment(Qt::AlignTop);
    filter_->setFixedWidth(190);
    QBoxLayout* const content = stack({row({label(tr("Import lots from %1").arg(name), "heading"), Stretch{}, form_}),
                                       panel_,
                                       notice_,
                                       {rows_, 1},
                                       reason_,
                                       newFooter()},
                                      8);
    content->setContentsMargins(18, 12, 18, 12);
    setLayout(content);
    resize(QSize(1320, 690).expandedTo(parentWidget()->window()->size() - QSize(46, 40)));
    connect(filter_, &QComboBox::activated, this, [this] { showRows(); });
    connect(rows_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] { showCurrentRow(); });
    panel_->present(*preview_);
    rows_->setFocus();
    preview();
}

QLayout* ImportDialog::newFooter() {
    leaveOut_ = button(tr("Leave out"), Qt::Key_Delete, this, [this] {
        if (const receipts::Entry* const entry = model_->entryAt(rows_->currentIndex().row())) {
            panel_->toggleRow(entry->row);
        }
    });
    codes_ = button(tr("Item codes"), QKeySequence("Ctrl+K"), this, [this] { mapCode(); });
    again_ = button(tr("Read again"), QKeySequence("Ctrl+R"), this, [this] {
        encoding_.reset();
        panel_->takeInAllRows();
    });
    import_ = primary(button(tr("Import"), QKeySequence("Ctrl+S"), this, [this] { import(); }));
    import_->setObjectName("import");
    QPushButton* const cancel = button(tr("Cancel"), Qt::Key_Escape, this, [this] { reject(); });
    // Enter chooses in a list, and must not import.
    for (QPushButton* const each : {leaveOut_, codes_, again_, import_, cancel}) {
        each->setAutoDefault(false);
    }
    return row({filter_, leaveOut_, codes_, again_, {job_, 1}, import_, cancel});
}

void ImportDialog::preview() {
    import_->setEnabled(false);
    const auto next = std::make_shared<Preview>();
    const std::string encoding = panel_->encoding();
    next->workbook = encoding == encoding_ ? preview_->workbook : nullptr;
    const auto work = [next, encoding, file = file_, chosen = panel_->chosen(),
                       openStation = station_.opener()](const table::Progress& progress) {
        if (!next->workbook) {
            next->workbook = std::make_shared<table::Workbook>(readReceiptsFile(file, encoding, progress));
        }
        const auto own = openStation();
        next->layout = layoutOf(*own, *next->workbook, chosen);
        next->import = previewImport(*own, *next->layout, chosen, progress);
    };
    job_->start(work, [this, next, encoding](const std::exception_ptr& thrown) {
        preview_ = next;
        encoding_ = encoding;
        showPreview(thrown);
    });
}

void ImportDialog::showPreview(const std::exception_ptr& thrown) {
    const std::optional<receipts::Import>& result = preview_->import;
    const bool remembered = preview_->layout && preview_->layout->remembered;
    const QString form = preview_->workbook ? shown(preview_->workbook->form) : QString();
    form_->setText(remembered ? tr("%1, with the columns as chosen before").arg(form) : form);
    panel_->present(*preview_);
    const bool wasListing = filter_->count() > 1;
    const int wanted = filter_->currentIndex();
    filter_->clear();
    filter_->addItem(tr("All rows"));
    filter_->setEnabled(result.has_value());
    if (result) {
        for (const Fate fate : fatesInOrder) {
            filter_->addItem(tr("%1: %2").arg(PreviewModel::fateText(fate)).arg(result->count(fate)));
        }
        // The bad rows come first to hand, and a view that has become empty gives way to all.
        const int first = result->count(Fate::Bad) != 0 ? filter_->count() - 1 : 0;
        const bool stays = wasListing && (wanted == 0 || result->count(fatesInOrder.at(wanted - 1)) != 0);
        filter_->setCurrentIndex(stays ? wanted : first);
        showSummary();
    } else if (const QString list = FileChoices::explain(notice_, file_, thrown); !list.isEmpty()) {
        panel_->focusOn(list);
    }
    showRows();
}

void ImportDialog::showSummary() {
    const receipts::Import& result = *preview_->import;
    QString detail = countsText(result);
    if (result.dateOrder) {
        const QStringList orders{tr("Dates are read day first."), tr("Dates are read month first."),
                                 tr("Dates are read year first.")};
        detail += " " + orders.at(static_cast<int>(*result.dateOrder));
    }
    for (const std::string& note : result.notes) {
        detail += " " + sentence(note);
    }
    const std::size_t bad = result.count(Fate::Bad);
    const std::size_t fresh = result.count(Fate::New);
    if (bad != 0) {
        notice_->present(Tone::Bad, tr("Bad rows: %1. Nothing is imported until each is mended or left out.").arg(bad),
                         tr("New: %1. %2").arg(fresh).arg(detail.left(400)));
    } else {
        notice_->present(fresh == 0 ? Tone::Quiet : Tone::Good,
                         fresh == 0 ? tr("There is no lot to add.") : tr("Lots to add: %1.").arg(fresh),
                         detail.left(400));
    }
    import_->setEnabled(bad == 0);
}

void ImportDialog::showRows() {
    const int line = rows_->currentIndex().row();
    const int chosen = filter_->currentIndex();
    model_->present(preview_, chosen > 0 ? std::optional(fatesInOrder.at(chosen - 1)) : std::nullopt);
    // The last column takes what is left, but never less than the width that it was last given.
    rows_->setColumnWidth(model_->columnCount({}) - 1, 80);
    for (int index = 0; index + 1 < model_->columnCount({}); ++index) {
        rows_->resizeColumnToContents(index);
        rows_->setColumnWidth(index, std::min(rows_->columnWidth(index), 220));
    }
    rows_->selectRow(std::max(0, std::min(line, model_->rowCount({}) - 1)));
    showCurrentRow();
}

void ImportDialog::showCurrentRow() {
    const receipts::Entry* const entry = model_->entryAt(rows_->currentIndex().row());
    const bool hasReason = entry != nullptr && !entry->reason.empty();
    reason_->setText(hasReason ? tr("Row %1: %2.").arg(entry->row).arg(shown(entry->reason)) : QString());
    const bool isOut = entry != nullptr && panel_->chosen().rowsLeftOut.contains(entry->row);
    setCaption(leaveOut_, isOut ? tr("Take in") : tr("Leave out"), Qt::Key_Delete);
    leaveOut_->setEnabled(!importing_ && entry != nullptr &&
                          (isOut || entry->fate == Fate::New || entry->fate == Fate::Bad));
    const bool isUnknown = entry != nullptr && !entry->unknownCode.empty();
    setCaption(codes_, isUnknown ? tr("Map this code") : tr("Item codes"), QKeySequence("Ctrl+K"));
    codes_->setEnabled(!importing_);
}

void ImportDialog::mapCode() {
    const receipts::Entry* const entry = model_->entryAt(rows_->currentIndex().row());
    try {
        if (ItemCodesDialog(this, station_, entry == nullptr ? "" : entry->unknownCode).run()) {
            preview();
        }
    } catch (const std::exception&) {
        FileChoices::explain(notice_, file_, std::current_exception());
    }
}

void ImportDialog::import() {
    const auto setImporting = [this](bool importing) {
        importing_ = importing;
        panel_->setEnabled(!importing);
        again_->setEnabled(!importing);
        import_->setEnabled(!importing);
        showCurrentRow();
    };
    setImporting(true);
    const auto done = std::make_shared<Preview>(Preview{preview_->workbook, preview_->layout});
    const auto work = [done, chosen = panel_->chosen(),
                       openStation = station_.opener()](const table::Progress& progress) {
        const auto own = openStation();
        done->import = importLots(*own, *done->layout, chosen, progress);
    };
    job_->start(work, [this, done, setImporting](const std::exception_ptr& thrown) {
        setImporting(false);
        try {
            if (thrown) {
                std::rethrow_exception(thrown);
            }
            preview_ = done;
            accept();
        } catch (const BackgroundJob::Cancelled&) {
            notice_->present(Tone::Caution, tr("The import was stopped, and nothing was added."));
        } catch (const std::invalid_argument&) {
            // The records have changed since the preview, which will now show how.
            preview();
        } catch (const std::exception&) {
            FileChoices::explain(notice_, file_, thrown);
        }
    });
}

// An import may be past stopping, so the dialog waits to say which it was.
void ImportDialog::reject() {
    importing_ ? job_->cancel() : QDialog::reject();
}

} // namespace lotgate::gui
