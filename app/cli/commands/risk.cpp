#include "aql/risk.h"

#include "app/cli/output.h"
#include "app/station/receiving.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

namespace lotgate::cli {
namespace {

Output risk(Call& call) {
    const aql::Model model = aql::parseModel(call.text("--model", "binomial"));
    const auto lotSize =
        call.has("--lot-size") ? std::optional(parseQuantity(call.text("--lot-size"), "--lot-size")) : std::nullopt;
    const aql::OperatingCharacteristic curve(call.count("--sample-size", 1), call.count("--accept", 0), model, lotSize);
    const double quality = parseReal(call.text("--percent"), "--percent") / 100;

    const double acceptance = curve.acceptance(quality);
    const auto limiting = curve.limitingQuality();
    const double outgoing = curve.outgoingQuality(quality);
    const double outgoingLimit = curve.outgoingQualityLimit().outgoing;
    QJsonObject object{{"model", json(nameOf(model))},
                       {"probability_of_acceptance", acceptance},
                       {"limiting_quality_percent", limiting ? QJsonValue(*limiting * 100) : QJsonValue()},
                       {"aoq_percent", outgoing * 100},
                       {"aoql_percent", outgoingLimit * 100},
                       {"ati", lotSize ? QJsonValue(curve.averageTotalInspection(quality)) : QJsonValue()}};
    std::vector<std::vector<std::string>> rows{
        {"Model", std::string(nameOf(model))},
        {"Probability of acceptance", QString::number(acceptance, 'g', 6).toStdString()},
        {"Limiting quality", limiting ? percentText(*limiting) : "none"},
        {"AOQ", percentText(outgoing)},
        {"AOQL", percentText(outgoingLimit)}};
    if (lotSize) {
        rows.push_back({"ATI", QString::number(object["ati"].toDouble(), 'f', 1).toStdString()});
    }
    return {object, textTable(rows)};
}

} // namespace

Command riskCommand() {
    using enum Parameter::Kind;
    return {"risk",
            "The chance that a plan accepts a lot of a given quality",
            {{"--sample-size", "n"},
             {"--accept", "The most defectives that are accepted; on reduced inspection, Re - 1"},
             {"--percent", "Percent defective in the lot"},
             {"--model", "binomial (the default), poisson or hypergeometric", Optional},
             {"--lot-size", "Needed for the hypergeometric model and for ATI", Optional}},
            risk};
}

} // namespace lotgate::cli
