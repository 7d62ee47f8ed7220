#pragma once

#include "app/tuning/tuner.h"
#include "ui/reports/report.h"

namespace servodesk {
class MachineAxis;
}

namespace servodesk::ui {

/// What only the user knows. All of it is plain text.
struct ReportWords {
    QString machine;
    QString author;
    QString notes;
};

/// From the history and the values last read. `mover` and `drive` are the project's entries for the tuner's.
Report commissioningReport(const tuner::Tuner& tuner, const MachineAxis& mover, const MachineAxis& drive,
                           const ReportWords& words);

/// "Feed, axis 2"
QString nameOfTunedAxis(const MachineAxis& mover);

}  // namespace servodesk::ui
