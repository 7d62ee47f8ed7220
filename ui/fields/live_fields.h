#pragma once

#include "ui/fields/field.h"

namespace servodesk::ui {

class Lamp;

/// A value that is only shown.
class ReadoutField : public Field {
public:
    enum class Size { Normal, Large };

    ReadoutField(Device& device, const std::string& name, Size size = Size::Normal);

protected:
    void showValue(const std::optional<Value>& value) override;

private:
    QLabel* value_;
    QLabel* axisUnit_ = nullptr;
};

/// One bit of a live bit set, as a lamp named "NAME_KEY". A stale bit shows as unknown.
class BitLamp : public DeviceView {
public:
    BitLamp(Device& device, const std::string& name, const std::string& key, const QString& caption = {});

protected:
    void refresh() override;

private:
    std::string key_;
    Lamp* lamp_;
};

/// A captioned lamp for each bit of `name`, filled row by row.
QWidget* makeLampGrid(Device& device, const std::string& name, int columns);

}  // namespace servodesk::ui
