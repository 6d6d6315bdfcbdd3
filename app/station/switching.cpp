#include "app/station/switching.h"

#include "app/station/specifications.h"
#include "database/switching_memos.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

namespace lotgate {

namespace {

std::string changeBy(aql::Approval approval) {
    if (approval == aql::Approval::CorrectiveAction) {
        return fixedPhrase("from discontinued to tightened");
    }
    return approval == aql::Approval::Reduce ? fixedPhrase("from normal to reduced")
                                             : fixedPhrase("from reduced to normal");
}

} // namespace

std::vector<db::Source> sourcesOf(Station& station) {
    return db::sources(station.connection());
}

std::vector<ClassState> switchingStates(Station& station, const db::Source& source) {
    const Specification specification = catalogueOf(station).specification(source.part);
    return db::loadClassStates(station.connection(), {source.supplier, specification.part.number},
                               specification.standard);
}

std::vector<ClassPlan> plansOf(Station& station, const Lot& lot) {
    if (lot.inspection) {
        return lot.inspection->plans;
    }
    return plansFor(lot, catalogueOf(station).specification(lot.receipt.part).standard.level,
                    switchingStates(station, {lot.receipt.supplier, lot.receipt.part}));
}

std::vector<std::string> switchesCausedBy(Station& station, const Lot& lot) {
    std::vector<std::string> sentences;
    for (const ClassState& state : switchingStates(station, {lot.receipt.supplier, lot.receipt.part})) {
        const auto& switches = state.switching.switches();
        if (!switches.empty() && !switches.back().lots.empty() && switches.back().lots.back() == numberOf(lot.id)) {
            sentences.push_back(state.defectClass.title + ". " + state.explanation);
        }
    }
    return sentences;
}

void putApproval(Station& station, const db::Source& source, const std::string& defectClass, aql::Approval approval,
                 const std::string& reason) {
    if (approval != aql::Approval::RestoreNormal) {
        requireEngineer(station, approval == aql::Approval::Reduce ? fixedPhrase("approve reduced inspection")
                                                                   : fixedPhrase("lift a discontinuation"));
    }
    const Specification specification = catalogueOf(station).specification(source.part);
    const std::string only = defectClass.empty() ? "" : specification.defectClass(defectClass).id;
    const std::string checkedReason = parseReason(reason, fixedPhrase("the decision"));
    const std::string name(nameOf(approval));

    bool applied = false;
    std::string standing;
    for (const ClassState& state : switchingStates(station, source)) {
        const std::string& id = state.defectClass.id;
        if (!only.empty() && id != only) {
            continue;
        }
        standing += "\n" + state.defectClass.title + ": " + state.explanation + " " + state.outlook;
        if (state.switching.allows(approval)) {
            const auto event = station.log({}, Event::Kind::SwitchApproved,
                                           source.supplier + ", " + specification.part.number + ", " +
                                               state.defectClass.title + ": " + name + ", " + changeBy(approval),
                                           checkedReason);
            db::addApproval(station.connection(), {source.supplier, specification.part.number}, id, approval, event);
            applied = true;
        }
    }
    if (!applied) {
        throw Refusal(phrase("\"%L1\" does not apply now.", name) + standing);
    }
}

std::vector<ClassState> approveSwitch(Station& station, const db::Source& source, const std::string& defectClass,
                                      aql::Approval approval, const std::string& reason) {
    Writing transaction(station);
    putApproval(station, source, defectClass, approval, reason);
    auto states = switchingStates(station, source);
    transaction.commit();
    return states;
}

} // namespace lotgate
