#include "ui/fields/field.h"

#include <algorithm>

#include <QBoxLayout>
#include <QPointer>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

ParameterRef describedParameter(const Device& device, const std::string& name) {
    const ParameterRef parameter = device.dictionary().find(name);
    return parameter ? parameter : std::make_shared<const Parameter>(Parameter{.name = name, .label = name});
}

}  // namespace

Field::Field(Device& device, const std::string& name)
    : DeviceView(device, {name}),
      parameter_(describedParameter(device, name)),
      column_(new QVBoxLayout(this)),
      mark_(new QLabel(this)),
      message_(new Remark) {
    setObjectName(qt(name) + "_field");
    mark_->setObjectName(qt(name) + "_mark");
    mark_->setFixedWidth(kMarkWidth);
    mark_->setAlignment(Qt::AlignCenter);
    message_->setObjectName(qt(name) + "_message");
    column_->setContentsMargins(0, 0, 0, 0);
    column_->setSpacing(1);
    column_->addWidget(message_);
}

void Field::addRow(QLayout* row) {
    column_->insertLayout(column_->count() - 1, row);
}

void Field::addMarkedRow(QHBoxLayout* row) {
    row->addWidget(mark_);
    addRow(row);
}

void Field::addHint(QWidget* hint) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, kMarkWidth + kGap / 2, 0);
    row->addStretch();
    row->addWidget(hint);
    addRow(row);
}

QString Field::captionOr(const QString& caption) const {
    return caption.isEmpty() ? qt(parameter_->label) : caption;
}

void Field::refresh() {
    if (const ParameterRef current = device().dictionary().find(name())) {
        parameter_ = current;
    }
    const Result<> usable = checkUsable(device(), name());
    setEnabled(usable.has_value());
    setToolTip(plainToolTip(toolTipText(usable)));
    // Taking control answers the complaint about Observe.
    if (!std::exchange(wasWritable_, isWritable()) && wasWritable_) {
        problem_.clear();
    }
    if (writesUnderWay_ == 0) {
        showValue(valueOf(name()));
    }
    showMessage();
    showMark();
}

void Field::hideEvent(QHideEvent* event) {
    problem_.clear();
    DeviceView::hideEvent(event);
}

bool Field::isStale() const {
    return device().reading(name()).quality == Quality::Stale;
}

bool Field::isWritable() const {
    return device().checkWritable(name()).has_value();
}

bool Field::admitsChange() {
    const Result<> writable = device().checkWritable(name());
    if (!writable) {
        showProblem(qt(writable.error().message));
    }
    return writable.has_value();
}

void Field::send(Value value) {
    showProblem({});
    onItsWay_ = value;
    ++writesUnderWay_;
    device().run(writeAndReadBack(device(), parameter_, std::move(value)),
                 [field = QPointer<Field>(this), &target = device()](const Result<>& result) {
                     // A failure must be seen even if the user has moved on to another page.
                     if (!result && !(field && field->isVisible())) {
                         target.notice.notify(Severity::Error, result.error().message);
                     }
                     if (field) {
                         field->finishWrite(result);
                     }
                 });
}

void Field::finishWrite(const Result<>& result) {
    if (--writesUnderWay_ == 0) {
        onItsWay_.reset();
    }
    refresh();
    if (!result) {
        showProblem(qt(result.error().message));
    }
}

void Field::showProblem(const QString& text) {
    problem_ = text;
    showMessage();
}

void Field::showMessage() {
    const std::optional<Value> value = valueOf(name());
    if (problem_.isEmpty() && value) {
        message_->say(qt(parameter_->cautionFor(*value)), Look::Warning);
    } else {
        message_->say(problem_, Look::Error);
    }
}

void Field::showMark() {
    const auto displaced = device().displacedSettings();
    const auto unstored = device().unstoredSettings();
    QString glyph;
    QString meaning;
    if (isStale() && isEnabled()) {
        glyph = "?";
        meaning = tr("Stale: this is the last value that could be read.");
    } else if (const auto own = displaced.find(name()); own != displaced.end()) {
        glyph = "◐";
        meaning = tr("Temporary: Stop or a test has replaced your value, %1.")
                      .arg(qt(parameter_->displayWithUnit(own->second)));
    } else if (std::ranges::find(unstored, name()) != unstored.end()) {
        glyph = "•";
        meaning = tr("Changed in RAM only: save to EEPROM to keep it.");
    }
    if (glyph != mark_->text()) {
        mark_->setText(glyph);
        setLook(mark_, Look::Warning);
    }
    mark_->setToolTip(plainToolTip(meaning));
    mark_->setAccessibleName(meaning);
}

QString Field::toolTipText(const Result<>& usable) const {
    QStringList lines{qt(parameter_->fullLabel()), qt(parameter_->help)};
    if (const std::string range = parameter_->rangeText();
        !range.empty() && parameter_->kind != ParameterKind::Live) {
        lines << tr("Range: %1").arg(qt(range));
    }
    if (parameter_->address) {
        lines << tr("Address: %1 (%2)")
                     .arg(qt(formatHex(*parameter_->address, 4)), qt(describe(parameter_->evidence)));
    }
    if (const std::optional<Value> stored = device().eepromValue(name())) {
        lines << tr("In EEPROM: %1").arg(qt(parameter_->displayWithUnit(*stored)));
    }
    if (!usable) {
        lines << qt(usable.error().message);
    } else if (parameter_->kind != ParameterKind::Live) {
        if (const Result<> writable = device().checkWritable(name()); !writable) {
            lines << qt(writable.error().message);
        }
    }
    lines.removeAll(QString());
    return lines.join(u'\n');
}

QString Field::inAxisUnit(const std::optional<Value>& value) const {
    const std::optional<double> increments = value ? toNumber(*value) : std::nullopt;
    if (!increments || device().axis() == nullptr || device().axis()->incrementsPerTurn() <= 0) {
        return {};
    }
    const PositionUnit& unit = device().positionUnit();
    const double amount = *increments / device().axis()->incrementsPerTurn() * unit.perTurn;
    return "= " + qt(formatRounded(amount, 4)) + " " + qt(unit.name);
}

}  // namespace servodesk::ui
