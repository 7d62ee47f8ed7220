#pragma once

#include "ui/fields/field.h"

namespace servodesk::ui {

/// A number that is sent by Enter alone. Esc or leaving the field drops what was typed.
class NumberField : public Field {
    Q_DECLARE_TR_FUNCTIONS(NumberField)

public:
    NumberField(Device& device, const std::string& name, const QString& caption = {},
                int digits = kEditorDigits);

protected:
    void showValue(const std::optional<Value>& value) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void commit();
    void revert();
    Result<Value> typedValue() const;
    QString reciprocalText(const std::optional<Value>& value) const;
    void showOtherUnit(const std::optional<Value>& value);

    UnitEdit* edit_;
    QLabel* axisUnit_ = nullptr;
    LinkButton* otherUnit_ = nullptr;
    bool edited_ = false;
    bool entersReciprocal_ = false;
};

}  // namespace servodesk::ui
