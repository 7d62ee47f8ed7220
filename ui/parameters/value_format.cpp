#include "ui/parameters/value_format.h"

#include <algorithm>

#include <QRegularExpression>

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

/// A number that the drive holds as it is shown, with no scale between.
bool isPlainCount(const Parameter& parameter) {
    return parameter.scale == 1.0 && !parameter.holdsDoubles && parameter.encoding == Encoding::Number;
}

}  // namespace

const Choice* choiceFor(const Parameter& parameter, const Value& value) {
    if (!parameter.isEnumeration()) {
        return nullptr;
    }
    if (const auto* code = std::get_if<std::int64_t>(&value)) {
        const auto found = std::ranges::find(parameter.choices, std::optional(*code), &Choice::code);
        return found == parameter.choices.end() ? nullptr : &*found;
    }
    return parameter.choice(toText(value));
}

ValueFormat::ValueFormat(const Dictionary& dictionary, ParameterRef parameter, bool prefersHex)
    : parameter_(std::move(parameter)),
      isHex_(prefersHex && isPlainCount(*parameter_)),
      showsCodes_(parameter_->subIndex.has_value() || dictionary.family() == "tgz") {}

QString ValueFormat::hex(std::int64_t number) const {
    const IntegerType pattern{parameter_->type.bits, false};
    return qt(formatHex(static_cast<std::uint64_t>(pattern.fromPattern(static_cast<std::uint64_t>(number))),
                        (pattern.bits + 3) / 4));
}

QString ValueFormat::textOf(const Choice& choice) const {
    if (!choice.code || !(showsCodes_ || isHex_)) {
        return qt(choice.label);
    }
    return (isHex_ ? hex(*choice.code) : QString::number(*choice.code)) + ": " + qt(choice.label);
}

QString ValueFormat::text(const Value& value) const {
    if (const Choice* choice = choiceFor(*parameter_, value)) {
        return textOf(*choice);
    }
    const auto* number = std::get_if<std::int64_t>(&value);
    QString usual = qt(parameter_->display(value));
    if (usual.isEmpty()) {
        return QStringLiteral("\"\"");
    }
    if (number != nullptr && parameter_->isBitSet && !usual.startsWith("0x")) {
        return *number == 0 ? hex(0) : hex(*number) + "  " + usual;
    }
    return number != nullptr && isHex_ && !parameter_->isBitSet ? hex(*number) : usual;
}

QString ValueFormat::textWithUnit(const Value& value) const {
    // A register that counts in steps, as in "× 0.1 %".
    const QStringList unit = qt(parameter_->unit).split(u' ');
    const double step = unit.size() == 3 && unit[0] == "×" && !isHex_ ? unit[1].toDouble() : 0;
    if (const std::optional<double> count = toNumber(value);
        count && step > 0 && parameter_->kind == ParameterKind::Live) {
        return qt(formatRounded(*count * step, 6)) + u' ' + unit[2];
    }
    return parameter_->unit.empty() ? text(value) : text(value) + u' ' + qt(parameter_->unit);
}

QString ValueFormat::range() const {
    if (parameter_->isEnumeration()) {
        return tr("%1 choices").arg(parameter_->choices.size());
    }
    const bool isText =
        parameter_->notation == Notation::Characters || parameter_->notation == Notation::Dotted;
    if (isText || (parameter_->kind == ParameterKind::Live && !parameter_->min && !parameter_->max)) {
        return {};
    }
    const bool isScaled = parameter_->scale.value_or(1) != 1 && !parameter_->joinsRegisters;
    if (!parameter_->min && !parameter_->max && !isScaled) {
        return qt(parameter_->typeName());
    }
    if (!isScaled && parameter_->min.has_value() != parameter_->max.has_value()) {
        return parameter_->min ? "≥ " + qt(formatNumber(*parameter_->min))
                               : "≤ " + qt(formatNumber(*parameter_->max));
    }
    const QString unit = u' ' + qt(parameter_->unit);
    QString range = qt(parameter_->rangeText());
    return range.endsWith(unit) ? range.chopped(unit.size()) : range;
}

QString ValueFormat::editText(const Value& value) const {
    const auto* number = std::get_if<std::int64_t>(&value);
    return number != nullptr && (isHex_ || parameter_->isBitSet) ? hex(*number)
                                                                 : qt(parameter_->editText(value));
}

Result<Value> ValueFormat::parse(const QString& text) const {
    if (!isHex_ && !parameter_->isBitSet) {
        return parameter_->parseEdited(text.toStdString());
    }
    const QString typed = text.trimmed();
    static const QRegularExpression kBareDigits("^[0-9][0-9a-fA-F]+$");
    if (isHex_ && kBareDigits.match(typed).hasMatch()) {
        const QString advice = tr("\"%1\" could be hex or decimal. Write 0x%1, or switch Hex off.");
        return fail(Cause::Invalid, advice.arg(typed).toStdString());
    }
    bool isPattern = typed.startsWith("0x", Qt::CaseInsensitive);
    const std::uint64_t pattern = isPattern ? typed.toULongLong(&isPattern, 16) : 0;
    const IntegerType& type = parameter_->type;
    // As it is shown: 0xFFFF is -1 in an i16.
    const bool fits = type.bits == 64 || pattern >> static_cast<unsigned>(type.bits) == 0;
    return parameter_->parse(isPattern && type.isSigned && fits ? std::to_string(type.fromPattern(pattern))
                                                                : typed.toStdString());
}

}  // namespace servodesk::ui
