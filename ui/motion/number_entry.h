#pragma once

#include <optional>

#include <QCoreApplication>

#include "protocols/base/result.h"
#include "ui/fields/controls.h"

namespace servodesk::ui {

/// A number that is typed into a form. It sends nothing by itself: a button reads it.
class NumberEntry : public UnitEdit {
    Q_DECLARE_TR_FUNCTIONS(NumberEntry)

public:
    enum class Range { Any, NotZero, NotNegative, AboveZero };
    struct Spec {
        const char* name;  ///< the object name
        QString caption;
        QString unit;
        QString text;
        Range range = Range::AboveZero;
        bool isWhole = false;  ///< and within 32 bits
        QString ifEmpty;       ///< what an empty entry means; without it, a number is needed
    };

    explicit NumberEntry(Spec spec);

    /// A widget with the caption and this entry. Call it once.
    QWidget* makeRow(int digits = kEditorDigits);
    /// Absent if it is empty and may be. A refused entry turns red, and the error names it.
    Result<std::optional<double>> read();

private:
    Result<std::optional<double>> parse() const;

    Spec spec_;
};

/// Reads a form's entries one after the other, and keeps the first error.
class EntryReader {
public:
    /// Zero for an entry that is empty or refused.
    double operator()(NumberEntry* entry) { return optional(entry).value_or(0); }
    std::optional<double> optional(NumberEntry* entry);

    /// `value`, unless an entry was refused.
    template <class T>
    Result<T> give(T value) const {
        return error_ ? Result<T>(fail(*error_)) : Result<T>(std::move(value));
    }

private:
    std::optional<Error> error_;
};

/// A widget with `editor` at the right of its caption.
QWidget* makeCaptioned(const QString& caption, QWidget* editor, int digits = kEditorDigits);

}  // namespace servodesk::ui
