#include "app/gui/common/dialogs.h"
#include "app/gui/common/file_dialogs.h"
#include "app/gui/fixture/remembered_camera.h"
#include "app/gui/setup/setup_step.h"
#include "app/station/bench/running.h"
#include "app/station/specifications.h"
#include "fixtures/camera/back_ends.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <QCheckBox>
#include <QKeySequenceEdit>
#include <QSettings>

namespace lotgate::gui {
namespace {

class ConnectStep : public SetupStep {
public:
    explicit ConnectStep(Setup& shared)
        : SetupStep(shared, {tr("Connect"), false}), part_(choices("part", {})), port_(choices("port", {})),
          camera_(choices("camera", {})),
          connect_(primary(button(tr("Connect"), QKeySequence("Ctrl+K"), this, [this] { connectBench(); }))),
          disconnect_(button(tr("Disconnect"), QKeySequence("Ctrl+K"), this, [this] { release(); })),
          next_(primary(newNextButton())) {
        fillChoices();
        auto* const footSwitch = new QKeySequenceEdit(QKeySequence(QSettings().value("footSwitch").toString()));
        footSwitch->setFocusPolicy(Qt::ClickFocus);
        footSwitch->findChild<QLineEdit*>()->setPlaceholderText(QKeySequence(Qt::Key_Space).toString());
        connect(footSwitch, &QKeySequenceEdit::editingFinished, this, [this, footSwitch] {
            footSwitch->setKeySequence(QKeySequence(footSwitch->keySequence()[0]));
            QSettings().setValue("footSwitch", footSwitch->keySequence().toString());
            setFocus();
        });
        auto* const keepAll = new QCheckBox(tr("Keep every frame of every unit: tens of megabytes a unit"));
        keepAll->setChecked(keepsAllFrames(setup().station));
        connect(keepAll, &QCheckBox::toggled, this,
                [this](bool all) { attempt(setup().notice, [&] { setKeepsAllFrames(setup().station, all); }); });
        finders_ = new QWidget;
        finders_->setLayout(row({button(tr("Watch a folder…"), {}, this, [this] { chooseFolder(); }),
                                 button(tr("Search the network…"), {}, this, [this] { discover(); }), Stretch{}}));
        setLayout(
            stack({paragraph(tr("While both are connected, Space runs each unit of a lot through the bench. The part "
                                "chosen here is the one to set up; an inspection uses its own lot's.")),
                   row({{captioned(tr("Part"), part_), 1},
                        {captioned(tr("Fixture's port"), port_), 1},
                        {captioned(tr("Camera"), camera_), 2}}),
                   paragraph(tr("A camera is one of: %1.").arg(qt(camera::addressForms())), "small"), finders_,
                   row({connect_, next_, disconnect_, Stretch{}}), Stretch{},
                   row({captioned(tr("A foot switch that does not send Space: click here, and press it"), footSwitch),
                        Stretch{}}),
                   keepAll}));
    }

    void refresh() override {
        const bool connected = setup().driver.hasBench();
        for (QWidget* const each : std::initializer_list<QWidget*>{part_, port_, camera_, finders_}) {
            each->setEnabled(!connected);
        }
        connect_->setVisible(!connected);
        disconnect_->setVisible(connected);
        next_->setVisible(connected);
        setFocusProxy(connected ? static_cast<QWidget*>(next_) : part_);
    }

    bool isDone() const override { return true; }

private:
    void fillChoices() {
        for (const Part& part : catalogueOf(setup().station).parts()) {
            part_->addItem(qt(part.number));
        }
        for (const fixture::SerialPortInfo& port : fixture::listSerialPorts()) {
            port_->addItem(qt(port.device));
        }
        for (const camera::Listed& each : camera::listAttachedCameras()) {
            camera_->addItem(qt(each.address));
        }
        port_->addItem(qt(fixture::simulatorPort));
        camera_->addItem(qt(camera::simulatorAddress));
        port_->setEditable(true);
        camera_->setEditable(true);
        port_->lineEdit()->setPlaceholderText(tr("a serial port, or sim"));
        camera_->lineEdit()->setPlaceholderText(tr("Choose, or type its address"));
        const FixtureDriver& driver = setup().driver;
        const QSettings settings;
        const bool chosen = driver.specification() != nullptr;
        part_->setCurrentText(chosen ? qt(setup().part()) : settings.value("bench/part").toString());
        port_->setCurrentText(chosen ? qt(driver.request().port) : settings.value("bench/port").toString());
        camera_->setCurrentText(driver.hasBench() ? qt(driver.camera().address)
                                                  : settings.value("bench/camera").toString());
    }

    void chooseFolder() {
        if (const QString folder = askForFolder(this, tr("The folder that the camera saves in"), {});
            !folder.isEmpty()) {
            camera_->setCurrentText("folder:" + folder);
        }
    }

    void discover() {
        if (ask(this, tr("Search for GenICam cameras?"),
                tr("This sends a broadcast on every network that this computer is on."),
                {tr("&Search"), tr("Cancel")}) != 0) {
            return;
        }
        const auto found = std::make_shared<std::vector<camera::Listed>>();
        setup().perform(
            tr("Searching"),
            [found](bench::Rig& /*rig*/, const std::stop_token& /*stop*/) {
                *found = camera::discoverGenICamCameras();
            },
            [this, found] {
                QStringList names;
                for (const camera::Listed& each : *found) {
                    camera_->insertItem(0, qt(each.address));
                    camera_->setCurrentIndex(0);
                    names << qt(each.address + " (" + each.model + ")");
                }
                setup().notice->present(names.isEmpty() ? Tone::Caution : Tone::Good,
                                        tr("Cameras found: %1").arg(names.size()), names.join(", "));
            });
    }

    void release() {
        setup().driver.release();
        setup().draft = {};
        setup().draftChanged = false;
        setup().perform(
            tr("Disconnecting"), [](bench::Rig& /*rig*/, const std::stop_token& /*stop*/) {}, [] {});
    }

    void connectBench() {
        FixtureDriver& driver = setup().driver;
        attempt(setup().notice, [&] {
            const std::string port =
                parseLine(port_->currentText().toStdString(), fixedPhrase("the fixture's port"), 1000);
            const std::string address =
                parseLine(camera_->currentText().toStdString(), fixedPhrase("the camera"), 1000);
            const auto specification = std::make_shared<Specification>(
                catalogueOf(setup().station).specification(part_->currentText().toStdString()));
            // The Fixture screen may have chosen a bus for it.
            const bool same = driver.specification() != nullptr && setup().part() == specification->part.number &&
                              driver.request().port == port;
            driver.connectTo(specification, same ? driver.request() : bench::FixtureRequest{port});
            open(rememberedCamera(address, specification->part.number));
        });
    }

    /// The driver is told of the camera only once it has given a frame, so one that never answers is not left chosen.
    void open(const bench::CameraRequest& request) {
        const auto warnings = std::make_shared<std::vector<std::string>>();
        setup().perform(
            tr("Connecting"),
            [request, warnings](bench::Rig& rig, const std::stop_token& stop) {
                rig.drive([](fixture::Fixture& /*opened*/) {});
                rig.chooseCamera(request);
                *warnings = rig.camera().description().warnings;
                if (rig.camera().description().streams) {
                    bench::Watch(rig, stop).frames(1);
                }
            },
            [this, request, warnings] {
                setup().driver.useCamera(request);
                QSettings settings;
                settings.setValue("bench/part", part_->currentText());
                // A simulator is not offered again unasked.
                if (setup().driver.request().port != fixture::simulatorPort) {
                    settings.setValue("bench/port", port_->currentText());
                    settings.setValue("bench/camera", camera_->currentText());
                }
                setup().goOn();
                if (!warnings->empty()) {
                    setup().notice->present(Tone::Caution, sentence(joined(*warnings, "; ")));
                }
            });
    }

    QComboBox* part_;
    QComboBox* port_;
    QComboBox* camera_;
    QPushButton* connect_;
    QPushButton* disconnect_;
    QPushButton* next_;
    QWidget* finders_ = nullptr;
};

} // namespace

SetupStep* newConnectStep(Setup& setup) {
    return new ConnectStep(setup);
}

} // namespace lotgate::gui
