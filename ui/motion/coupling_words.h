#pragma once

#include <QCoreApplication>

#include "ui/motion/core_axes.h"

namespace servodesk::ui {

/// A coupling, for people.
class CouplingWords {
    Q_DECLARE_TR_FUNCTIONS(CouplingWords)

public:
    /// Of a coupled axis: "Gear 1 : 2 to Feed".
    static QString source(const Machine& machine, const motion::ServoState& state);
    /// The ratio as far as the clutch has closed.
    static QString liveRatio(const motion::ServoState& state);
    /// What `coupling` will do to `slave`, in the axes' own units. Its master must be open.
    static QString effect(const Machine& machine, const MachineAxis& slave, const motion::Coupling& coupling);
};

}  // namespace servodesk::ui
