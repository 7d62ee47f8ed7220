#include "ui/setup/motion_draft.h"

#include <cmath>

#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

MotionDraft MotionDraft::jog() {
    using enum Motion::Kind;
    return {
        .kinds = {Jog, Torque, Absolute, Relative, Incremental},
        .kind = Jog,
        .sizes = {{Jog, "60"}, {Torque, "0.3"}, {Absolute, ""}, {Relative, "65536"}, {Incremental, "65536"}},
        .texts = {{Part::Speed, "300"}, {Part::Ramp, ""}, {Part::Travel, "5"}}};
}

MotionDraft MotionDraft::jogInTurns(double incrementsPerTurn) {
    MotionDraft draft = jog();
    draft.incrementsPerTurn = incrementsPerTurn;
    draft.sizes[Motion::Kind::Relative] = draft.sizes[Motion::Kind::Incremental] = "1";
    return draft;
}

MotionDraft MotionDraft::step() {
    using enum Motion::Kind;
    return {.isStep = true,
            .kinds = {Torque, Speed, Absolute, Relative, Incremental},
            .kind = Speed,
            .sizes = {{Torque, "0.3"},
                      {Speed, "300"},
                      {Absolute, ""},
                      {Relative, "16384"},
                      {Incremental, "16384"}},
            .texts = {{Part::Speed, "600"},
                      {Part::Ramp, "2000"},
                      {Part::Duration, "0.25"},
                      {Part::Count, "1"},
                      {Part::Travel, "5"}}};
}

bool MotionDraft::isMove() const {
    return kind != Motion::Kind::Jog && kind != Motion::Kind::Torque && kind != Motion::Kind::Speed;
}

std::vector<MotionDraft::Part> MotionDraft::parts() const {
    std::vector<Part> used{Part::Size};
    if (isStep) {
        used.insert(used.end(), {Part::Duration, Part::Count});
    }
    if (isMove() || kind == Motion::Kind::Torque) {
        used.push_back(Part::Speed);
    }
    used.push_back(Part::Ramp);
    if (!isMove() && kind != Motion::Kind::Jog) {
        used.push_back(Part::Travel);
    }
    return used;
}

QString MotionDraft::kindLabel(Motion::Kind listed) const {
    switch (listed) {
        case Motion::Kind::Jog:
        case Motion::Kind::Speed: return tr("Speed");
        case Motion::Kind::Torque: return tr("Torque");
        case Motion::Kind::Absolute: return tr("Absolute move");
        case Motion::Kind::Relative: return tr("Relative move");
        case Motion::Kind::Incremental: return tr("Incremental move");
    }
    return {};
}

QString MotionDraft::label(Part part) const {
    switch (part) {
        case Part::Size:
            if (isMove()) {
                return kind == Motion::Kind::Absolute ? tr("Target") : tr("Distance");
            }
            return kind == Motion::Kind::Torque ? tr("Current") : tr("Speed");
        case Part::Speed: return isMove() ? tr("Speed") : tr("Speed limit");
        case Part::Ramp: return tr("Ramp");
        case Part::Duration: return isMove() ? tr("Pause") : tr("Duration");
        case Part::Count: return tr("Steps");
        case Part::Travel: return tr("Travel limit");
    }
    return {};
}

QString MotionDraft::unit(Part part) const {
    switch (part) {
        case Part::Size:
            if (isMove()) {
                return incrementsPerTurn > 0 ? tr("rev") : tr("inc");
            }
            return kind == Motion::Kind::Torque ? tr("A") : tr("rpm");
        case Part::Speed: return tr("rpm");
        case Part::Ramp: return tr("rev/s²");
        case Part::Duration: return tr("s");
        case Part::Count: return {};
        case Part::Travel: return tr("rev");
    }
    return {};
}

Result<> MotionDraft::fill(Motion& motion, Part part) const {
    constexpr double kMostSteps = 1e6;
    const std::string typed = (part == Part::Size ? sizes.at(kind) : texts.at(part)).toStdString();
    if (trimmed(typed).empty()) {
        return part == Part::Ramp ? Result<>() : fail(Cause::Invalid, tr("enter a number.").toStdString());
    }
    const bool isInTurns = isMove() && incrementsPerTurn > 0;
    const bool isWhole = part == Part::Count || (part == Part::Size && isMove() && !isInTurns);
    const Result<double> number =
        isWhole ? parseInteger(typed).map([](std::int64_t whole) { return static_cast<double>(whole); })
                : parseNumber(typed);
    if (!number) {
        return fail(number.error());
    }
    // To the axis, a speed or torque step of no duration is one without an end.
    const bool mayBeZeroOrLess = part == Part::Size ? !isHeld() : part == Part::Duration && isMove();
    if (*number <= 0 && !mayBeZeroOrLess) {
        return fail(Cause::Invalid, tr("it must be above zero.").toStdString());
    }
    if (part == Part::Count && *number > kMostSteps) {
        return fail(Cause::Invalid, tr("that is too many.").toStdString());
    }
    switch (part) {
        case Part::Size: motion.value = isInTurns ? std::round(*number * incrementsPerTurn) : *number; break;
        case Part::Speed: motion.speedRpm = *number; break;
        case Part::Ramp: motion.rampRevS2 = *number; break;
        case Part::Duration: motion.durationS = *number; break;
        case Part::Count: motion.steps = static_cast<int>(*number); break;
        case Part::Travel: motion.travelLimitTurns = *number; break;
    }
    return {};
}

tl::expected<Motion, MotionDraft::Problem> MotionDraft::motion() const {
    Motion motion{.kind = kind};
    for (const Part part : parts()) {
        if (const Result<> filled = fill(motion, part); !filled) {
            return tl::unexpected(Problem{part, label(part) + ": " + qt(filled.error().message)});
        }
    }
    return motion;
}

}  // namespace servodesk::ui
