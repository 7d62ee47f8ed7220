#pragma once

#include "ui/motion/number_entry.h"
#include "ui/setup/card.h"
#include "ui/tuning/tuning_page.h"

namespace servodesk::ui {

/// Starting values for the current loop, from the winding's resistance and inductance.
class WindingForm : public Card {
    Q_DECLARE_TR_FUNCTIONS(WindingForm)

public:
    explicit WindingForm(TuningHost& host);
    void refresh();

private:
    void calculate();
    void showStart(const Result<tuner::Gains>& start, const tuning::Winding& winding);

    TuningHost& host_;
    NumberEntry* resistance_;
    NumberEntry* inductance_;
    Remark* result_;
    QPushButton* write_;
    tuner::Gains start_;
    /// An answer to an earlier question is dropped.
    int question_ = 0;
    TaskScope tasks_;
};

}  // namespace servodesk::ui
