#pragma once

#include <QCoreApplication>

#include "app/motion/motion_service.h"
#include "app/project/machine.h"

class QWidget;

namespace servodesk::ui {

/// The steps before devices are dropped: end our motion, ask about unsaved work, release control, and
/// say what could not be put back. `proceed` runs from the event loop, and not at all after Cancel.
class Departure {
    Q_DECLARE_TR_FUNCTIONS(Departure)

public:
    using Action = std::function<void()>;

    Departure(Machine& machine, const motion::MotionService& motion, QWidget* window)
        : machine_(machine), motion_(motion), window_(window) {}

    void fromProject(const QString& verb, Action proceed);
    /// `keepsEntry` if the axis's parameter sets outlive its device.
    void fromAxis(MachineAxis& axis, bool keepsEntry, Action proceed);
    /// Which leave the project, as the core leaves its bus.
    void fromAxes(const Machine::Axes& axes, Action proceed);
    /// With no questions. `proceed` is told what could not be put back.
    void force(std::function<void(const std::vector<std::string>& problems)> proceed);

    /// Control is being released, so the window should take no commands but Stop.
    bool isUnderWay() const { return releasesUnderWay_ > 0; }
    Signal<> changed;

    /// What the window's editors hold that would be lost with the project, a sentence each.
    std::function<std::vector<std::string>()> unsavedEdits;
    /// Calls `saved` once the project is in its file, and not if that fails or is cancelled.
    std::function<void(Action saved)> saveProject;
    /// Comes just before the `proceed` of fromProject().
    Signal<> leavingProject;
    /// Before any question. Whatever would start their next motion must end too.
    Signal<const Machine::Axes&> endingMotion;

private:
    /// With the servos that still hold a load although their axes are closed.
    std::vector<std::string> lossesOnLeavingBus(const Machine::Axes& axes) const;
    void askAboutProject(const std::vector<std::string>& edits, const QString& verb, const Action& proceed);
    void askThenRelease(const Machine::Axes& axes, const std::vector<std::string>& losses,
                        const QString& verb, Action proceed);
    void release(const Machine::Axes& axes, std::function<void(const std::vector<std::string>&)> done);

    Machine& machine_;
    const motion::MotionService& motion_;
    QWidget* window_;
    int releasesUnderWay_ = 0;
    bool isForced_ = false;
    TaskScope tasks_;
};

}  // namespace servodesk::ui
