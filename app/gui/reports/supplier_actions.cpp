#include "app/gui/reports/supplier_actions.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/reports/request_dialog.h"
#include "app/gui/reports/saving.h"
#include "app/reporting/reporting.h"
#include "app/station/corrective_actions.h"
#include "reports/lot_report.h"

namespace lotgate::gui {
namespace {

constexpr const char* requestKey = "Ctrl+T";
constexpr const char* saveRequestKey = "Ctrl+Shift+T";

} // namespace

SupplierActions::SupplierActions(Station& station, LotId lot, Banner* notice)
    : station_(station), lot_(lot), notice_(notice),
      request_(
          button({}, QKeySequence(requestKey), this, [this] { attempt(notice_, [this] { openOrRaiseRequest(); }); })),
      saveRequest_(
          button({}, QKeySequence(saveRequestKey), this, [this] { attempt(notice_, [this] { saveRequest(); }); })) {
    request_->setObjectName("request");
    request_->setIconSize({20, 20});
    setLayout(row({request_, saveRequest_, Stretch{},
                   button(tr("Nonconformance report"), QKeySequence("Ctrl+E"), this,
                          [this] { attempt(notice_, [this] { saveReport(); }); })}));
    showRequest();
}

void SupplierActions::showRequest() {
    const auto requests = requestsOn(station_, lot_);
    saveRequest_->setVisible(!requests.empty());
    QString caption = tr("Ask for corrective action");
    if (!requests.empty()) {
        const ActionRequest& last = requests.back();
        const Date today = station_.today();
        caption = shown(nameOf(last.id) + ": " + statusText(last, today));
        setCaption(saveRequest_, tr("Save %1").arg(qt(nameOf(last.id))), QKeySequence(saveRequestKey));
        request_->setIcon(iconOf(toneOf(last, today)));
    }
    setCaption(request_, caption, QKeySequence(requestKey));
}

void SupplierActions::openOrRaiseRequest() {
    const auto requests = requestsOn(station_, lot_);
    enum Answer { Show, Raise };
    int answer = requests.empty() ? Raise : Show;
    if (!requests.empty() && requests.back().state != RequestState::Open) {
        answer = ask(window(), tr("%1 has ended").arg(qt(nameOf(requests.back().id))),
                     tr("Show it, or raise another request on this lot?"),
                     {tr("&Show it"), tr("&Raise another"), tr("Back")});
    }
    if (answer == Show) {
        openRequest(window(), station_, requests.back().id);
    } else if (answer == Raise) {
        raiseRequestWithDialog(window(), station_, station_.lot(lot_));
    }
    showRequest();
}

void SupplierActions::saveRequest() {
    const ActionRequest request = requestsOn(station_, lot_).back();
    saveWithDialog(station_, notice_, tr("Save the request"), nameOf(request.id) + ".pdf", FileKinds::Report,
                   [&](const std::filesystem::path& file, Language language) {
                       saveActionRequest(station_, request, file, language);
                   });
}

void SupplierActions::saveReport() {
    saveWithDialog(station_, notice_, tr("Save the nonconformance report"), "ncr-" + reportFileName(station_.lot(lot_)),
                   FileKinds::Report, [this](const std::filesystem::path& file, Language language) {
                       saveNonconformanceReport(station_, station_.lot(lot_), file, language);
                   });
}

} // namespace lotgate::gui
