#pragma once

#include <QCoreApplication>

#include "app/device/dictionary.h"

namespace servodesk::ui {

/// How the values of one parameter are shown and typed: a choice of a fieldbus drive with its code, bits in
/// hex with their names, and any plain count in hex if that is preferred.
class ValueFormat {
    Q_DECLARE_TR_FUNCTIONS(ValueFormat)

public:
    ValueFormat(const Dictionary& dictionary, ParameterRef parameter, bool prefersHex = false);

    QString text(const Value& value) const;
    QString textWithUnit(const Value& value) const;
    QString textOf(const Choice& choice) const;
    /// Without the unit. The type's name stands for all that the type holds. Empty for text, and for a live
    /// value without limits.
    QString range() const;

    /// Unrounded, and as parse() takes it.
    QString editText(const Value& value) const;
    Result<Value> parse(const QString& text) const;

private:
    QString hex(std::int64_t number) const;

    ParameterRef parameter_;
    bool isHex_;
    bool showsCodes_;
};

/// The entry of an enumeration that `value` stands for. Null if there is none.
const Choice* choiceFor(const Parameter& parameter, const Value& value);

}  // namespace servodesk::ui
