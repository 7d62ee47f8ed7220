#include "ui/shell/screenshots.h"

#include <QAction>
#include <QBuffer>
#include <QDialog>
#include <QDir>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabBar>

#include "app/cams/files/cam_files.h"
#include "app/files/file_io.h"
#include "app/scope/acquisition.h"
#include "app/scope/capture_file.h"
#include "protocols/base/text.h"
#include "ui/bus/bus_workspace.h"
#include "ui/cams/cams_workspace.h"
#include "ui/device_task.h"
#include "ui/motion/coupling_panel.h"
#include "ui/motion/motion_workspace.h"
#include "ui/qt_text.h"
#include "ui/setup/setup_workspace.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"
#include "ui/widgets/dialog_shield.h"

namespace servodesk::ui {
namespace {

using namespace std::chrono_literals;

constexpr QSize kScreenshotSize{1366, 768};
/// For a page to read its values.
constexpr Nanoseconds kPageSettling = 500ms;

class Photographer {
public:
    Photographer(MainWindow& window, Scheduler& scheduler, std::string folder)
        : window_(window), scheduler_(scheduler), folder_(std::move(folder)) {}

    Task<Result<>> run(std::string fileOrDevice) {
        window_.resize(kScreenshotSize);
        window_.show();
        co_await shoot(window_, "start");
        const bool isDemo = fileOrDevice.empty();
        const Result<> opened = co_await open(std::move(fileOrDevice));
        if (!opened) {
            co_return opened;
        }
        // A project brings its own layout.
        window_.showNormal();
        window_.resize(kScreenshotSize);
        window_.instruments().setFloating(false);
        co_await shootWorkspaces();
        co_await shootInstruments();
        if (isDemo) {
            const Result<> geared = co_await gearTwoAxes();
            outcome_ = outcome_ ? geared : outcome_;
        }
        co_await shootMotion();
        if (isDemo) {
            const Result<> reopened = co_await openWholeDemo();
            outcome_ = outcome_ ? reopened : outcome_;
        }
        co_await shootBus();
        if (isDemo) {
            const Result<> shown = co_await shootOtherFamilies();
            outcome_ = outcome_ ? shown : outcome_;
        }
        co_await shootCams(isDemo);
        co_await shootConnectDialog();
        co_return outcome_;
    }

private:
    Task<Result<>> open(std::string fileOrDevice) {
        const bool isCapture =
            !DeviceAddress::looksLikeOne(fileOrDevice) && !cams::isCamFile(fileOrDevice) &&
            (lowered(fileOrDevice).ends_with(".sdcap") || lowered(fileOrDevice).ends_with(".csv"));
        const bool usesDemo = fileOrDevice.empty() || isCapture;
        Result<> result =
            window_.projectActions().open(usesDemo ? ProjectActions::kDemoAddress : fileOrDevice);
        if (result) {
            result = co_await awaitContact();
        }
        if (result && isCapture) {
            co_return loadCapture(fileOrDevice).and_then([&](const Capture&) {
                return window_.projectActions().open(fileOrDevice);
            });
        }
        const MachineAxis* axis = window_.machine().current();
        if (result && usesDemo) {
            result = co_await compareTwoGains(*axis->device(), *axis->acquisition());
        } else if (result && axis != nullptr && axis->acquisition() != nullptr &&
                   axis->device()->link().sampler() != nullptr && !axis->acquisition()->channels().empty()) {
            result = co_await axis->acquisition()->streamFor(1s);
        }
        co_return result;
    }

    Task<Result<>> awaitContact() {
        for (const MachineAxis* axis : window_.machine().axes()) {
            const Device* device = axis->device();
            // A description is Offline also while it is being read.
            while (device != nullptr && device->state() != Device::State::Lost &&
                   device->identity().model.empty()) {
                co_await sleepFor(scheduler_, 20ms);
            }
            if (device == nullptr || !device->isReady()) {
                co_return fail(Cause::PortLost,
                               axis->address() + ": " + (device ? device->problem() : axis->failure()));
            }
        }
        co_await sleepFor(scheduler_, kPageSettling);
        co_return Result<>();
    }

    static Task<Result<>> compareTwoGains(Device& demo, Acquisition& acquisition) {
        const std::string gain = "speed_kp";
        const Motion step{.kind = Motion::Kind::Speed,
                          .value = 300,
                          .rampRevS2 = 2000,
                          .durationS = 0.25,
                          .hardwareStopConfirmed = true};
        const Result<Value> present = co_await demo.read(gain);
        Result<> result = present.and_then([&demo](const Value&) { return demo.takeControl(); });
        if (result) {
            result = co_await demo.axis()->enable();
        }
        for (const double factor : {1.0, 2.0}) {
            if (result) {
                const Value raised = toNumber(*present).value_or(0) * factor;
                result = co_await demo.write(gain, raised);
            }
            if (result) {
                result = co_await acquisition.recordMotion(step);
            }
        }
        co_return result;
    }

    /// Leaves them moving.
    Task<Result<>> gearTwoAxes() {
        window_.projectActions().tryCore->trigger();
        Result<> result = co_await awaitContact();
        const Machine::Axes pair = coreAxesOf(window_.machine());
        for (const MachineAxis* axis : pair) {
            result = result.and_then([axis] { return axis->device()->takeControl(); });
            if (result) {
                result = co_await axis->controls()->enable();
            }
        }
        if (!result || pair.size() < 2) {
            co_return result;
        }
        motion::MotionService& service = coreOf(pair[0])->service();
        service.setRecipeText(motion::exampleRecipes().front().text);
        result = service.setLimits(0, {.travelMinRev = -5, .travelMaxRev = 5, .speedRpm = 3000});
        if (!result) {
            co_return result;
        }
        const double turn = pair[0]->controls()->incrementsPerTurn();
        const motion::Move swing{.kind = motion::Move::Kind::BackAndForth,
                                 .position = turn,
                                 .speed = 2 * turn,
                                 .acc = 10 * turn,
                                 .dec = 10 * turn,
                                 .pauseS = 0.2};
        runAndReport(*pair[0]->device(), coreOf(pair[0])->move(swing));
        const motion::Coupling gear{.out = 2};
        window_.machine().setCurrent(pair[1]);
        watchPair(*pair[1], gear);
        result = co_await coreOf(pair[1])->couple(gear);
        co_await sleepFor(scheduler_, 2s);
        co_return result;
    }

    /// In place of the virtual axes, since the core is on one bus at a time.
    Task<Result<>> openWholeDemo() {
        for (const MachineAxis* axis : coreAxesOf(window_.machine())) {
            axis->controls()->endMotion();
        }
        co_await sleepFor(scheduler_, kPageSettling);
        const Task<std::vector<std::string>> releasing = releaseAll(window_.machine().axes());
        co_await releasing;
        window_.machine().clear();
        window_.projectActions().openDemo();
        Result<> result = co_await awaitContact();
        co_return result;
    }

    Task<Done> shootBus() {
        window_.showWorkspace(Workspace::Bus);
        window_.instruments().hide();
        const QStringList pages = BusWorkspace::pageIds();
        for (const QString& page : pages) {
            window_.bus().showPage(page);
            const std::string name = "bus-" + page.toStdString();
            co_await shoot(window_, name);
        }
        co_return Done{};
    }

    Task<Done> shootCams(bool isDemo) {
        CamDocument& document = window_.cams().document();
        if (const Result<cams::WizardResult> shear = cams::wizardOf(cams::WizardKind::FlyingShear).run({});
            shear && isDemo) {
            document.add({shear->design});
        }
        if (!document.cam().isBlank()) {
            window_.showWorkspace(Workspace::Cams);
            window_.instruments().hide();
            const std::string stem = "cams";
            co_await shootTabs(window_, *window_.findChild<QTabBar*>("camPanels"), stem, 0);
        }
        co_return Done{};
    }

    Task<Done> shootWorkspaces() {
        const MachineAxis* axis = window_.machine().current();
        if (axis == nullptr || axis->device() == nullptr) {
            co_return Done{};
        }
        window_.showWorkspace(Workspace::Parameters);
        co_await shoot(window_, "parameters");
        co_await shootDeviceWorkspaces();
        co_await shootTuning();
        window_.showWorkspace(Workspace::Setup);
        if (SetupWorkspace* setup = window_.setup()) {
            for (int page = 0; page < setup->pageCount(); ++page) {
                setup->showPage(page);
                const std::string name = "setup-" + setup->pageId(page).toStdString();
                co_await shoot(window_, name);
            }
            setup->showPage(setup->pageIndex("regulator"));
        }
        co_return Done{};
    }

    Task<Done> shootTuning() {
        window_.showWorkspace(Workspace::Tuning);
        co_await sleepFor(scheduler_, kPageSettling);
        if (auto* tabs = window_.findChild<QTabBar*>("tuningTabs")) {
            const std::string stem = "tuning";
            co_await shootTabs(window_, *tabs, stem, 0);
        }
        co_return Done{};
    }

    Task<Result<>> shootOtherFamilies() {
        window_.showParametersOf(ProjectActions::kDemoTgzAddress);
        co_await shoot(window_, "parameters-tgz");
        co_await shootDeviceWorkspaces();
        window_.showWorkspace(Workspace::Parameters);
        for (QPushButton* button : window_.findChildren<QPushButton*>("showDictionary")) {
            if (button->isVisible()) {
                button->click();
            }
        }
        co_await shootTopDialog("dictionary");
        window_.showParametersOf("canopen:sim?node=1");
        Result<> result = co_await awaitContact();
        co_await shoot(window_, "parameters-canopen");
        co_await shootDeviceWorkspaces();
        co_return result;
    }

    /// Each tab of each that fits the current device.
    Task<Done> shootDeviceWorkspaces() {
        const std::vector<DeviceWorkspace> workspaces = deviceWorkspaces();
        for (const DeviceWorkspace& workspace : workspaces) {
            if (!workspace.fits(*window_.machine().current()->device())) {
                continue;
            }
            window_.showDeviceWorkspace(workspace.id);
            QList<QTabBar*> bars = window_.findChildren<QTabBar*>();
            bars.removeIf([this](const QTabBar* bar) {
                return !bar->isVisible() || window_.instruments().isAncestorOf(bar);
            });
            const std::string name = workspace.id.toStdString();
            if (bars.isEmpty()) {
                co_await shoot(window_, name);
            } else {
                co_await shootTabs(window_, *bars.front(), name, 0);
            }
        }
        co_return Done{};
    }

    Task<Done> shootTabs(QWidget& widget, QTabBar& tabs, std::string stem, int first) {
        static const QRegularExpression kGaps("[^a-z0-9]+");
        static const QRegularExpression kMarksAndCount(R"([&\p{Mn}]| \(\d+\)$)");
        for (int tab = first; tab < tabs.count(); ++tab) {
            tabs.setCurrentIndex(tab);
            const QString title = tabs.tabText(tab).normalized(QString::NormalizationForm_D).toLower();
            const std::string name =
                stem + "-" + QString(title).remove(kMarksAndCount).replace(kGaps, "-").toStdString();
            co_await shoot(widget, name);
        }
        co_return Done{};
    }

    Task<Done> shootConnectDialog() {
        constexpr int kTgzTab = 5;
        window_.projectActions().connectDrive->trigger();
        QDialog& dialog = *window_.findChild<QDialog*>("connectDialog");
        co_await shoot(dialog, "connect");
        const std::string stem = "connect";
        co_await shootTabs(dialog, *dialog.findChild<QTabBar*>("linkKind"), stem, kTgzTab);
        co_return Done{};
    }

    Task<Done> shootMotion() {
        if (coreAxesOf(window_.machine()).empty()) {
            co_return Done{};
        }
        window_.showWorkspace(Workspace::Motion);
        const QStringList pages = MotionWorkspace::pageIds();
        for (const QString& page : pages) {
            window_.motion().showPage(page);
            const std::string name = "motion-" + page.toStdString();
            co_await shoot(window_, name);
        }
        co_return Done{};
    }

    Task<Done> shootInstruments() {
        InstrumentDock& dock = window_.instruments();
        dock.showTab(InstrumentDock::Tab::Traffic);
        co_await shoot(window_, "traffic-log");
        dock.showTab(InstrumentDock::Tab::Journal);
        co_await shoot(window_, "journal");
        dock.showTab(InstrumentDock::Tab::Scope);
        dock.setFloating(true);
        dock.resize(kScreenshotSize);
        co_await shoot(dock, "oscilloscope");
        const auto click = [&dock](const char* name) { dock.findChild<QAbstractButton*>(name)->click(); };
        const std::array toggles{"scopeCaptures", "scopeSettings", "scopeNotes", "scopeCursors"};
        std::ranges::for_each(toggles, click);
        co_await shoot(dock, "oscilloscope-captures");
        std::ranges::for_each(toggles, click);
        dock.setFloating(false);
        click("scopeTrigger");
        co_await shootTopDialog("oscilloscope-trigger");
        click("scopeAddChannels");
        co_await shootTopDialog("oscilloscope-channels");
        co_return Done{};
    }

    Task<Done> shootTopDialog(std::string name) {
        if (QDialog* dialog = topDialog()) {
            co_await shoot(*dialog, name);
            dialog->reject();
        }
        co_return Done{};
    }

    Task<Done> shoot(QWidget& widget, std::string name) {
        co_await sleepFor(scheduler_, kPageSettling);
        QBuffer png;
        widget.grab().save(&png, "PNG");
        if (outcome_) {
            outcome_ = writeFile(folder_ + "/" + name + ".png", png.data().toStdString());
        }
        co_return Done{};
    }

    MainWindow& window_;
    Scheduler& scheduler_;
    std::string folder_;
    Result<> outcome_;
};

}  // namespace

Task<Result<>> saveScreenshots(MainWindow& window, Scheduler& scheduler, std::string fileOrDevice,
                               std::string folder) {
    if (!QDir().mkpath(qt(folder))) {
        co_return fail(Cause::File, Text::tr("The folder %1 cannot be made.").arg(folder));
    }
    Photographer photographer(window, scheduler, std::move(folder));
    Result<> result = co_await photographer.run(std::move(fileOrDevice));
    co_return result;
}

}  // namespace servodesk::ui
