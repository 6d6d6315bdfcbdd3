#pragma once

#include "app/gui/common/page.h"

namespace lotgate::gui {

/// The screen that stands in for every other while no one is signed in.
class SignInPage : public Page {
    Q_OBJECT

public:
    explicit SignInPage(Station& station);

signals:
    void signedIn();
};

/// For a sign-in that has lapsed in the middle of something, which goes on afterwards with what was typed.
void askToSignInAgain(QWidget* parent, Station& station);

} // namespace lotgate::gui
