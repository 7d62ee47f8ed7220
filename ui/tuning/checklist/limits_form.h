#pragma once

#include "ui/motion/number_entry.h"
#include "ui/setup/card.h"
#include "ui/tuning/tuning_page.h"

namespace servodesk::ui {

/// What the user says about the machine. An entry counts from Enter, or from leaving it. Nothing here is
/// sent to the drive.
class LimitsForm : public Card {
    Q_DECLARE_TR_FUNCTIONS(LimitsForm)

public:
    explicit LimitsForm(TuningHost& host);
    void refresh();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    struct Number {
        NumberEntry* entry;
        std::function<std::optional<double>(const tuner::Setup&)> get;
    };

    template <class Member>
    NumberEntry* addNumber(NumberEntry::Spec spec, Member tuner::Setup::* member);
    /// False if it is refused.
    bool apply(const Result<tuner::Setup>& setup);

    TuningHost& host_;
    std::vector<Number> numbers_;
    NumberEntry* current_ = nullptr;
    NumberEntry* torqueConstant_ = nullptr;
    DeliberateCombo* canFall_;
    Remark* problem_;
};

}  // namespace servodesk::ui
