#pragma once

#include <QStringList>

#include "app/tuning/tuner.h"

namespace servodesk {
class MachineAxis;
}

namespace servodesk::ui {

/// The gains, the checklist's parameters, and any other setting that has changed since it was first read.
/// `drive` is the project's entry for Tuner::drive().
std::vector<std::string> reportedSettings(const tuner::Tuner& tuner, const MachineAxis& drive);

QStringList settingsHeadings();
/// A row for each of reportedSettings(), as last read.
std::vector<QStringList> settingsRows(const tuner::Tuner& tuner, const MachineAxis& drive);
/// What "before" means in those rows.
QString settingsFootnote();

}  // namespace servodesk::ui
