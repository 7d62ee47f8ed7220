#include "ui/tuning/autotune/autotune_page.h"

#include <QHeaderView>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/fields/table.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/autotune/trials_card.h"
#include "ui/tuning/bindings_dialog.h"
#include "ui/tuning/response/figure_table.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

constexpr int kFirstProposalColumn = 2;

tuner::Gains filterPartOf(const tuner::GainRegisters& registers, tuner::Gains gains) {
    std::erase_if(gains, [&registers](const auto& each) {
        const tuner::GainRegister* held = registers.find(each.first);
        return held == nullptr || !tuner::isFilter(held->role);
    });
    return gains;
}

/// The advised notch, the filter that is set, or one that is strong enough to show in a measurement.
tuner::Gains filterWorthTesting(const tuner::Tuner& tuner, const Result<tuner::Proposals>& proposals) {
    constexpr double kClearFilterS = 0.0015;
    constexpr double kClearFilterShare = 0.7;
    const tuner::GainRegisters& registers = tuner.registers();
    if (proposals && proposals->withNotch) {
        return filterPartOf(registers, *proposals->withNotch);
    }
    tuning::LoopGains physical = registers.toPhysical(tuner.gains());
    if (physical.filterShare == 0) {
        physical.filterS = kClearFilterS;
        physical.filterShare = kClearFilterShare;
    }
    return filterPartOf(registers, registers.fromPhysical(physical, tuner.gains()));
}

/// A caption, the drive's own value, and those of the proposals if there are any.
std::vector<QStringList> proposalRows(const tuner::Tuner& tuner, const tuner::Gains& own,
                                      const Result<tuner::Proposals>& proposals) {
    std::vector<QStringList> rows;
    for (const tuner::GainRegister& held : tuner.registers().all()) {
        if (tuner::loopOf(held.role) == tuner::Loop::Current || held.role > tuner::Role::PositionGain) {
            continue;
        }
        const Parameter& parameter = *held.parameter;
        const auto number = [&parameter](const tuner::Gains& gains) {
            const auto found = gains.find(parameter.name);
            return found == gains.end() ? "–"
                                        : qt(parameter.display(tuner::valueFor(parameter, found->second)));
        };
        rows.push_back(
            {qt(parameter.label + (parameter.unit.empty() ? "" : " [" + parameter.unit + "]")), number(own)});
        for (std::size_t index = 0; proposals && index < proposals->byStiffness.size(); ++index) {
            rows.back() << number(proposals->byStiffness.at(index).gains);
        }
    }
    const Result<tuner::Prediction> present = tuner.predict(own);
    if (present && proposals) {
        const double highestHz = present->basis->found.plant.highestHz;
        const std::vector<TuningFigure> figures = marginSummary(present->speed, highestHz);
        for (std::size_t figure = 0; figure < figures.size(); ++figure) {
            rows.push_back({figures[figure].caption, figures[figure].value});
            for (const tuner::Proposals::One& one : proposals->byStiffness) {
                rows.back() << marginSummary(one.predicted.speed, highestHz).at(figure).value;
            }
        }
    }
    return rows;
}

QString explanationOf(const tuner::Proposals& proposals, tuning::Stiffness stiffness) {
    constexpr double kAlikeShare = 0.95;
    const auto& all = proposals.byStiffness;
    const bool areAlike =
        all.front().predicted.gains.speedAPerRadS > kAlikeShare * all.back().predicted.gains.speedAPerRadS;
    const tuner::Proposals::One& limited =
        areAlike ? all.back() : all.at(static_cast<std::size_t>(stiffness));
    QStringList words{
        AutotunePage::tr("The margins are predicted, for the speed loop (≈: above the measured band)."),
        (areAlike ? AutotunePage::tr("All three are much the same, since %1 allows no more.")
                  : AutotunePage::tr("This proposal is limited by %1."))
            .arg(qt(limited.limitedBy))};
    if (limited.predicted.limitedBy == tuning::Limit::MeasuredBand) {
        words << AutotunePage::tr(
            "A shorter cycle (Bus > Timing) widens that band, and may allow higher gains.");
    }
    return words.join(u' ');
}

}  // namespace

AutotunePage::AutotunePage(TuningHost& host)
    : TuningPage(host),
      method_(wrappedLabel({}, Look::Muted)),
      stiffness_(new DeliberateCombo),
      addsToEarlier_(new QCheckBox(tr("Also for the runs in use"))),
      table_(makeTable("proposals", {QString()})),
      aboutProposals_(new Remark),
      filterPart_(new QWidget),
      aboutFilter_(new Remark),
      trials_(new TrialsCard(host)) {
    layOutSideBySide(this, {{makeTuningCard(), 1}, {trials_, 1}});
}

Card* AutotunePage::makeTuningCard() {
    method_->setObjectName("tuningMethod");
    stiffness_->setObjectName("stiffness");
    stiffness_->setAccessibleName(tr("Stiffness"));
    stiffness_->addItems({tr("Soft"), tr("Normal"), tr("Stiff")});
    stiffness_->setCurrentIndex(static_cast<int>(tuning::Stiffness::Normal));
    addsToEarlier_->setObjectName("autotuneAddsToEarlier");
    addsToEarlier_->setToolTip(plainToolTip(tr(
        "The gains must then also suit the frequency responses that are in use, such as another load's.")));
    aboutProposals_->setObjectName("aboutProposals");
    makeReadOut(table_);
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);

    QPushButton* run = makeRunButton(
        {"runAutotune", tr("Autotune"), "play",
         tr("Measures, puts new gains on trial in RAM, and keeps them or rolls back.")},
        [this] {
            return Result<tuner::Procedure>(tuner::Autotune{stiffness(), addsToEarlier_->isChecked()});
        });
    setLook(run, Look::Primary);
    tryProposal_ =
        makeRunButton({"tryProposal", tr("Try the proposal"), "play",
                       tr("Puts the chosen proposal on trial in RAM, measures, and keeps it or rolls "
                          "back.")},
                      [this] { return proposalTrial(); });
    bind_ = makePushButton({"bindForAutotune",
                            tr("Bind gains…"),
                            {},
                            tr("Says which of the drive's parameters are its gains, or a notch.")},
                           [this] { showDialog(new BindingsDialog(tuner(), this)); });
    connect(stiffness_, &QComboBox::currentIndexChanged, this, [this] {
        showProposals();
        host().refreshSoon();
    });
    connect(addsToEarlier_, &QCheckBox::toggled, this, [this] { host().refreshSoon(); });

    auto* card = new Card(tr("Autotune"));
    card->add(method_);
    card->add(rowOf({stiffness_, run, addsToEarlier_, nullptr, bind_}));
    card->add(table_);
    QHBoxLayout* trying = rowOf({tryProposal_});
    trying->addWidget(aboutProposals_, 1);
    card->add(trying);
    addFilterTest(*card);
    return card;
}

void AutotunePage::addFilterTest(Card& card) {
    aboutFilter_->setObjectName("aboutFilter");
    testFilter_ = makeRunButton({"testFilter", tr("Test the filter"), "play",
                                 tr("Measures whether these settings act as they say, and puts them back.")},
                                [this] { return filterTest(); });
    tryNotch_ = makeRunButton(
        {"tryNotch", tr("Try with the notch"), "play",
         tr("Puts the notch and the gains that it allows on trial, and keeps them or rolls back.")},
        [this]() -> Result<tuner::Procedure> {
            if (!proposals_ || !proposals_->withNotch) {
                return fail(Cause::Refused, tr("No notch is proposed.").toStdString());
            }
            return tuner::GainTrial{*proposals_->withNotch};
        });
    filterRow_ = rowOf({});
    filterRow_->setSpacing(2 * kGap);
    QVBoxLayout* column = columnOf({plainLabel(tr("Filter and notch"), Look::Heading), aboutFilter_});
    column->addLayout(filterRow_);
    column->addLayout(rowOf({testFilter_, tryNotch_, nullptr}));
    filterPart_->setLayout(column);
    card.addSpace();
    card.add(filterPart_);
}

tuning::Stiffness AutotunePage::stiffness() const {
    return static_cast<tuning::Stiffness>(stiffness_->currentIndex());
}

AutotunePage::Grounds AutotunePage::presentGrounds() const {
    const tuner::History& history = tuner().history();
    Grounds grounds{{}, tuner().gains(), history.filterActs, history.setup.bindings, tuner().method()};
    for (const auto& run : history.responses) {
        if (run->isUsed) {
            grounds.usedRuns.push_back(run->id);
        }
    }
    return grounds;
}

void AutotunePage::refreshHistory() {
    trials_->showHistory();
}

void AutotunePage::refresh() {
    method_->setText(qt(tuner().describeMethod()));
    const QString busy = whyGainsUnsettled();
    if (busy.isEmpty() && grounds_ != presentGrounds()) {
        askForProposals();
    }
    stiffness_->setEnabled(busy.isEmpty());
    setObstacle(bind_, busy);
    trials_->offerGains(busy);
}

void AutotunePage::askForProposals() {
    grounds_ = presentGrounds();
    proposals_ = fail(Cause::Refused, tr("Searching for gains…").toStdString());
    showProposals();
    if (grounds_->method != tuner::Method::Model) {
        return;
    }
    runTask(this, tuner().drive(), tuner().propose(),
            [this, askedOn = grounds_](const Result<tuner::Proposals>& found) {
                if (askedOn == grounds_) {
                    proposals_ = found;
                    showProposals();
                    host().refreshSoon();
                }
            });
}

void AutotunePage::showProposals() {
    const bool isByModel = tuner().method() == tuner::Method::Model;
    const std::vector<QStringList> rows =
        proposalRows(tuner(), grounds_ ? grounds_->gains : tuner::Gains(), proposals_);
    QStringList headings{QString(), tr("In the drive")};
    if (isByModel) {
        headings << tr("Soft") << tr("Normal") << tr("Stiff");
    }
    table_->setColumnCount(static_cast<int>(headings.size()));
    table_->setHorizontalHeaderLabels(headings);
    table_->setRowCount(static_cast<int>(rows.size()));
    QFont bold = table_->font();
    bold.setWeight(QFont::DemiBold);
    for (int column = 0; column < table_->columnCount(); ++column) {
        const bool isChosen = column - kFirstProposalColumn == stiffness_->currentIndex();
        for (int row = 0; row < table_->rowCount(); ++row) {
            QTableWidgetItem* cell =
                setCell(table_, row, column, rows[static_cast<std::size_t>(row)].value(column, "–"));
            cell->setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            cell->setFont(isChosen ? bold : table_->font());
        }
    }
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() +
                           table_->verticalHeader()->length() + 2);
    table_->setMaximumWidth(isByModel ? QWIDGETSIZE_MAX : 40 * fontMetrics().horizontalAdvance(u'0'));
    table_->setVisible(!rows.empty());

    const QString about = proposals_ ? explanationOf(*proposals_, stiffness())
                                     : tr("No proposals yet. %1").arg(reasonOf(proposals_));
    aboutProposals_->say(isByModel ? about : QString(), Look::Muted);
    for (QWidget* part : std::initializer_list<QWidget*>{addsToEarlier_, tryProposal_, filterPart_}) {
        part->setVisible(isByModel);
    }
    if (isByModel) {
        showFilter();
    }
}

void AutotunePage::showFilter() {
    const tuner::Gains suggested = filterWorthTesting(tuner(), proposals_);
    if (std::exchange(suggestedFilter_, suggested) != suggested) {
        filterEntries_.clear();
        while (const QLayoutItem* item = filterRow_->takeAt(0)) {
            delete item->widget();
            delete item;
        }
        for (const tuner::GainRegister& held : tuner().registers().all()) {
            const Parameter& parameter = *held.parameter;
            if (const auto found = suggested.find(parameter.name); found != suggested.end()) {
                auto* entry =
                    new NumberEntry({"", qt(parameter.label), qt(parameter.unit),
                                     qt(formatNumber(found->second)), NumberEntry::Range::NotNegative});
                entry->setObjectName("filter:" + qt(parameter.name));
                connect(entry, &QLineEdit::textChanged, this, [this] { host().refreshSoon(); });
                filterEntries_[parameter.name] = entry;
                filterRow_->addWidget(entry->makeRow(13));
                entry->parentWidget()->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
            }
        }
        filterRow_->addStretch();
    }
    QStringList words;
    if (proposals_) {
        words << (proposals_->notchAdvice.empty() ? tr("No notch would allow a clearly higher gain.")
                                                  : qt(proposals_->notchAdvice));
    }
    const std::optional<bool> acts = tuner().history().filterActs;
    words << (suggested.empty() ? tr("No filter is bound.")
              : !acts           ? tr("The filter counts only once a test has shown that it acts.")
              : *acts           ? tr("The filter was measured to act, so predictions include it.")
                                : tr("The filter was measured not to act, so nothing relies on it."));
    aboutFilter_->say(words.join(u' '), Look::Muted);
    testFilter_->setVisible(!suggested.empty());
    tryNotch_->setVisible(proposals_ && proposals_->withNotch);
}

Result<tuner::Procedure> AutotunePage::proposalTrial() const {
    return proposals_.map([this](const tuner::Proposals& proposals) {
        return tuner::Procedure(
            tuner::GainTrial{proposals.byStiffness.at(static_cast<std::size_t>(stiffness())).gains});
    });
}

Result<tuner::Procedure> AutotunePage::filterTest() const {
    EntryReader read;
    tuner::FilterTest test;
    for (const auto& [name, entry] : filterEntries_) {
        test.filter[name] = read(entry);
    }
    return read.give(tuner::Procedure(std::move(test)));
}

}  // namespace servodesk::ui
