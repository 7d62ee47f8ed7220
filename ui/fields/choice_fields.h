#pragma once

#include "ui/fields/field.h"

namespace servodesk::ui {

/// An enumeration. A choice without a code is listed but disabled.
class ChoiceField : public Field {
public:
    ChoiceField(Device& device, const std::string& name, const QString& caption = {},
                int digits = kEditorDigits);

protected:
    void showValue(const std::optional<Value>& value) override;

private:
    void choose(int index);
    void showWhichAreAvailable();

    DeliberateCombo* combo_;
};

/// An enumeration of "off" and "on".
class SwitchField : public Field {
public:
    SwitchField(Device& device, const std::string& name, const QString& caption = {});
    static bool suits(const Parameter& parameter);

protected:
    void showValue(const std::optional<Value>& value) override;

private:
    RequestBox* box_;
};

/// A writable bit set: a check box for each bit, named "NAME_KEY".
class BitsField : public Field {
    Q_DECLARE_TR_FUNCTIONS(BitsField)

public:
    BitsField(Device& device, const std::string& name, int columns);
    /// Disables one bit for `reason`, or frees it again if that is empty.
    void lockBit(const std::string& key, const QString& reason);

protected:
    void showValue(const std::optional<Value>& value) override;

private:
    void request(const std::string& key, bool on);

    std::map<std::string, RequestBox*> boxes_;
    std::map<std::string, QString> locks_;
};

}  // namespace servodesk::ui
