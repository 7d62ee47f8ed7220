#include "ui/parameters/bits_dialog.h"

#include <algorithm>

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

BitsDialog::BitsDialog(Device& device, ParameterRef parameter, const QString& obstacle, Handler chosen,
                       QWidget* parent)
    : FormDialog(qt(parameter->fullLabel()), tr("Write"), parent),
      device_(device),
      parameter_(std::move(parameter)),
      format_(device.dictionary(), parameter_),
      chosen_(std::move(chosen)),
      sum_(new QLineEdit) {
    setObjectName("bitsDialog");
    sum_->setObjectName("ramEditor");
    sum_->setReadOnly(!obstacle.isEmpty());
    sum_->setPlaceholderText(tr("not read"));
    form().addRow(tr("&Value"), sum_);
    form().addRow(makeBoxes(obstacle.isEmpty()));
    if (!obstacle.isEmpty()) {
        form().addRow(wrappedLabel(obstacle, Look::Muted));
        findChild<QPushButton*>("confirm")->setEnabled(false);
        findChild<QPushButton*>("cancel")->setText(tr("Close"));
    }
    connect(sum_, &QLineEdit::textEdited, this, [this](const QString& text) {
        isEdited_ = true;
        if (const Result<Value> value = format_.parse(text)) {
            showBits(*value);
        }
    });
    subscriptions_ = {device.watchBriskly({parameter_->name}),
                      device.readingChanged.connect([this](const std::string& name) {
                          if (name == parameter_->name && !isEdited_) {
                              showReading();
                          }
                      })};
    showReading();
    sum_->setFocus();
}

QLayout* BitsDialog::makeBoxes(bool isEditable) {
    const int bits = parameter_->type.bits;
    const int rows = bits <= 16 ? 8 : 16;
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(kGap / 2);
    grid->setHorizontalSpacing(2 * kGap);
    for (int bit = 0; bit < bits; ++bit) {
        const auto named =
            std::ranges::find(parameter_->choices, std::optional<std::int64_t>(bit), &Choice::code);
        const bool hasName = named != parameter_->choices.end();
        auto* box = new QCheckBox(QString::number(bit) +
                                  (hasName ? "  " + qt(named->label).replace(u'&', "&&") : ""));
        box->setObjectName("bit" + QString::number(bit));
        box->setToolTip(plainToolTip(hasName ? qt(named->help) : QString()));
        box->setEnabled(isEditable);
        connect(box, &QCheckBox::clicked, this, [this] { sumBoxes(); });
        grid->addWidget(box, bit % rows, bit / rows);
        boxes_.push_back(box);
    }
    return grid;
}

void BitsDialog::showReading() {
    base_ = device_.reading(parameter_->name);
    if (base_.quality == Quality::Good) {
        sum_->setText(format_.editText(base_.value));
        sum_->selectAll();
        showBits(base_.value);
    } else {
        sum_->clear();
        showBits(std::int64_t{0});
    }
}

void BitsDialog::showBits(const Value& value) {
    const auto pattern = static_cast<std::uint64_t>(parameter_->toRaw(value).value_or(0));
    for (std::size_t bit = 0; bit < boxes_.size(); ++bit) {
        boxes_[bit]->setChecked((pattern >> bit & 1U) != 0);
    }
}

void BitsDialog::sumBoxes() {
    std::uint64_t pattern = 0;
    for (std::size_t bit = 0; bit < boxes_.size(); ++bit) {
        pattern |= boxes_[bit]->isChecked() ? std::uint64_t{1} << bit : 0;
    }
    isEdited_ = true;
    sum_->setText(format_.editText(parameter_->type.fromPattern(pattern)));
}

Result<> BitsDialog::apply() {
    const Reading now = device_.reading(parameter_->name);
    const bool canBeRead = parameter_->kind != ParameterKind::Command && !parameter_->isWriteOnly &&
                           device_.state() != Device::State::Offline;
    if (canBeRead &&
        (now.quality != Quality::Good || base_.quality != Quality::Good || now.value != base_.value)) {
        isEdited_ = false;
        showReading();
        const QString reason =
            now.quality == Quality::Good
                ? tr("The drive's bits have changed meanwhile. These are the present ones.")
                : tr("The other bits have not been read.");
        return fail(Cause::Refused, reason.toStdString());
    }
    return format_.parse(sum_->text()).map(chosen_);
}

}  // namespace servodesk::ui
