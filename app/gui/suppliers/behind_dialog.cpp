#include "app/gui/suppliers/behind_dialog.h"

#include "app/gui/common/table.h"
#include "app/gui/common/widgets.h"
#include "app/gui/suppliers/sheet_view.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/close_up.h"
#include "reports/drawing/module_drawing.h"
#include "reports/supplier/scorecard_sheets.h"

#include <QDialog>
#include <QPainter>

#include <algorithm>
#include <set>

namespace lotgate::gui {
namespace {

constexpr std::size_t mostLotsBehind = 500;

/// A finding's close-up, beside its place on the module.
class FindingPicture : public QWidget {
public:
    struct Content {
        Geometry geometry;
        std::vector<MapMark> marks;
        std::optional<CameraMark> closeUp;
        QImage picture;
    };

    void present(std::optional<Content> content) {
        content_ = std::move(content);
        setProperty("hasCloseUp", content_ && content_->closeUp);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!content_) {
            return;
        }
        QPainter painter(this);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        QRectF rest = rect();
        if (content_->closeUp) {
            paintMarkCloseUp(painter, QRectF(0, 0, height(), height()), *content_->closeUp, content_->picture);
            rest.setLeft(height() + 12);
        }
        ModuleDrawing(content_->geometry, rest, windowLanguage()).paint(painter, content_->marks);
    }

private:
    std::optional<Content> content_;
};

class BehindDialog : public QDialog {
public:
    BehindDialog(QWidget* parent, Station& station, const SupplyFigures& figures, const std::string& title,
                 const std::vector<UnitOfLot>& units)
        : QDialog(parent), station_(station), behind_(units.begin(), units.end()), notice_(new Banner("behindNotice")),
          findings_(new Table("findings", {tr("Unit"), tr("Result"), tr("Finding")}, 2)), picture_(new FindingPicture),
          detail_(paragraph()) {
        setWindowTitle(tr("Behind the figure"));
        const std::size_t all = listLots(figures);
        picture_->setObjectName("picture");
        picture_->setFixedHeight(210);
        detail_->setObjectName("detail");
        detail_->setFixedHeight(66);
        detail_->setAlignment(Qt::AlignTop);
        openUnit_ = primary(button(tr("Open the unit"), QKeySequence("Ctrl+R"), this, [this] { choose(true); }));
        const QString count = all > mostLotsBehind
                                  ? tr("The newest %1 of %2 lots are shown.").arg(mostLotsBehind).arg(all)
                                  : tr("Lots: %1. Enter goes on to a lot's units.").arg(all);
        QPushButton* const openLot =
            button(tr("Open the lot"), QKeySequence("Ctrl+O"), this, [this] { choose(false); });
        QPushButton* const back = button(tr("Close"), Qt::Key_Escape, this, [this] { reject(); });
        for (QPushButton* const each : {openUnit_, openLot, back}) {
            each->setAutoDefault(false);
        }
        QBoxLayout* const content =
            stack({paragraph(qt(title), "heading"),
                   notice_,
                   {row({{lots_, 1}, {stack({{findings_, 1}, card(stack({picture_, detail_}, 4))}), 1}}, 14), 1},
                   row({label(count, "small"), Stretch{}, openLot, openUnit_, back})});
        content->setContentsMargins(18, 14, 18, 14);
        setLayout(content);
        resize(1300, 660);
        connect(lots_, &Table::itemSelectionChanged, this, [this] { attempt(notice_, [this] { showLot(); }); });
        connect(findings_, &Table::itemSelectionChanged, this, [this] { attempt(notice_, [this] { showFinding(); }); });
        connect(lots_, &Table::activated, this, [this] { places_.empty() ? choose(false) : findings_->setFocus(); });
        connect(findings_, &Table::activated, this, [this] { choose(true); });
        lots_->selectRow(0);
        lots_->setFocus();
    }

    std::optional<UnitOfLot> chosen() const { return chosen_; }

private:
    /// Gives how many there are, of which only the newest may be listed.
    std::size_t listLots(const SupplyFigures& figures) {
        SupplyFigures listed;
        std::size_t all = 0;
        for (std::size_t index = figures.lots.size(); index-- > 0;) {
            const LotId id = figures.lots[index].id;
            const auto first = behind_.lower_bound({id});
            if (first != behind_.end() && first->lot == id && ++all <= mostLotsBehind) {
                ids_.push_back(id);
                listed.lots.push_back(figures.lots[index]);
                listed.pChart.lots.push_back(figures.pChart.lots.at(index));
            }
        }
        lots_ = newSheetTable(
            lotsSheet(listed).with({{"id"}, {"received"}, {"part"}, {"lot"}, {"verdict"}}), 3, 4,
            [&](std::size_t line) { return listed.lots[line].verdict == Verdict::Accepted ? Tone::Good : Tone::Bad; });
        return all;
    }

    void showLot() {
        places_.clear();
        findings_->setRows({});
        lot_ = station_.lot(ids_.at(lots_->currentRow()));
        TableRows rows;
        int worst = -1;
        for (const UnitRecord& unit : lot_.units) {
            if (!behind_.contains({lot_.id}) && !behind_.contains({lot_.id, unit.number})) {
                continue;
            }
            for (std::size_t index = 0; index < unit.findings.size(); ++index) {
                const FindingVerdict& verdict = unit.verdict.findings.at(index);
                worst = worst < 0 && verdict.standing == Standing::Fails ? static_cast<int>(rows.size()) : worst;
                rows.push_back(
                    {unit.number,
                     {toneOf(verdict.standing), standingText(verdict.standing)},
                     shown(lot_.inspection->specification->criterion(unit.findings[index].criterion).title)});
                places_.emplace_back(unit.number, index);
            }
        }
        findings_->setRows(rows);
        findings_->selectRow(std::max(0, worst));
        showFinding();
    }

    void showFinding() {
        const int line = findings_->currentRow();
        const bool hasOne = line >= 0 && line < std::ssize(places_);
        openUnit_->setEnabled(hasOne);
        picture_->present({});
        if (!hasOne) {
            detail_->setText(tr("No unit of this lot had a finding."));
            return;
        }
        const auto [number, index] = places_[line];
        const UnitRecord& unit = *lot_.unit(number);
        const Finding& finding = unit.findings.at(index);
        const FindingVerdict& verdict = unit.verdict.findings.at(index);
        FindingPicture::Content content{lot_.inspection->specification->part.geometry};
        if (finding.position) {
            content.marks.push_back({*finding.position, {}, verdict.standing});
        }
        QString source = unit.evidence.frames.empty() ? tr("No picture was taken.")
                                                      : tr("Its pictures are on the unit's own screen.");
        if (finding.mark && unit.evidence.marks.at(*finding.mark).closeUp) {
            content.closeUp = unit.evidence.marks[*finding.mark];
            content.picture =
                QImage::fromData(QByteArray::fromStdString(station_.image(content.closeUp->closeUp->digest)));
            source = sentence(markText(*content.closeUp) + ", " +
                              fateText(fateOf(unit.findings, unit.evidence.marks, *finding.mark)));
        }
        const bool failsOnlyTogether = !unit.verdict.conforms() && verdict.standing != Standing::Fails;
        detail_->setText(tr("Clause %1: %2; limit: %3. %4")
                             .arg(shown(verdict.clause), shown(verdict.value), shown(verdict.limit), source) +
                         (failsOnlyTogether
                              ? tr(" The unit fails on “%1”.").arg(shown(unit.verdict.reasons.front().title))
                              : QString()) +
                         (unit.evidence.simulated() ? tr(" Simulated.") : QString()));
        picture_->present(std::move(content));
    }

    void choose(bool unit) {
        chosen_ = {ids_.at(lots_->currentRow()), unit ? places_.at(findings_->currentRow()).first : 0};
        accept();
    }

    Station& station_;
    std::set<UnitOfLot> behind_;
    Banner* notice_;
    Table* findings_;
    FindingPicture* picture_;
    QLabel* detail_;
    Table* lots_ = nullptr;
    QPushButton* openUnit_ = nullptr;
    std::vector<LotId> ids_;
    Lot lot_;
    /// For each row of findings, its unit and its place among that unit's.
    std::vector<std::pair<int, std::size_t>> places_;
    std::optional<UnitOfLot> chosen_;
};

} // namespace

std::optional<UnitOfLot> showWhatIsBehind(QWidget* parent, Station& station, const SupplyFigures& figures,
                                          const std::string& title, const std::vector<UnitOfLot>& units) {
    BehindDialog dialog(parent, station, figures, title, units);
    dialog.exec();
    return dialog.chosen();
}

} // namespace lotgate::gui
