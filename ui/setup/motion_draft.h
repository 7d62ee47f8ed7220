#pragma once

#include <map>
#include <memory>

#include <QCoreApplication>

#include "app/device/axis.h"

namespace servodesk::ui {

/// A test motion as typed so far.
struct MotionDraft {
    Q_DECLARE_TR_FUNCTIONS(MotionDraft)

public:
    enum class Part { Size, Speed, Ramp, Duration, Count, Travel };

    static MotionDraft jog();
    static MotionDraft jogInTurns(double incrementsPerTurn);
    static MotionDraft step();

    /// The parts that mean something for the present kind.
    std::vector<Part> parts() const;
    QString kindLabel(Motion::Kind listed) const;
    QString label(Part part) const;
    QString unit(Part part) const;
    QString& text(Part part) { return part == Part::Size ? sizes[kind] : texts[part]; }
    /// It lasts for as long as a button is held, and the button gives its direction.
    bool isHeld() const { return !isStep && (kind == Motion::Kind::Jog || kind == Motion::Kind::Torque); }

    struct Problem {
        Part part;
        QString message;
    };
    /// Refuses text that is no number. The ranges are for Axis::plan() to judge.
    tl::expected<Motion, Problem> motion() const;

    bool isStep = false;
    /// Unless it is zero, moves are typed in turns.
    double incrementsPerTurn = 0;
    std::vector<Motion::Kind> kinds;
    Motion::Kind kind = Motion::Kind::Jog;
    /// One for each kind, so that 300 rpm never turns into 300 A.
    std::map<Motion::Kind, QString> sizes;
    std::map<Part, QString> texts;

private:
    bool isMove() const;
    Result<> fill(Motion& motion, Part part) const;
};

}  // namespace servodesk::ui
