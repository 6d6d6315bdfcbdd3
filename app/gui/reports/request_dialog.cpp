#include "app/gui/reports/request_dialog.h"

#include "app/gui/common/dialogs.h"
#include "app/station/corrective_actions.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "reports/supplier/scorecard_sheets.h"

#include <QKeyEvent>
#include <QTextEdit>

namespace lotgate::gui {
namespace {

/// Enter confirms the dialog, as in any other field. Shift+Enter starts a line.
class PassageField : public QTextEdit {
public:
    PassageField(const QString& name, const std::string& text) {
        setObjectName(name);
        setAcceptRichText(false);
        setPlainText(qt(text));
        setTabChangesFocus(true);
        setFixedHeight(112);
        setMinimumWidth(440);
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (enter && !event->modifiers().testFlag(Qt::ShiftModifier)) {
            event->ignore();
        } else {
            QTextEdit::keyPressEvent(event);
        }
    }
};

/// A suggested problem that is left as it is shown stays English in the record, and so suits a report in any language.
RequestContent inWindowLanguage(RequestContent content) {
    content.problem = problemWords(content).in(windowLanguage());
    return content;
}

class RequestForm : public QWidget {
public:
    RequestForm(const RequestContent& content, bool withAnswers)
        : shown_(inWindowLanguage(content)), owner_(field("owner", tr("Who must answer"))),
          due_(field("due", tr("YYYY-MM-DD"))), problem_(new PassageField("problem", shown_.problem)),
          cause_(new PassageField("cause", content.cause)), action_(new PassageField("action", content.action)),
          verification_(new PassageField("verification", content.verification)) {
        owner_->setText(qt(content.owner));
        due_->setText(qt(isoText(content.due)));
        QWidget* const causeBox = captioned(tr("Cause"), cause_);
        auto* const answers = new QWidget;
        answers->setLayout(row({captioned(tr("Action"), action_), captioned(tr("Verification"), verification_)}));
        setLayout(stack({row({captioned(tr("Owner"), owner_), captioned(tr("Due"), due_)}),
                         row({captioned(tr("Problem"), problem_), causeBox}), answers}));
        causeBox->setVisible(withAnswers);
        answers->setVisible(withAnswers);
        setFocusProxy(withAnswers ? static_cast<QWidget*>(cause_) : owner_);
    }

    /// Only what was edited, so that it undoes nothing that someone else has recorded meanwhile.
    RequestText edits() const {
        const auto edited = [](const QString& text, const std::string& was) {
            return text.toStdString() == was ? std::nullopt : std::optional(text.toStdString());
        };
        return {
            edited(problem_->toPlainText(), shown_.problem), edited(owner_->text(), shown_.owner),
            edited(due_->text(), isoText(shown_.due)),       edited(cause_->toPlainText(), shown_.cause),
            edited(action_->toPlainText(), shown_.action),   edited(verification_->toPlainText(), shown_.verification)};
    }

    void setReadOnly() {
        for (QLineEdit* const line : {owner_, due_}) {
            line->setReadOnly(true);
        }
        for (QTextEdit* const passage : {problem_, cause_, action_, verification_}) {
            passage->setReadOnly(true);
        }
    }

private:
    RequestContent shown_;
    QLineEdit* owner_;
    QLineEdit* due_;
    QTextEdit* problem_;
    QTextEdit* cause_;
    QTextEdit* action_;
    QTextEdit* verification_;
};

QString requestSubject(LotId lot, const Receipt& receipt) {
    return QObject::tr("%1 · %2 · lot %3 · %4")
        .arg(qt(nameOf(lot)), qt(receipt.part), qt(shortened(receipt.lotNumber, 40)),
             qt(shortened(receipt.supplier, 48)));
}

} // namespace

bool raiseRequestWithDialog(QWidget* parent, Station& station, const Lot& lot) {
    FormDialog dialog(parent, QObject::tr("Ask for corrective action"), requestSubject(lot.id, lot.receipt));
    auto* const form = new RequestForm(usualRequest(lot, station.today()), false);
    dialog.add(form);
    form->setFocus();
    return dialog.run(QObject::tr("Raise the request"), [&] { raiseRequest(station, lot.id, form->edits()); });
}

bool openRequest(QWidget* parent, Station& station, RequestId id) {
    const ActionRequest request = requestOf(station, id);
    const QString title = shown(nameOf(id) + ": " + statusText(request, station.today()));
    auto* const form = new RequestForm(request.content, true);
    if (request.state != RequestState::Open) {
        form->setReadOnly();
        showSheet(parent, title, requestSubject(request.lot, request.receipt), form, {960, 520});
        return false;
    }
    FormDialog dialog(parent, title, requestSubject(request.lot, request.receipt));
    dialog.add(form);
    enum Step { Keep, Close, Cancel, Resume };
    QComboBox* const step =
        choices("step", {QObject::tr("Keep it open"), QObject::tr("Close it"), QObject::tr("Cancel the request")});
    if (isDiscontinued(station, request.receipt)) {
        step->addItem(QObject::tr("Resume inspection on tightened, and close it"));
    }
    QLineEdit* const reason = field("reason", QObject::tr("Needed to move the date, or to cancel the request"));
    auto* const ending = new QWidget;
    ending->setLayout(row({{captioned(QObject::tr("Then"), step), 1}, {captioned(QObject::tr("Reason"), reason), 1}}));
    dialog.add(ending);
    form->setFocus();
    return dialog.run(QObject::tr("Record"), [&] {
        const RequestText edits = form->edits();
        if (step->currentIndex() == Keep) {
            updateRequest(station, id, edits, textOf(reason));
        } else if (step->currentIndex() != Cancel) {
            closeRequest(station, id, edits,
                         step->currentIndex() == Resume ? Discontinuation::Lift : Discontinuation::Keep,
                         textOf(reason));
        } else if (edits == RequestText{}) {
            cancelRequest(station, id, textOf(reason));
        } else {
            throw Refusal(phrase("cancelling it would lose your changes: record them first"));
        }
    });
}

Tone toneOf(const ActionRequest& request, Date today) {
    if (request.state == RequestState::Open) {
        return request.daysOverdue(today) > 0 ? Tone::Bad : Tone::Active;
    }
    return request.state == RequestState::Closed ? Tone::Good : Tone::Quiet;
}

} // namespace lotgate::gui
