#include "ui/motion/number_entry.h"

#include <cmath>
#include <limits>

#include <QBoxLayout>

#include "app/files/numbers.h"

namespace servodesk::ui {

NumberEntry::NumberEntry(Spec spec) : spec_(std::move(spec)) {
    setObjectName(spec_.name);
    setAccessibleName(spec_.caption);
    setUnit(spec_.unit);
    setText(spec_.text);
    setPlaceholderText(spec_.ifEmpty);
}

QWidget* NumberEntry::makeRow(int digits) {
    return makeCaptioned(spec_.caption, this, digits);
}

Result<std::optional<double>> NumberEntry::read() {
    const Result<std::optional<double>> number = parse();
    setState(number ? Look::Plain : Look::Error);
    return number.map_error([this](const Error& error) {
        return Error{error.cause, spec_.caption.toStdString() + ": " + error.message};
    });
}

Result<std::optional<double>> NumberEntry::parse() const {
    const auto refuse = [](const QString& reason) { return fail(Cause::Invalid, reason.toStdString()); };
    const std::string typed = text().trimmed().toStdString();
    if (typed.empty()) {
        if (spec_.ifEmpty.isEmpty()) {
            return refuse(tr("enter a number."));
        }
        return std::optional<double>();
    }
    const Result<double> number =
        spec_.isWhole ? parseInteger(typed).map([](std::int64_t whole) { return static_cast<double>(whole); })
                      : parseNumber(typed);
    if (!number) {
        return fail(number.error());
    }
    if (spec_.range == Range::AboveZero && *number <= 0) {
        return refuse(tr("it must be above zero."));
    }
    if (spec_.range == Range::NotZero && *number == 0) {
        return refuse(tr("it must not be zero."));
    }
    if (spec_.range == Range::NotNegative && *number < 0) {
        return refuse(tr("it must not be negative."));
    }
    if (spec_.isWhole && std::abs(*number) > std::numeric_limits<std::int32_t>::max()) {
        return refuse(tr("it does not fit 32 bits."));
    }
    return std::optional(*number);
}

std::optional<double> EntryReader::optional(NumberEntry* entry) {
    const Result<std::optional<double>> number = entry->read();
    if (!number && !error_) {
        error_ = number.error();
    }
    return number.value_or(std::nullopt);
}

QWidget* makeCaptioned(const QString& caption, QWidget* editor, int digits) {
    setEditorSize(editor, digits);
    auto* row = new QWidget;
    row->setLayout(captionedRow(plainLabel(caption), editor));
    return row;
}

}  // namespace servodesk::ui
