#include "ui/fields/parameter_field.h"

#include "ui/fields/choice_fields.h"
#include "ui/fields/live_fields.h"
#include "ui/fields/number_field.h"

namespace servodesk::ui {
namespace {

QWidget* fieldFor(Device& device, const std::string& name) {
    constexpr int kBitColumns = 4;
    const ParameterRef parameter = device.dictionary().find(name);
    const bool isLive = !parameter || parameter->kind == ParameterKind::Live;
    if (parameter && parameter->isBitSet) {
        return isLive ? makeLampGrid(device, name, kBitColumns) : new BitsField(device, name, kBitColumns);
    }
    if (isLive) {
        return new ReadoutField(device, name);
    }
    if (SwitchField::suits(*parameter)) {
        return new SwitchField(device, name);
    }
    if (parameter->isEnumeration()) {
        return new ChoiceField(device, name);
    }
    return new NumberField(device, name);
}

}  // namespace

QWidget* makeParameterField(Device& device, const std::string& name, QWidget* parent) {
    QWidget* field = fieldFor(device, name);
    field->setParent(parent);
    return field;
}

}  // namespace servodesk::ui
