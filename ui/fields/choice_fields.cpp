#include "ui/fields/choice_fields.h"

#include <QAbstractItemView>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QStandardItemModel>

#include "ui/qt_text.h"

namespace servodesk::ui {

ChoiceField::ChoiceField(Device& device, const std::string& name, const QString& caption, int digits)
    : Field(device, name), combo_(new DeliberateCombo) {
    combo_->setObjectName(qt(name));
    combo_->setPlaceholderText(unknownValueText());
    combo_->mayOpen = [this] { return admitsChange(); };
    for (const Choice& choice : parameter().choices) {
        combo_->addItem(qt(choice.label), qt(choice.key));
    }
    setEditorSize(combo_, digits);
    addMarkedRow(captionedRow(plainLabel(captionOr(caption)), combo_));
    connect(combo_, &QComboBox::activated, this, [this](int index) { choose(index); });
}

void ChoiceField::showValue(const std::optional<Value>& value) {
    // Polling must not move the highlight under a user who is choosing.
    if (combo_->view()->isVisible()) {
        return;
    }
    showWhichAreAvailable();
    // A code that the dictionary has no name for is shown in place of a choice.
    combo_->setPlaceholderText(value ? qt(parameter().display(*value)) : unknownValueText());
    combo_->setCurrentIndex(combo_->findData(qt(choiceOf(name()))));
}

void ChoiceField::showWhichAreAvailable() {
    const auto* model = qobject_cast<QStandardItemModel*>(combo_->model());
    for (int row = 0; row < combo_->count(); ++row) {
        const std::string key = combo_->itemData(row).toString().toStdString();
        const Choice* choice = parameter().choice(key);
        const Result<> available = device().checkAvailable(name(), key);
        const std::string help = choice != nullptr ? choice->help : std::string();
        model->item(row)->setEnabled(available.has_value());
        model->item(row)->setToolTip(plainToolTip(qt(available ? help : available.error().message)));
    }
}

void ChoiceField::choose(int index) {
    send(combo_->itemData(index).toString().toStdString());
}

SwitchField::SwitchField(Device& device, const std::string& name, const QString& caption)
    : Field(device, name), box_(new RequestBox(captionOr(caption), [this](bool on) {
          if (admitsChange()) {
              send(std::string(on ? "on" : "off"));
          }
      })) {
    box_->setObjectName(qt(name));
    auto* row = new QHBoxLayout;
    row->setSpacing(kGap / 2);
    row->addWidget(box_);
    row->addStretch();
    addMarkedRow(row);
}

bool SwitchField::suits(const Parameter& parameter) {
    return parameter.isEnumeration() && parameter.choices.size() == 2 && parameter.choice("off") != nullptr &&
           parameter.choice("on") != nullptr;
}

void SwitchField::showValue(const std::optional<Value>& /*value*/) {
    const std::string key = choiceOf(name());
    box_->showState(key.empty() ? std::nullopt : std::optional(key == "on"));
}

BitsField::BitsField(Device& device, const std::string& name, int columns) : Field(device, name) {
    auto* grid = new QGridLayout;
    grid->setSpacing(kGap / 2);
    int index = 0;
    for (const Choice& bit : parameter().choices) {
        auto* box = new RequestBox(qt(bit.label), [this, key = bit.key](bool on) { request(key, on); });
        box->setObjectName(qt(name + "_" + bit.key));
        grid->addWidget(box, index / columns, index % columns);
        boxes_[bit.key] = box;
        ++index;
    }
    auto* row = new QHBoxLayout;
    row->addLayout(grid, 1);
    addMarkedRow(row);
}

void BitsField::lockBit(const std::string& key, const QString& reason) {
    if (std::exchange(locks_[key], reason) != reason) {
        refresh();
    }
}

void BitsField::showValue(const std::optional<Value>& value) {
    for (const auto& [key, box] : boxes_) {
        const Result<> available = device().checkAvailable(name(), key);
        const QString reason = available ? locks_[key] : qt(available.error().message);
        box->setEnabled(reason.isEmpty());
        box->setToolTip(plainToolTip(reason));
        box->showState(value && available ? std::optional(parameter().hasBit(*value, key)) : std::nullopt);
    }
}

void BitsField::request(const std::string& key, bool on) {
    if (!admitsChange()) {
        return;
    }
    // A second click builds on the first, even before that has been read back.
    const std::optional<Value> base = valueOnItsWay() ? valueOnItsWay() : valueOf(name());
    const std::int64_t* pattern = base ? std::get_if<std::int64_t>(&*base) : nullptr;
    const Choice* bit = parameter().choice(key);
    if (pattern == nullptr || isStale() || bit == nullptr || !bit->code) {
        showProblem(tr("The other bits have not been read yet."));
        return;
    }
    const std::uint64_t mask = std::uint64_t{1} << static_cast<unsigned>(*bit->code);
    const auto bits = static_cast<std::uint64_t>(*pattern);
    send(parameter().type.fromPattern(on ? bits | mask : bits & ~mask));
}

}  // namespace servodesk::ui
