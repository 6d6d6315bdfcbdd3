#include "database/inspections.h"

#include "database/images.h"
#include "database/stored_names.h"
#include "inspection/criteria/format/format.h"

namespace lotgate::db {
namespace {

std::vector<ClassPlan> loadPlans(Connection& connection, LotId lot, const Specification& specification) {
    std::vector<ClassPlan> plans;
    for (const Record& row :
         connection.run("SELECT class, severity, explanation, code_letter, plan_letter, sample_size, accept, reject, "
                        "full_inspection FROM plans WHERE lot_id = ? ORDER BY id",
                        {lot})) {
        plans.push_back({specification.defectClass(row[0].text()),
                         named(row[1], aql::Severity::Reduced),
                         {row[3].text().at(0), row[4].text().at(0), row[5].number<int>(), row[6].number<int>(),
                          row[7].number<int>(), row[8].number<bool>()},
                         row[2].text()});
    }
    return plans;
}

} // namespace

std::shared_ptr<const Specification> frozenSpecification(Connection& connection, const std::string& digest) {
    auto& parsed = connection.specifications()[digest];
    if (!parsed) {
        const Record row =
            connection.run("SELECT part_text, standard_text FROM frozen_specifications WHERE digest = ?", {digest})
                .at(0);
        parsed = std::make_shared<Specification>(specificationFrom({row[0].text(), row[1].text()}));
    }
    return parsed;
}

void addInspection(Connection& connection, LotId lot, const Inspection& inspection, EventId event) {
    const SpecificationText& text = inspection.specification->text;
    const std::string digest = digestOf(text.part + text.standard);
    connection.run("INSERT INTO frozen_specifications VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                   {digest, text.part, text.standard});
    connection.run("INSERT INTO inspections VALUES (?, ?, ?, ?)",
                   {lot, digest, std::to_string(inspection.seed), event});
    for (const ClassPlan& each : inspection.plans) {
        const aql::Plan& plan = each.plan;
        connection.run("INSERT INTO plans (lot_id, class, aql, severity, explanation, code_letter, plan_letter, "
                       "sample_size, accept, reject, full_inspection) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                       {lot, each.defectClass.id, nameOf(each.defectClass.aql), nameOf(each.severity), each.explanation,
                        std::string(1, plan.codeLetter), std::string(1, plan.planLetter), plan.sampleSize, plan.accept,
                        plan.reject, plan.fullInspection});
    }
    for (std::size_t index = 0; index < inspection.draw.size(); ++index) {
        connection.run("INSERT INTO draws VALUES (?, ?, ?)", {lot, index + 1, inspection.draw[index]});
    }
}

std::optional<Inspection> loadInspection(Connection& connection, LotId lot) {
    const auto rows = connection.run(std::string("SELECT ") + stampColumns +
                                         ", i.digest, i.draw_seed FROM inspections i "
                                         "JOIN events e ON e.id = i.event_id "
                                         "WHERE i.lot_id = ?",
                                     {lot});
    if (rows.empty()) {
        return std::nullopt;
    }
    const Record& row = rows[0];
    Inspection inspection{.specification = frozenSpecification(connection, row[3].text()),
                          .digest = row[3].text(),
                          .seed = std::stoull(row[4].text()),
                          .started = stampFrom(row)};
    inspection.plans = loadPlans(connection, lot, *inspection.specification);
    for (const Record& drawn : connection.run("SELECT lot_position FROM draws WHERE lot_id = ? ORDER BY unit", {lot})) {
        inspection.draw.push_back(drawn[0].number());
    }
    return inspection;
}

} // namespace lotgate::db
