#include "app/gui/people/sign_in.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/settings/language_choice.h"
#include "app/station/people/signing_in.h"

namespace lotgate::gui {
namespace {

class SignInForm : public QWidget {
public:
    SignInForm() : name_(badgeField("user")), secret_(secretField("secret")) {
        setLayout(stack({captioned(SignInPage::tr("Your name, or scan your badge"), name_),
                         captioned(SignInPage::tr("Secret"), secret_)}));
        setFocusProxy(name_);
    }

    QLineEdit* secret() const { return secret_; }

    void submit(Station& station) {
        const std::string secret = textOf(secret_);
        secret_->clear();
        secret_->setFocus();
        signIn(station, textOf(name_), secret);
    }

private:
    QLineEdit* name_;
    QLineEdit* secret_;
};

} // namespace

SignInPage::SignInPage(Station& station) : Page("signInPage", station) {
    auto* const form = new SignInForm;
    QPushButton* const go = primary(button(tr("Sign in  (Enter)"), {}, this, [this, form] {
        if (attempt([&] { form->submit(this->station()); })) {
            emit signedIn();
        }
    }));
    connect(form->secret(), &QLineEdit::returnPressed, go, &QPushButton::click);
    QFrame* const box =
        card(stack({label(tr("Sign in"), "title"), form, notice(), go,
                    paragraph(tr("If you have forgotten your secret, an engineer can give you a new one."), "small")},
                   14));
    box->setFixedWidth(520);
    setContent(
        stack({80, row({Stretch{}, box, Stretch{}}), row({Stretch{}, newLanguageChoice(), Stretch{}}), Stretch{}}));
    setFocusProxy(form);
}

void askToSignInAgain(QWidget* parent, Station& station) {
    FormDialog dialog(parent, SignInPage::tr("Sign in"),
                      SignInPage::tr("The accounts have changed. Sign in to go on: what you have typed is kept."));
    auto* const form = new SignInForm;
    dialog.add(form);
    dialog.run(SignInPage::tr("Sign in"), [&] { form->submit(station); });
}

} // namespace lotgate::gui
