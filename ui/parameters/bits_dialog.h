#pragma once

#include "app/device/device.h"
#include "ui/parameters/value_format.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QLineEdit;

namespace servodesk::ui {

/// A check box for each bit, and their sum in hex. Nothing is sent before Write, and then all bits at once.
class BitsDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(BitsDialog)

public:
    using Handler = std::function<void(const Value&)>;

    /// With an `obstacle` it only shows the bits, live.
    BitsDialog(Device& device, ParameterRef parameter, const QString& obstacle, Handler chosen,
               QWidget* parent);

private:
    Result<> apply() override;
    QLayout* makeBoxes(bool isEditable);
    void showReading();
    void showBits(const Value& value);
    void sumBoxes();

    Device& device_;
    ParameterRef parameter_;
    ValueFormat format_;
    Handler chosen_;
    QLineEdit* sum_;
    std::vector<QCheckBox*> boxes_;
    /// What the user's changes build on.
    Reading base_;
    bool isEdited_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
