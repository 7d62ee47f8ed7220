#include "ui/fields/live_fields.h"

#include <QGridLayout>
#include <QHBoxLayout>

#include "ui/qt_text.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {
namespace {

Lamp::State litState(const std::string& key) {
    if (key == "fault") {
        return Lamp::State::Fault;
    }
    return key.starts_with("limit_") ? Lamp::State::Warning : Lamp::State::On;
}

}  // namespace

ReadoutField::ReadoutField(Device& device, const std::string& name, Size size)
    : Field(device, name), value_(plainLabel({}, size == Size::Large ? Look::Readout : Look::Plain)) {
    value_->setObjectName(qt(name));
    value_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // The layout must not follow a number's changing width.
    value_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    value_->ensurePolished();
    value_->setMinimumWidth(value_->fontMetrics().horizontalAdvance(
        (parameter().isPosition ? "-2147483648 " : "-0000.0 ") + qt(parameter().unit)));
    QHBoxLayout* row = captionedRow(plainLabel(captionOr({}), Look::Muted), value_);
    row->setStretch(0, 0);
    row->setStretch(1, 1);
    addMarkedRow(row);
    if (parameter().isPosition && device.axis() != nullptr) {
        axisUnit_ = plainLabel({}, Look::Muted);
        axisUnit_->setObjectName(qt(name) + "_unit");
        addHint(axisUnit_);
    }
}

void ReadoutField::showValue(const std::optional<Value>& value) {
    value_->setText(value ? qt(parameter().displayWithUnit(*value)) : unknownValueText());
    value_->setEnabled(!isStale());
    if (axisUnit_ != nullptr) {
        axisUnit_->setText(inAxisUnit(value));
        axisUnit_->setEnabled(!isStale());
    }
}

BitLamp::BitLamp(Device& device, const std::string& name, const std::string& key, const QString& caption)
    : DeviceView(device, {name}), key_(key), lamp_(new Lamp(caption)) {
    lamp_->setObjectName(qt(name + "_" + key));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(lamp_, 0, Qt::AlignLeft);
}

void BitLamp::refresh() {
    const std::string& name = names().front();
    const ParameterRef parameter = device().dictionary().find(name);
    const Result<> available = device().checkAvailable(name, key_);
    const Reading reading = device().reading(name);
    setEnabled(available.has_value());
    setToolTip(available ? QString() : plainToolTip(qt(available.error().message)));
    if (!parameter || !available || reading.quality != Quality::Good) {
        lamp_->setState(Lamp::State::Unknown);
    } else {
        lamp_->setState(parameter->hasBit(reading.value, key_) ? litState(key_) : Lamp::State::Off);
    }
}

QWidget* makeLampGrid(Device& device, const std::string& name, int columns) {
    auto* lamps = new QWidget;
    lamps->setObjectName(qt(name));
    auto* grid = new QGridLayout(lamps);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(kGap / 2);
    if (const ParameterRef parameter = device.dictionary().find(name)) {
        int index = 0;
        for (const Choice& bit : parameter->choices) {
            grid->addWidget(new BitLamp(device, name, bit.key, qt(bit.label)), index / columns,
                            index % columns);
            ++index;
        }
    }
    return lamps;
}

}  // namespace servodesk::ui
