#include "app/gui/parts/parts_page.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/file_dialogs.h"
#include "app/station/specifications.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/criteria/description.h"
#include "reports/output_file.h"

#include <QTextBrowser>

#include <algorithm>

namespace lotgate::gui {
namespace {

QString escaped(const std::string& text) {
    return shown(text).toHtmlEscaped().replace('\n', "<br>");
}

QString htmlOf(const Specification& specification) {
    const QString muted = "<span style='color:" + palette::muted.name() + "'>%1</span>";
    QString html = "<table cellpadding='3'>";
    for (const auto& [name, value] : factsOf(specification)) {
        html += "<tr><td width='150'>" + muted.arg(escaped(name)) + "</td><td>" + escaped(value) + "</td></tr>";
    }
    html += "</table><h3>" + PartsPage::tr("Criteria") + "</h3><table width='100%' cellpadding='6' cellspacing='0'>";
    bool shaded = false;
    for (const Criterion& criterion : specification.standard.criteria) {
        shaded = !shaded;
        const std::string defectClass =
            criterion.defectClass.empty() ? "" : " · " + specification.defectClass(criterion.defectClass).title;
        html += "<tr bgcolor='" + (shaded ? palette::wash.name() : "white") + "'><td width='42%'><b>" +
                escaped(criterion.title) + "</b><br>" +
                muted.arg(qt(criterion.id).toHtmlEscaped() + " · " + escaped(criterion.clause + defectClass)) +
                "</td><td>" + escaped(joined(limitsOf(specification, criterion), "\n")) + "</td></tr>";
    }
    html += "</table><h3>" + PartsPage::tr("Readings of the datasheet, to confirm with the supplier") + "</h3><ul>";
    for (const std::string& interpretation : interpretationsOf(specification)) {
        html += "<li>" + escaped(interpretation) + "</li>";
    }
    return html + "</ul>";
}

} // namespace

PartsPage::PartsPage(Station& station) : Page("partsPage", station), parts_(listBox("parts")), text_(new QTextBrowser) {
    parts_->setFixedWidth(220);
    text_->document()->setDocumentMargin(12);
    setContent(stack({row({label(tr("Parts"), "title"), Stretch{},
                           button(tr("Copy it, to edit or to make a new part"), QKeySequence("Ctrl+S"), this,
                                  [this] { attempt([&] { saveCopy(); }); }),
                           primary(button(tr("Add files"), QKeySequence("Ctrl+O"), this,
                                          [this] { attempt([&] { addFiles(); }); }))}),
                      notice(),
                      {row({parts_, {text_, 1}}, 14), 1}}));
    setFocusProxy(parts_);
    connect(parts_, &QListWidget::currentRowChanged, this, [this] { showPart(); });
    listParts({});
}

void PartsPage::listParts(const std::string& selected) {
    parts_->clear();
    for (const Part& part : catalogueOf(station()).parts()) {
        parts_->addItem(qt(part.number));
        if (parts_->count() == 1 || part.number == selected) {
            parts_->setCurrentRow(parts_->count() - 1);
        }
    }
}

Specification PartsPage::current() {
    return catalogueOf(station()).specification(parts_->currentItem()->text().toStdString());
}

void PartsPage::showPart() {
    if (parts_->currentItem() != nullptr) {
        attempt([&] { text_->setHtml(htmlOf(current())); });
    }
}

void PartsPage::addFiles() {
    std::vector<std::filesystem::path> paths;
    for (const QString& name : askForFiles(this, tr("Add parts or standards"), {}, tr("Specifications (*.toml)"))) {
        paths.emplace_back(name.toStdString());
    }
    if (paths.empty()) {
        return;
    }
    const auto files = readSpecificationFiles(paths);
    const auto reports = checkSpecifications(station(), files);
    if (const std::string problems = problemsText(reports); !problems.empty()) {
        auto* const list = new QTextBrowser;
        list->setPlainText(shown(problems));
        showSheet(this, hasErrors(reports) ? tr("The files cannot be used") : tr("The files have gaps or overlaps"),
                  tr("Each line gives the file and the line in it."), list, {1000, 480});
        if (hasErrors(reports) || ask(this, tr("Add them as they are?"),
                                      tr("A finding in a gap fails, and one in an overlap goes to the first row."),
                                      {tr("&Add"), tr("Cancel")}) != 0) {
            notice()->present(Tone::Caution, tr("Nothing was added."));
            return;
        }
    }
    if (const Specification shownNow = current(); std::ranges::all_of(files, [&](const SpecificationFile& file) {
            return file.text == shownNow.text.part || file.text == shownNow.text.standard;
        })) {
        notice()->present(Tone::Caution, tr("Nothing was added."),
                          tr("This is the copy as it was saved. Edit it first."));
        return;
    }
    std::vector<std::string> added;
    for (const FileReport& report : addSpecifications(station(), files)) {
        added.push_back(phrase("%1 revision %2", report.id, report.revision));
    }
    listParts(reports.back().id);
    notice()->present(Tone::Good, tr("Added %1.").arg(shown(joined(added, ", "))),
                      tr("Lots that have started keep the revision that they started with."));
}

void PartsPage::saveCopy() {
    const Specification specification = current();
    const int which =
        ask(this, tr("Copy which file?"),
            tr("The part's file has its geometry and readings. The standard's has the classes and defect tables."),
            {tr("&Part"), tr("&Standard"), tr("Cancel")});
    if (which == 2) {
        return;
    }
    const QString name = safeFileName(which == 0 ? specification.part.number : specification.standard.id) + ".toml";
    if (const QString file = askWhereToSave(this, tr("Save a copy"), QDir::home().filePath(name)); !file.isEmpty()) {
        writeFile(file.toStdString(),
                  QByteArray::fromStdString(which == 0 ? specification.text.part : specification.text.standard));
        notice()->present(
            Tone::Good, tr("Saved. Edit it, and add it here."),
            tr("A new part needs its own number and ordering_codes. A change to this one needs a new revision.") +
                "\n" + file);
    }
}

} // namespace lotgate::gui
