#pragma once

#include "app/tuning/tuner.h"
#include "ui/widgets/form_dialog.h"

class QLineEdit;

namespace servodesk::ui {

class NumberEntry;

/// Says which of the drive's parameters are its gains. It must not outlive the tuner.
class BindingsDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(BindingsDialog)

public:
    BindingsDialog(tuner::Tuner& tuned, QWidget* parent);

protected:
    Result<> apply() override;

private:
    struct Row {
        tuner::Role role;
        QLineEdit* name;
        NumberEntry* scale;
    };

    tuner::Tuner& tuner_;
    std::vector<Row> rows_;
};

}  // namespace servodesk::ui
