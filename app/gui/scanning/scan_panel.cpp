#include "app/gui/scanning/scan_panel.h"

#include "app/gui/common/page.h"
#include "app/gui/importing/item_codes_dialog.h"
#include "app/gui/receipt/receipt_form.h"
#include "app/gui/scanning/wedge_listener.h"
#include "inspection/core/text.h"
#include "inspection/scan/label.h"

#include <QApplication>
#include <QShortcut>

namespace lotgate::gui {
namespace {

/// With zero-width spaces, since a label breaks its lines only between words. The field holds the rest of a long code.
QString wrappable(const std::string& code) {
    QString text = qt(shortened(code, 110));
    for (qsizetype place = text.size() / 12 * 12; place > 0; place -= 12) {
        text.insert(place, QChar(0x200B));
    }
    return text;
}

} // namespace

ScanPanel::ScanPanel(QWidget* page, Station& station, ReceiptForm* form, Banner* notice)
    : station_(station), form_(form), notice_(notice),
      code_(field("scan", tr("Scan a carton's label at any time  (Ctrl+B)"))),
      map_(button(tr("Map it"), QKeySequence("Ctrl+K"), this, [this] { mapCode(); })),
      listener_(new WedgeListener(
          page, code_, {[this] { before_ = form_->text(); }, [this](const std::string& code) { return take(code); }})) {
    setObjectName("scanPanel");
    code_->setAccessibleName(tr("Carton label"));
    code_->setFocusPolicy(Qt::ClickFocus);
    map_->setFocusPolicy(Qt::NoFocus);
    map_->setStyleSheet("min-height: 36px");
    setLayout(row({{code_, 1}, map_}, 6));
    map_->hide();
    connect(new QShortcut(QKeySequence("Ctrl+B"), this), &QShortcut::activated, this, [this] {
        code_->setFocus();
        code_->selectAll();
    });
}

void ScanPanel::openLabelsAsNewLots(Page* lots, QLineEdit* search) {
    const auto open = [lots, search](const std::string& code) {
        const scan::Label::Kind kind = scan::parseLabel(code).kind;
        if (kind != scan::Label::Kind::Envelope && kind != scan::Label::Kind::Gs1) {
            return false;
        }
        search->clear();
        const QWidget* const window = lots->window();
        emit lots->newLotRequested();
        if (auto* const panel = dynamic_cast<ScanPanel*>(window->findChild<QWidget*>("scanPanel"))) {
            panel->before_ = panel->form_->text();
            panel->take(code);
            panel->listener_->takeOverFrom(*static_cast<WedgeListener*>(lots->findChild<QObject*>("wedgeListener")));
        }
        return true;
    };
    new WedgeListener(lots, nullptr, {[] {}, open});
}

// A lot number may well be scanned into its field, and a part chosen by its first letters.
bool ScanPanel::wasTyped(const Scan& scan) const {
    const QWidget* const focus = QApplication::focusWidget();
    if (scan.isLabel || scan.isUnderstood() || focus == code_ || !form_->isAncestorOf(focus)) {
        return false;
    }
    return qobject_cast<const QLineEdit*>(focus) != nullptr ||
           qt(form_->text().part).startsWith(qt(scan.asRead), Qt::CaseInsensitive);
}

bool ScanPanel::take(const std::string& code) {
    if (!form_->isEnabled()) {
        notice_->present(Tone::Caution, tr("This lot is logged already, so the scan was not used."),
                         wrappable(scan::readableCode(code)));
        return true;
    }
    bool typed = false;
    attempt(notice_, [&] {
        const Scan scan = readScan(station_, code);
        typed = wasTyped(scan);
        if (!typed) {
            fill(scan);
        }
    });
    return !typed;
}

void ScanPanel::fill(const Scan& scan) {
    last_ = scan;
    const ReceiptText text = withScan(before_, scan);
    form_->setText(text);
    code_->setText(qt(scan.asRead));
    code_->setCursorPosition(0);
    map_->setVisible(!scan.unknownPart.empty());
    if (!scan.isUnderstood()) {

        notice_->present(Tone::Caution, tr("Unknown code: %1.").arg(shown(scan.problem)), wrappable(scan.asRead));
        code_->selectAll();
        return;
    }
    QString advice;
    if (!scan.values.quantity.empty()) {
        advice = scan.cartons.value_or(1) > 1
                     ? tr("It counts one carton of %1. Give the whole lot's quantity.").arg(*scan.cartons)
                     : tr("It counts one carton. Give the whole lot's quantity.");
    }
    if (scan.unknownPart.empty()) {
        notice_->present(advice.isEmpty() ? Tone::Good : Tone::Active, tr("Check what the label has filled in."),
                         advice);
    } else {
        notice_->present(Tone::Caution,
                         tr("No part has the code %1. Choose the part, or map the code.").arg(qt(scan.unknownPart)),
                         advice);
    }
    const std::array<std::pair<const char*, bool>, 4> fields{{{"part", text.part.empty()},
                                                              {"supplier", text.supplier.empty()},
                                                              {"lotNumber", text.lotNumber.empty()},
                                                              {"quantity", true}}};
    form_->findChild<QWidget*>(std::ranges::find(fields, true, &std::pair<const char*, bool>::second)->first)
        ->setFocus(Qt::TabFocusReason);
}

void ScanPanel::mapCode() {
    attempt(notice_, [this] {
        ItemCodesDialog(this, station_, last_.unknownPart).run();
        before_ = form_->text();
        Scan again = readScan(station_, last_.asRead);
        // Only the part is new. The rest may have been corrected since.
        again.values = {.part = again.values.part};
        again.unknownPart.empty() ? fill(again) : notice_->show();
    });
}

} // namespace lotgate::gui
