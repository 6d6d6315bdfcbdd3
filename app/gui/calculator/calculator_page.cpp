#include "app/gui/calculator/calculator_page.h"

#include "app/gui/common/table.h"
#include "app/station/receiving.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/oc_chart.h"
#include "reports/risk_table.h"

namespace lotgate::gui {
namespace {

/// The item at each index is the enumerator of that value.
template <typename Term>
QComboBox* choicesOf(const QString& name, const std::vector<Term>& terms, Term first) {
    QStringList names;
    for (const Term term : terms) {
        names << shownAsTitle(nameOf(term));
    }
    QComboBox* const list = choices(name, names);
    list->setCurrentIndex(static_cast<int>(first));
    return list;
}

QString remarksOn(const aql::Plan& plan, aql::Aql aql) {
    QStringList remarks{
        plan.planLetter == plan.codeLetter
            ? CalculatorPage::tr("Code letter %1.").arg(plan.codeLetter)
            : CalculatorPage::tr("Code letter %1; the table's arrow leads to the plan of %2, with its sample size.")
                  .arg(plan.codeLetter)
                  .arg(plan.planLetter)};
    if (plan.fullInspection) {
        remarks << CalculatorPage::tr("The whole lot is inspected.");
    }
    if (plan.reject > plan.accept + 1) {
        remarks << CalculatorPage::tr("A count between Ac and Re accepts the lot, and ends reduced inspection.");
    }
    if (aql::usualModel(aql) == aql::Model::Poisson) {
        remarks << CalculatorPage::tr(
            "An AQL above 10 counts defects per hundred units, so the Poisson model is used.");
    }
    return remarks.join(' ');
}

} // namespace

CalculatorPage::CalculatorPage(Station& station)
    : Page("calculatorPage", station), lotSize_(field("lotSize")),
      level_(choicesOf("level", aql::allLevels(), aql::Level::II)),
      aql_(choicesOf("aql", aql::allAqls(), aql::Aql::Aql1_0)),
      severity_(choicesOf("severity", aql::allSeverities(), aql::Severity::Normal)),
      model_(choices("model", {tr("Binomial"), tr("Poisson"), tr("Hypergeometric")})), plan_(label({}, "title")),
      remarks_(paragraph({}, "muted")), figures_(new Table("figures", {tr("Figure"), tr("Value"), tr("It is")}, 2)),
      chart_(new OcChart(nullptr, windowLanguage())),
      results_(card(stack({plan_, remarks_, figures_, {chart_, 1}}, 6))) {
    plan_->setObjectName("plan");
    lotSize_->setText("1000");
    lotSize_->selectAll();
    QFrame* const inputs = card(stack({captioned(tr("Lot size"), lotSize_), captioned(tr("Inspection level"), level_),
                                       captioned(tr("AQL"), aql_), captioned(tr("Severity"), severity_),
                                       captioned(tr("Model for the risk"), model_), Stretch{}, notice()}));
    inputs->setFixedWidth(320);
    keepRoomFor(results_);
    setContent(stack({label(tr("MIL-STD-105E sampling calculator"), "title"), {row({inputs, {results_, 1}}, 14), 1}}));
    setFocusProxy(lotSize_);
    connect(lotSize_, &QLineEdit::textChanged, this, [this] { calculate(); });
    for (const QComboBox* const list : {level_, aql_, severity_, model_}) {
        connect(list, &QComboBox::currentIndexChanged, this, [this] { calculate(); });
    }
    calculate();
}

void CalculatorPage::calculate() {
    results_->setVisible(attempt([&] {
        const std::int64_t lotSize = parseQuantity(textOf(lotSize_), fixedPhrase("the lot size"));
        const auto aql = static_cast<aql::Aql>(aql_->currentIndex());
        const aql::Plan plan = aql::planFor(lotSize, static_cast<aql::Level>(level_->currentIndex()), aql,
                                            static_cast<aql::Severity>(severity_->currentIndex()));
        model_->setEnabled(aql::usualModel(aql) != aql::Model::Poisson);
        const auto model = model_->isEnabled() ? static_cast<aql::Model>(model_->currentIndex()) : aql::Model::Poisson;

        plan_->setText(tr("Sample %1 · Ac %2 · Re %3").arg(plan.sampleSize).arg(plan.accept).arg(plan.reject));
        remarks_->setText(remarksOn(plan, aql));
        TableRows rows;
        for (const NamedFigure& figure : namedFigures(aql::riskFigures(plan, aql, lotSize, model))) {
            rows.push_back({shown(figure.name), shown(figure.value), shown(figure.meaning)});
        }
        figures_->setRows(rows);
        figures_->fitRows(34);
        chart_->setCurves({{tr("Operating characteristic"), {plan, model, lotSize}}});
    }));
}

} // namespace lotgate::gui
