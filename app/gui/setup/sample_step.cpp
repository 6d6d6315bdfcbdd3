#include "app/gui/bench/picture_view.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/setup/setup_step.h"
#include "app/station/bench/running.h"

namespace lotgate::gui {
namespace {

class SampleStep : public SetupStep {
public:
    explicit SampleStep(Setup& shared)
        : SetupStep(shared, {tr("Approval sample")}), picture_(new PictureView("samplePicture")),
          figures_(paragraph()) {
        figures_->setObjectName("sample");
        QPushButton* const take =
            primary(button(tr("Run it and store it"), QKeySequence("Ctrl+T"), this, [this] { takeSample(); }));
        setLayout(
            stack({paragraph(tr("Seat the unit that was agreed with the supplier. Each unit's contrast, brightness and "
                                "background colour are then shown against it, and one that is far from it goes to "
                                "review. Take it again after changing the exposure or the gain.")),
                   {picture_, 1},
                   row({{figures_, 1}, take, newNextButton()})}));
        setFocusProxy(take);
    }

    void refresh() override {
        const auto sample = stored();
        picture_->setWords(tr("This camera has no approval sample of %1 yet.").arg(qt(setup().part())));
        figures_->clear();
        if (sample) {
            const auto& contrast = sample->appearance.contrastRatio;
            figures_->setText(
                tr("Taken %1 by %2, with %3.")
                    .arg(shownTime(sample->made.at), qt(sample->made.user), shown(sample->appearance.setting)) +
                (contrast ? tr(" Contrast ratio about %1.").arg(*contrast, 0, 'f', 1) : QString()));
            picture_->setPicture(previewOf(
                vision::decodeImage(setup().station.image(sample->picture), fixedPhrase("the approval sample"))));
        }
    }

    bool isDone() const override { return stored().has_value(); }

private:
    std::optional<bench::ApprovalSample> stored() const {
        return approvalSampleOf(setup().station, setup().driver.camera().address, setup().part());
    }

    void takeSample() {
        if (isDone() && ask(this, tr("Replace the approval sample?"),
                            tr("Units are compared with the new one from now on. The old one stays on record."),
                            {tr("&Replace it"), tr("Cancel")}) != 0) {
            return;
        }
        const auto result = std::make_shared<bench::CycleResult>();
        setup().perform(
            tr("Running the sample"),
            [result, report = setup().prompter(),
             conditions = sampleConditionsFor(setup().station, setup().driver.camera().address, setup().part())](
                bench::Rig& rig, const std::stop_token& stop) {
                rig.seatSimulated({}, 0);
                *result = bench::runCycle(rig, conditions, stop, report);
            },
            [this, result] {
                approveSample(setup().station, setup().part(), *result);
                setup().notice->present(Tone::Good, tr("The approval sample is stored"));
            });
    }

    PictureView* picture_;
    QLabel* figures_;
};

} // namespace

SetupStep* newSampleStep(Setup& setup) {
    return new SampleStep(setup);
}

} // namespace lotgate::gui
