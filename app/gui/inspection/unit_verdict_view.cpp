#include "app/gui/inspection/unit_verdict_view.h"

#include "app/gui/bench/cycle_panel.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

namespace lotgate::gui {

void UnitVerdictView::show(const Assessment& assessment, bool typing) const {
    if (typing || !showOfBench(assessment)) {
        showOfFindings(assessment, typing);
    }
}

bool UnitVerdictView::showOfBench(const Assessment& assessment) const {
    const Evidence& evidence = entry.evidence;
    const auto open = evidence.caveats.empty() ? bench::unsettledChecks(entry) : evidence.caveats;
    if (cycle.isDue() && entry.findings.empty()) {
        banner.present(Tone::Quiet, tr("Not inspected yet"),
                       tr("Space runs the bench. Ctrl+J inspects this unit by hand, and Ctrl+Shift+J the rest too."));
    } else if (!evidence.bench || evidence.bench->camera.empty() || !assessment.doubts.empty() ||
               !assessment.verdict.conforms() || (open.empty() && !cycle.isOffered())) {
        return false;
    } else if (!open.empty()) {
        banner.present(Tone::Caution, tr("Nothing fails, but this needs your eye"), sentence(open.front()));
    } else {
        const bool wentWithWiping = findBy(evidence.marks, &CameraMark::afterWiping, AfterWiping::Went) != nullptr;
        const QString clean =
            wentWithWiping ? tr("It was dust, and went with wiping") : tr("The bench found nothing that counts");
        banner.present(Tone::Good, entry.findings.empty() ? clean : tr("What was found is within the limits"),
                       tr("Check what is still yours. Space confirms that it is good."));
    }
    return true;
}

void UnitVerdictView::showOfFindings(const Assessment& assessment, bool typing) const {
    const UnitVerdict& verdict = assessment.verdict;
    if (!assessment.doubts.empty()) {
        banner.present(Tone::Caution, tr("Review: keep, resize or drop the mark under Pictures"),
                       shown(assessment.doubts.front().text));
    } else if (verdict.findings.empty() && !entry.evidence.frames.empty()) {
        banner.present(Tone::Quiet, tr("No findings on this unit"),
                       tr("Its pictures show nothing that counts. The other criteria are yours."));
    } else if (verdict.findings.empty() && cycle.isSetAside()) {
        banner.present(Tone::Quiet, tr("No findings on this unit"),
                       tr("You are inspecting by hand. Ctrl+R goes back to the bench."));
    } else if (verdict.findings.empty()) {
        const auto& viewing = inspection.specification->standard.viewing;
        banner.present(
            Tone::Quiet, tr("No findings on this unit"),
            viewing.empty()
                ? tr("The arrow keys walk the criteria. Press a criterion's digit, or Enter, when you see its defect.")
                : shown(joined(viewing, ". ") + "."));
    } else if (verdict.conforms()) {
        const FindingVerdict& last = verdict.findings.back();
        const QString headline = typing ? tr("Would conform. Enter adds the finding.") : tr("The unit conforms");
        if (verdict.notes.empty()) {
            banner.present(Tone::Good, headline,
                           tr("%1. Clause %2, %3.").arg(shown(last.value), shown(last.clause), shown(last.limit)));
        } else {
            banner.present(Tone::Caution, headline, sentence(verdict.notes.front()));
        }
    } else {
        const QString more = verdict.reasons.size() > 1 ? tr(" (and %1 more)").arg(verdict.reasons.size() - 1) : "";
        banner.present(Tone::Bad,
                       (typing ? tr("Would fail. Enter adds the finding. ") : tr("Nonconforming: set it aside. ")) +
                           shown(countingText(inspection.plans, unit, verdict.classes)),
                       shownBriefly(verdict.reasons.front().text(), 220) + more);
    }
}

} // namespace lotgate::gui
