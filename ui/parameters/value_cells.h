#pragma once

#include <set>

#include "app/project/machine_axis.h"
#include "ui/parameters/value_format.h"

namespace servodesk::ui {

struct Cell {
    enum class Mark {
        None,
        Faint,
        Differs,
        Editable,  ///< here and now
        ReadOnly,  ///< by its nature
        Stale,
    };

    QString text;
    Mark mark = Mark::None;
    QString note;
    /// Changed in RAM, and not saved to EEPROM since.
    bool isUnstored = false;
};

/// What a parameter holds in the file, in RAM and in EEPROM, and whether it can be edited.
class ValueCells {
    Q_DECLARE_TR_FUNCTIONS(ValueCells)

public:
    /// The axis must have a device.
    explicit ValueCells(const MachineAxis& axis) : axis_(axis), device_(*axis.device()) { refresh(); }

    /// Call it when the device or one of its settings has changed.
    void refresh();
    void setPrefersHex(bool prefersHex) { prefersHex_ = prefersHex; }
    ValueFormat format(const ParameterRef& parameter) const {
        return {device_.dictionary(), parameter, prefersHex_};
    }

    Cell file(const ParameterRef& parameter) const;
    Cell ram(const ParameterRef& parameter) const;
    Cell eeprom(const ParameterRef& parameter) const;

    /// Why the device cannot even read it, and how to mend that, or empty.
    QString whyUnavailable(const Parameter& parameter) const;
    /// Why its RAM value cannot be edited here and now, or empty.
    QString whyReadOnly(const Parameter& parameter) const;

    /// From the file or EEPROM. True also while RAM has not been read, since only a row on show gets read.
    bool mayDiffer(const ParameterRef& parameter) const;
    /// False while the setting has not been read. One that Stop has replaced counts with the user's value.
    bool differsFrom(const Parameter& parameter, const Value& other) const;
    const std::set<std::string>& unstored() const { return unstored_; }

private:
    Cell heldAgainstRam(const ParameterRef& parameter, const Value& value) const;
    QString whyNoOrder(const Parameter& parameter) const;

    const MachineAxis& axis_;
    const Device& device_;
    bool prefersHex_ = false;
    std::set<std::string> unstored_;
    std::map<std::string, Value> displaced_;
};

}  // namespace servodesk::ui
