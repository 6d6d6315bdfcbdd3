#include "app/gui/common/dialogs.h"
#include "app/gui/common/table.h"
#include "app/gui/settings/settings_page.h"
#include "app/station/people/accounts.h"
#include "app/station/people/secrets.h"
#include "inspection/core/errors.h"

#include <QCheckBox>
#include <QCoreApplication>

namespace lotgate::gui {
namespace {

class PeopleTab : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PeopleTab)

public:
    explicit PeopleTab(SettingsPage& page)
        : page_(page), summary_(paragraph()),
          table_(new Table("accounts", {tr("Name"), tr("Role"), tr("Badge"), tr("State")}, 0)),
          add_(primary(button({}, QKeySequence("Ctrl+N"), this, [this] { add(); }))),
          change_(button(tr("Change"), QKeySequence("Ctrl+E"), this, [this] { change(); })),
          secret_(button(tr("New secret"), QKeySequence("Ctrl+S"), this, [this] { renewSecret(); })) {
        setLayout(stack({card(stack({summary_})), {table_, 1}, row({change_, secret_, Stretch{}, add_})}));
        connect(table_, &Table::doubleClicked, change_, &QPushButton::click);
        setFocusProxy(table_);
        refresh();
    }

private:
    static QStringList roleNames() { return {tr("Inspector"), tr("Quality engineer")}; }

    void refresh() {
        accounts_ = accountsOf(page_.station());
        summary_->setText(
            accounts_.empty()
                ? tr("There are no accounts: names are recorded as typed, and anyone may do anything. Once you add the "
                     "first quality engineer, everyone has to sign in. That cannot be undone.")
                : tr("Only an engineer may release a rejected lot, void a lot, amend a closed one, approve reduced "
                     "inspection, lift a discontinuation, publish a specification, restore a backup or manage "
                     "accounts. Keep two engineers: only one can give the other a new secret."));
        TableRows rows;
        for (const Account& each : accounts_) {
            rows.push_back({each.name,
                            roleNames().at(static_cast<int>(each.role)),
                            each.badge,
                            {each.active ? Tone::Good : Tone::Quiet, each.active ? tr("Active") : tr("Disabled")}});
        }
        const int line = std::max(0, table_->currentRow());
        table_->setRows(rows);
        table_->selectRow(line);
        setCaption(add_, accounts_.empty() ? tr("Add the first engineer") : tr("Add an account"),
                   QKeySequence("Ctrl+N"));
        change_->setEnabled(!accounts_.empty());
        secret_->setEnabled(!accounts_.empty());
    }

    void finish(bool changed) {
        if (changed) {
            page_.attempt([&] { refresh(); });
            emit page_.accountsChanged();
        }
    }

    static QComboBox* addRole(FormDialog& dialog, Role role) {
        QComboBox* const box = choices("role", roleNames());
        box->setCurrentIndex(static_cast<int>(role));
        dialog.add(captioned(tr("Role"), box));
        return box;
    }

    static QLineEdit* addBadge(FormDialog& dialog, const std::string& badge) {
        QLineEdit* const edit = badgeField("badge");
        edit->setText(qt(badge));
        dialog.add(captioned(tr("Badge, if there is one: scan it"), edit));
        return edit;
    }

    /// The function gives the secret, or throws Refusal.
    static std::function<std::string()> addSecret(FormDialog& dialog) {
        QLineEdit* const first = secretField("secret");
        QLineEdit* const second = secretField("secretAgain");
        auto* const both = new QWidget;
        both->setLayout(row({captioned(tr("Secret, of %1 characters or more").arg(shortestSecret), first),
                             captioned(tr("The same again"), second)}));
        dialog.add(both);
        return [=] {
            if (first->text() != second->text()) {
                throw Refusal(phrase("the two secrets differ"));
            }
            return textOf(first);
        };
    }

    void add() {
        const bool isFirst = accounts_.empty();
        FormDialog dialog(
            window(), isFirst ? tr("Add the first engineer") : tr("Add an account"),
            isFirst ? tr("You will be signed in with it. Keep its secret safe: only another engineer can replace it.")
                    : tr("The name goes on every record, and cannot be changed."));
        const QLineEdit* const name = dialog.addField(tr("Name"), "name");
        QComboBox* const role = addRole(dialog, isFirst ? Role::Engineer : Role::Inspector);
        role->setEnabled(!isFirst);
        const QLineEdit* const badge = addBadge(dialog, {});
        const auto secret = addSecret(dialog);
        finish(dialog.run(tr("Add"), [&] {
            addAccount(page_.station(),
                       {textOf(name), static_cast<Role>(role->currentIndex()), textOf(badge), secret()});
        }));
    }

    void change() {
        const Account account = accounts_.at(table_->currentRow());
        FormDialog dialog(window(), tr("The account of %1").arg(qt(account.name)),
                          tr("An account is never deleted. Disable it when its owner leaves."));
        const QComboBox* const role = addRole(dialog, account.role);
        const QLineEdit* const badge = addBadge(dialog, account.badge);
        auto* const active = new QCheckBox(tr("It may sign in"));
        active->setChecked(account.active);
        dialog.add(active);
        const QLineEdit* const reason = dialog.addField(tr("Reason"), "reason");
        finish(dialog.run(tr("Change"), [&] {
            changeAccount(page_.station(), account.name,
                          {static_cast<Role>(role->currentIndex()), textOf(badge), active->isChecked(), std::nullopt,
                           textOf(reason)});
        }));
    }

    void renewSecret() {
        const Account account = accounts_.at(table_->currentRow());
        FormDialog dialog(window(), tr("A new secret for %1").arg(qt(account.name)),
                          tr("Anyone may change their own, and an engineer anyone's."));
        const auto secret = addSecret(dialog);
        const bool changed =
            dialog.run(tr("Change"), [&] { changeAccount(page_.station(), account.name, {.secret = secret()}); });
        finish(changed);
        if (changed) {
            page_.notice()->present(Tone::Good, tr("%1 has a new secret.").arg(qt(account.name)));
        }
    }

    SettingsPage& page_;
    QLabel* summary_;
    Table* table_;
    QPushButton* add_;
    QPushButton* change_;
    QPushButton* secret_;
    std::vector<Account> accounts_;
};

} // namespace

QWidget* newPeopleTab(SettingsPage& page) {
    return new PeopleTab(page);
}

} // namespace lotgate::gui
