#include "ui/parameters/value_cells.h"

#include <algorithm>
#include <array>

#include "ui/qt_text.h"

namespace servodesk::ui {

void ValueCells::refresh() {
    const std::vector<std::string> names = device_.unstoredSettings();
    unstored_ = {names.begin(), names.end()};
    displaced_ = device_.displacedSettings();
}

QString ValueCells::whyUnavailable(const Parameter& parameter) const {
    if (axis_.isDescription()) {
        return {};
    }
    if (!parameter.address && axis_.isDrive() && device_.dictionary().family() == "tgz") {
        return tr("The address of %1 is not public. Load the drive's own register list, which its maker "
                  "supplies, under Dictionary.")
            .arg(qt(parameter.fullLabel()));
    }
    return reasonOf(device_.checkAvailable(parameter.name));
}

QString ValueCells::whyNoOrder(const Parameter& parameter) const {
    const std::vector<Axis*> axes = device_.axes();
    if (device_.dictionary().family() == "tga") {
        return tr(
            "Set-points and commands can start motion, so they are sent from the toolbar and the "
            "Testing page only.");
    }
    if (parameter.kind == ParameterKind::Command && !axes.empty()) {
        return tr(
            "Commands can start motion, so they are sent from the toolbar and the drive's own "
            "workspace only.");
    }
    for (std::size_t number = 1; number <= axes.size(); ++number) {
        const AxisStatus status = axes[number - 1]->status();
        const bool isConcerned = parameter.axis == 0 || parameter.axis == number;
        if (isConcerned && (status.enabled || !status.known)) {
            return tr(
                "A set-point can start motion, so it is edited here only while the power stage is off.");
        }
    }
    return {};
}

QString ValueCells::whyReadOnly(const Parameter& parameter) const {
    if (axis_.isDescription()) {
        return tr("A description is only shown. Connect the drive to change its values.");
    }
    const bool isOrder = !parameter.isRegister && (parameter.kind == ParameterKind::Setpoint ||
                                                   parameter.kind == ParameterKind::Command);
    return firstReason({whyUnavailable(parameter), isOrder ? whyNoOrder(parameter) : QString(),
                        reasonOf(device_.checkWritable(parameter.name))});
}

bool ValueCells::mayDiffer(const ParameterRef& parameter) const {
    if (parameter->kind != ParameterKind::Setting || !device_.checkAvailable(parameter->name)) {
        return false;
    }
    const bool isUnread = device_.reading(parameter->name).quality == Quality::Unknown;
    return std::ranges::any_of(std::array{file(parameter), eeprom(parameter)}, [isUnread](const Cell& other) {
        return other.mark == Cell::Mark::Differs || (isUnread && other.mark == Cell::Mark::None);
    });
}

bool ValueCells::differsFrom(const Parameter& parameter, const Value& other) const {
    const Reading reading = device_.reading(parameter.name);
    const auto own = displaced_.find(parameter.name);
    return reading.quality != Quality::Unknown &&
           !parameter.storesAlike(own == displaced_.end() ? reading.value : own->second, other);
}

Cell ValueCells::heldAgainstRam(const ParameterRef& parameter, const Value& value) const {
    const Reading reading = device_.reading(parameter->name);
    const ValueFormat shown = format(parameter);
    if (reading.quality == Quality::Unknown || parameter->storesAlike(value, reading.value)) {
        return {shown.text(value)};
    }
    return {"≠ " + shown.text(value), Cell::Mark::Differs,
            tr("RAM holds %1.").arg(shown.textWithUnit(reading.value))};
}

Cell ValueCells::file(const ParameterRef& parameter) const {
    const std::optional<NamedParameterSet>& comparison = axis_.comparison();
    if (!comparison || parameter->kind != ParameterKind::Setting) {
        return {{}, Cell::Mark::Faint};
    }
    const ParameterSet& set = comparison->parameters;
    const auto value = set.values.find(parameter->name);
    if (value == set.values.end()) {
        return {"–", Cell::Mark::Faint, tr("The file has no value for this setting.")};
    }
    if (const std::string unit = set.unitOf(parameter->name, parameter->unit); unit != parameter->unit) {
        return {"≠ " + qt(toText(value->second) + " " + unit), Cell::Mark::Differs,
                tr("The file gives this value in another unit.")};
    }
    return heldAgainstRam(parameter, value->second);
}

Cell ValueCells::ram(const ParameterRef& parameter) const {
    if (const QString reason = whyUnavailable(*parameter); !reason.isEmpty()) {
        return {axis_.isOffline()    ? "–"
                : parameter->address ? tr("absent")
                                     : tr("no address"),
                Cell::Mark::Faint, reason};
    }
    const QString obstacle = whyReadOnly(*parameter);
    const Cell::Mark usual = obstacle.isEmpty()                       ? Cell::Mark::Editable
                             : parameter->kind == ParameterKind::Live ? Cell::Mark::ReadOnly
                                                                      : Cell::Mark::None;
    const Reading reading = device_.reading(parameter->name);
    if (reading.quality == Quality::Unknown &&
        (parameter->kind == ParameterKind::Command || parameter->isWriteOnly)) {
        return {parameter->isWriteOnly ? tr("write-only") : tr("command"),
                obstacle.isEmpty() ? Cell::Mark::Editable : Cell::Mark::Faint, obstacle};
    }
    if (reading.quality == Quality::Unknown) {
        return {"–", usual == Cell::Mark::None ? Cell::Mark::Faint : usual, obstacle};
    }
    const ValueFormat shown = format(parameter);
    const QString text = shown.text(reading.value);
    const bool isUnstored = unstored_.contains(parameter->name);
    if (reading.quality == Quality::Stale) {
        return {tr("%1 (stale)").arg(text), Cell::Mark::Stale, tr("The last value that could be read."),
                isUnstored};
    }
    if (const auto own = displaced_.find(parameter->name); own != displaced_.end()) {
        return {tr("%1 (for now)").arg(text), Cell::Mark::Differs,
                tr("Stop or a test has replaced your own value, %1.").arg(shown.textWithUnit(own->second)),
                isUnstored};
    }
    return {text, usual, isUnstored ? tr("Changed in RAM, and not saved to EEPROM since.") : obstacle,
            isUnstored};
}

Cell ValueCells::eeprom(const ParameterRef& parameter) const {
    if (parameter->kind != ParameterKind::Setting || axis_.isOffline()) {
        return {{}, Cell::Mark::Faint};
    }
    if (const std::optional<Value> stored = device_.eepromValue(parameter->name)) {
        return heldAgainstRam(parameter, *stored);
    }
    if (unstored_.contains(parameter->name)) {
        return {tr("not saved"), Cell::Mark::Differs, tr("Changed in RAM, and not saved to EEPROM since.")};
    }
    return {"–", Cell::Mark::Faint, tr("Known only after a save to EEPROM or a read from it.")};
}

}  // namespace servodesk::ui
