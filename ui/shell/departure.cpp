#include "ui/shell/departure.h"

#include <algorithm>

#include "app/ethercat/bus_service.h"
#include "protocols/base/text.h"
#include "ui/keeping/further_answer.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

void addLostRecords(const Machine::Axes& axes, std::vector<std::string>& losses) {
    for (const MachineAxis* axis : axes) {
        if (!axis->parameterSets().empty()) {
            losses.push_back(
                Text::tr("The parameter sets of %1 leave the project with it.").arg(axis->name()));
        }
        if (axis->hasTuningOrTexts()) {
            losses.push_back(Text::tr("The tuning history and the notes of %1 leave the project with it.")
                                 .arg(axis->name()));
        }
    }
}

}  // namespace

std::vector<std::string> Departure::lossesOnLeavingBus(const Machine::Axes& axes) const {
    std::vector<std::string> losses = unsavedWork(axes);
    core::forEachServo(motion_.bus().servosUnderTorque(), [&](std::size_t servo) {
        if (motion_.axis(servo) == nullptr) {
            losses.push_back(Text::tr("Servo %1 is not open, but still has torque, which it loses when "
                                      "ServoDesk leaves the bus. Make sure that its load cannot fall.")
                                 .arg(servo));
        }
    });
    return losses;
}

void Departure::fromProject(const QString& verb, Action proceed) {
    askAboutProject(unsavedEdits ? unsavedEdits() : std::vector<std::string>(), verb,
                    [this, proceed = std::move(proceed)] {
                        leavingProject.notify();
                        proceed();
                    });
}

void Departure::askAboutProject(const std::vector<std::string>& edits, const QString& verb,
                                const Action& proceed) {
    const bool offersSaving = saveProject && machine_.isModified() && !isUnderWay();
    std::vector<std::string> losses = lossesOnLeavingBus(machine_.axes());
    if (machine_.isModified()) {
        losses.insert(losses.begin(), Text::tr("The project has changes that are not saved."));
    }
    std::ranges::copy(edits, std::back_inserter(losses));
    askThenRelease(machine_.axes(), losses, verb, proceed);
    if (offersSaving) {
        // What saving does not keep is asked about again.
        addAnswer("saveFirst", tr("Save the project"), [this, edits, verb, proceed] {
            saveProject([this, edits, verb, proceed] { askAboutProject(edits, verb, proceed); });
        });
    }
}

void Departure::fromAxis(MachineAxis& axis, bool keepsEntry, Action proceed) {
    std::vector<std::string> losses = unsavedWork({&axis});
    if (!keepsEntry) {
        addLostRecords({&axis}, losses);
    }
    askThenRelease({&axis}, losses, tr("Disconnect anyway"), std::move(proceed));
}

void Departure::fromAxes(const Machine::Axes& axes, Action proceed) {
    std::vector<std::string> losses = lossesOnLeavingBus(axes);
    addLostRecords(axes, losses);
    askThenRelease(axes, losses, tr("Disconnect anyway"), std::move(proceed));
}

void Departure::force(std::function<void(const std::vector<std::string>&)> proceed) {
    if (!std::exchange(isForced_, true)) {
        release(machine_.axes(), std::move(proceed));
    }
}

void Departure::askThenRelease(const Machine::Axes& axes, const std::vector<std::string>& losses,
                               const QString& verb, Action proceed) {
    if (isUnderWay()) {
        return;
    }
    endingMotion.notify(axes);
    for (const MachineAxis* axis : axes) {
        if (axis->isControlled()) {
            std::ranges::for_each(axis->allControls(), &Axis::endMotion);
        }
    }
    // A forced departure is still using the axes, and has the last word.
    const auto goOn = [this, proceed = std::move(proceed)] {
        if (!isForced_) {
            proceed();
        }
    };
    const auto releaseThenGoOn = [this, axes, verb, goOn] {
        release(axes, [this, verb, goOn](const std::vector<std::string>& problems) {
            if (problems.empty()) {
                goOn();
            } else {
                askConfirmation(window_, tr("Not everything could be put back"), qt(join(problems, "\n\n")),
                                verb, goOn);
            }
        });
    };
    if (losses.empty()) {
        releaseThenGoOn();
    } else {
        askConfirmation(window_, tr("There is unsaved work"), qt(join(losses, "\n\n")), verb,
                        releaseThenGoOn);
    }
}

void Departure::release(const Machine::Axes& axes,
                        std::function<void(const std::vector<std::string>&)> done) {
    ++releasesUnderWay_;
    changed.notify();
    tasks_.run(releaseAll(axes), [this, done = std::move(done)](const std::vector<std::string>& problems) {
        --releasesUnderWay_;
        changed.notify();
        done(problems);
    });
}

}  // namespace servodesk::ui
