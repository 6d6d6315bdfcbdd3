#include "app/bench/cycle/cycle.h"
#include "app/gui/common/number_field.h"
#include "app/gui/fixture/remembered_camera.h"
#include "app/gui/setup/setup_step.h"
#include "inspection/core/text.h"

namespace lotgate::gui {
namespace {

class FocusStep : public SetupStep {
public:
    explicit FocusStep(Setup& shared)
        : SetupStep(shared, {tr("Focus and exposure"), true, camera::Subject::Unit}), exposure_(newField("exposure")),
          gain_(newField("gain")), focus_(newField("focus")), gamma_(choices("gamma", {})) {
        gamma_->addItem(tr("As usual for the camera"), "");
        gamma_->addItem(tr("Linear"), "1");
        gamma_->addItem(tr("Gamma 2.2"), "2.2");
        connect(gamma_, &QComboBox::activated, this, [this] { apply(); });
        setLayout(
            stack({paragraph(tr("Seat a good unit and light it. Focus on the dots until the sharpness peaks, and set "
                                "the exposure so that the brightest glass is at 50 to 85 %. Then lock the lens.")),
                   button(tr("Light it, or switch it off"), QKeySequence("Ctrl+L"), this, [this] { toggleLight(); }),
                   row({captioned(tr("Exposure, ms"), exposure_), captioned(tr("Gain"), gain_),
                        captioned(tr("Focus"), focus_)}),
                   captioned(tr("Encoding"), gamma_),
                   paragraph(tr("Enter applies a value. They are kept for this part. An exposure under 20 ms can "
                                "catch the module's own scanning as flicker."),
                             "small"),
                   Stretch{}, primary(button(tr("Next"), QKeySequence("Ctrl+N"), this, [this] { finish(); }))}));
        setFocusProxy(exposure_);
    }

    void refresh() override {
        const bench::CameraRequest& request = setup().driver.camera();
        const auto text = [](std::optional<double> value) { return value ? QString::number(*value) : QString(); };
        exposure_->setText(text(request.controls.exposureMs));
        gain_->setText(text(request.controls.gain));
        focus_->setText(text(request.controls.focus));
        gamma_->setCurrentIndex(std::max(0, gamma_->findData(text(request.gamma))));
        // What the camera has of its own accord is the value to start from.
        const auto present = std::make_shared<camera::Controls>();
        setup().driver.work(
            this,
            [present](bench::Rig& rig, const std::stop_token& /*stop*/) {
                *present = rig.camera().description().controls;
            },
            [this, present, text](const std::exception_ptr& /*error*/) {
                exposure_->setPlaceholderText(text(present->exposureMs));
                gain_->setPlaceholderText(text(present->gain));
                focus_->setPlaceholderText(text(present->focus));
            });
    }

    bool isDone() const override { return setup().driver.camera().controls.exposureMs.has_value(); }

private:
    QLineEdit* newField(const QString& name) {
        QLineEdit* const edit = new NumberField(name, NumberField::Kind::Reading, {});
        onKey(edit, Qt::Key_Return, [this, edit] {
            apply([edit] {
                edit->setFocus();
                edit->selectAll();
            });
        });
        return edit;
    }

    void toggleLight() {
        FixtureDriver& driver = setup().driver;
        setup().perform(
            tr("Switching the module on or off"),
            [on = !driver.status().state.powered](bench::Rig& rig, const std::stop_token& /*stop*/) {
                on ? rig.show(bench::measuredPatterns(rig.specification()->part.geometry.kind).front())
                   : rig.powerDown();
            },
            [] {});
    }

    /// A field that is left empty takes the camera's present value, so that the next start finds the same.
    void apply(const std::function<void()>& then = [] {}) {
        attempt(setup().notice, [&] {
            const auto request = std::make_shared<bench::CameraRequest>(
                bench::parseCameraRequest(setup().driver.camera().address, textOf(exposure_), textOf(gain_),
                                          textOf(focus_), gamma_->currentData().toString().toStdString()));
            setup().driver.useCamera(*request);
            const auto warnings = std::make_shared<std::vector<std::string>>();
            setup().perform(
                tr("Setting the camera"),
                [request, warnings](bench::Rig& rig, const std::stop_token& /*stop*/) {
                    const camera::Description& description = rig.camera().description();
                    *warnings = description.warnings;
                    camera::Controls& asked = request->controls;
                    for (const auto control :
                         {&camera::Controls::exposureMs, &camera::Controls::gain, &camera::Controls::focus}) {
                        asked.*control = asked.*control ? asked.*control : description.controls.*control;
                    }
                },
                [this, request, warnings, then] {
                    setup().driver.useCamera(*request);
                    rememberCamera(*request, setup().part());
                    then();
                    if (!warnings->empty()) {
                        setup().notice->present(Tone::Caution, sentence(joined(*warnings, "; ")));
                    }
                });
        });
    }

    void finish() { apply(setup().goOn); }

    QLineEdit* exposure_;
    QLineEdit* gain_;
    QLineEdit* focus_;
    QComboBox* gamma_;
};

} // namespace

SetupStep* newFocusStep(Setup& setup) {
    return new FocusStep(setup);
}

} // namespace lotgate::gui
