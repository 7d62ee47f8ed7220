#pragma once

#include <QCoreApplication>

#include "ui/tuning/tuning_page.h"

class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QLabel;
class QTableWidget;

namespace servodesk::ui {

class Card;
class NumberEntry;
class Remark;
class TrialsCard;

/// Runs Autotune, and shows the proposals that the runs in use give, the filter test and the trials.
class AutotunePage : public TuningPage {
    Q_DECLARE_TR_FUNCTIONS(AutotunePage)

public:
    explicit AutotunePage(TuningHost& host);

private:
    /// All that the proposals depend on.
    struct Grounds {
        std::vector<int> usedRuns;
        tuner::Gains gains;
        std::optional<bool> filterActs;
        std::vector<tuner::Binding> bindings;
        tuner::Method method = tuner::Method::None;

        bool operator==(const Grounds&) const = default;
    };

    Card* makeTuningCard();
    void addFilterTest(Card& card);
    void refresh() override;
    void refreshHistory() override;
    Grounds presentGrounds() const;
    void askForProposals();
    void showProposals();
    void showFilter();
    tuning::Stiffness stiffness() const;
    Result<tuner::Procedure> proposalTrial() const;
    Result<tuner::Procedure> filterTest() const;

    QLabel* method_;
    QComboBox* stiffness_;
    QCheckBox* addsToEarlier_;
    QPushButton* bind_ = nullptr;
    QTableWidget* table_;
    Remark* aboutProposals_;
    QPushButton* tryProposal_ = nullptr;
    QWidget* filterPart_;
    Remark* aboutFilter_;
    QHBoxLayout* filterRow_ = nullptr;
    std::map<std::string, NumberEntry*> filterEntries_;
    tuner::Gains suggestedFilter_;
    QPushButton* testFilter_ = nullptr;
    QPushButton* tryNotch_ = nullptr;
    TrialsCard* trials_;

    std::optional<Grounds> grounds_;
    Result<tuner::Proposals> proposals_;
};

}  // namespace servodesk::ui
