#include "ui/backup/compare_dialog.h"

#include <QPushButton>
#include <QTableWidget>

#include "app/backup/matching.h"
#include "app/backup/restore_words.h"
#include "protocols/base/text.h"
#include "ui/backup/backup_actions.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/restore_dialogs.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

CompareDialog::CompareDialog(QWidget* parent, MachineAxis* axis)
    : QDialog(parent),
      device_(axis != nullptr && axis->device() != nullptr && axis->device()->dictionary().family() != "core"
                  ? axis->device()
                  : nullptr),
      summary_(new Remark),
      doubts_(new Remark),
      table_(makeTable("rows", {tr("Setting"), tr("A"), tr("B"), tr("Difference"), tr("Note")})),
      obstacle_(new Remark) {
    setObjectName("compare_dialog");
    setWindowTitle(tr("Compare settings"));
    summary_->setObjectName("summary");
    obstacle_->setObjectName("obstacle");
    if (device_ != nullptr) {
        driveName_ = (axis->isOffline() ? tr("%1, offline") : tr("The drive %1")).arg(qt(axis->name()));
        sides_[0].source = Source::Drive;
        if (axis->comparison()) {
            sides_[1] = {Source::File, axis->comparison()->parameters, qt(axis->comparison()->name)};
        }
        deviceChanged_ = device_->changed.connect([this] { refreshButtons(); });
    }
    std::vector<QWidget*> choosers;
    for (std::size_t side = 0; side < 2; ++side) {
        QComboBox* list = lists_.at(side) = new DeliberateCombo;
        list->setObjectName(side == 0 ? "side_a" : "side_b");
        list->setPlaceholderText(tr("Choose…"));
        list->setMinimumWidth(32 * kGap);
        QLabel* caption = plainLabel(side == 0 ? tr("&A") : tr("&B"), Look::Heading);
        caption->setBuddy(list);
        choosers.insert(choosers.end(), {caption, list});
        connect(list, &QComboBox::activated, this,
                [this, side, list] { choose(side, static_cast<Source>(list->currentData().toInt())); });
    }
    again_ = makeStepButton("read_again", tr("&Read the drive again"), [this] { readDrive(); });
    choosers.insert(choosers.end(), {makeStepButton("swap", tr("&Swap"),
                                                    [this] {
                                                        std::swap(sides_[0], sides_[1]);
                                                        showDifferences();
                                                    }),
                                     nullptr, again_});
    control_ =
        makeStepButton("take_control", tr("Take &control"), [this] { std::ignore = device_->takeControl(); });
    apply_ = makeStepButton("apply", {}, [this] { apply(); });
    setLook(apply_, Look::Primary);
    connect(table_, &QTableWidget::itemChanged, this, [this] { refreshButtons(); });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap);
    column->addLayout(rowOf(choosers));
    column->addWidget(summary_);
    column->addWidget(doubts_);
    column->addWidget(table_, 1);
    column->addWidget(obstacle_);
    column->addLayout(
        rowOf({makeStepButton("tick_all", tr("&Tick all that are safe"), [this] { tickAll(true); }),
               makeStepButton("tick_none", tr("Tick &none"), [this] { tickAll(false); }), nullptr, control_,
               apply_, makeStepButton("close", tr("Close"), [this] { reject(); })}));
    resize(124 * kGap, 72 * kGap);
    showDifferences();
}

void CompareDialog::begin() {
    if (device_ != nullptr && device_->isReady()) {
        readDrive();
    }
}

void CompareDialog::listSources() {
    for (std::size_t side = 0; side < 2; ++side) {
        QComboBox* list = lists_.at(side);
        const auto add = [list](const QString& text, Source source) {
            list->addItem(text, static_cast<int>(source));
        };
        list->clear();
        if (device_ != nullptr) {
            add(driveName_, Source::Drive);
        }
        if (sides_.at(side).file) {
            add(sides_.at(side).fileName, Source::File);
        }
        add(tr("The defaults"), Source::Defaults);
        add(tr("A file…"), Source::AnotherFile);
        list->setCurrentIndex(list->findData(static_cast<int>(sides_.at(side).source)));
    }
}

void CompareDialog::choose(std::size_t side, Source source) {
    if (source == Source::AnotherFile) {
        askForParameterFile(this, tr("Compare with"),
                            [this, side](const ParameterSet& set, const QString& name) {
                                sides_.at(side) = {Source::File, set, name};
                                showDifferences();
                            });
    } else {
        sides_.at(side).source = source;
    }
    showDifferences();
    if (source == Source::Drive) {
        readDrive();
    }
}

void CompareDialog::readDrive() {
    present_.reset();
    showDifferences();
    readParameters(this, *device_, [this](const ParameterSet& set) {
        present_ = set;
        showDifferences();
    });
}

Result<> CompareDialog::gather() {
    const auto isAny = [this](Source source) {
        return sides_[0].source == source || sides_[1].source == source;
    };
    if (isAny(Source::None) || (sides_[0].source == sides_[1].source && !isAny(Source::File))) {
        return fail(Cause::Invalid, tr("Choose the two sides to compare.").toStdString());
    }
    if (isAny(Source::Drive) && !present_) {
        return fail(Cause::Invalid, tr("The drive has not been read.").toStdString());
    }
    for (std::size_t side = 0; side < 2; ++side) {
        const Side& chosen = sides_.at(side);
        sets_.at(side) = chosen.source == Source::Drive  ? *present_
                         : chosen.source == Source::File ? *chosen.file
                                                         : ParameterSet{.family = {}};
    }
    const bool isSecondKnown = sides_[0].source == Source::Defaults || sets_[1].family == "tgz";
    const ParameterSet& known = sets_.at(isSecondKnown ? 1 : 0);
    dictionary_ = isAny(Source::Drive) ? device_->dictionary() : dictionaryFor(known);
    for (std::size_t side = 0; side < 2; ++side) {
        if (sides_.at(side).source == Source::Defaults) {
            const Result<ParameterSet> defaults = defaultsFor(dictionary_, sets_.at(1 - side));
            if (!defaults) {
                return fail(defaults.error());
            }
            sets_.at(side) = *defaults;
        }
        if (!suitsFamily(sets_.at(side), dictionary_.family())) {
            return fail(Cause::Invalid, tr("A and B are of different families of drives.").toStdString());
        }
    }
    differences_ = compare(dictionary_, sets_[0], sets_[1]);
    if (isAny(Source::Defaults)) {
        differences_ = withBothSides(differences_);
    }
    std::ranges::stable_partition(differences_,
                                  [](const Difference& each) { return each.right.has_value(); });
    return {};
}

bool CompareDialog::isRisky(const Difference& difference) const {
    const ParameterRef parameter = dictionary_.find(difference.name);
    return parameter && difference.right && parameter->startsMotion(*difference.right);
}

void CompareDialog::showDifferences() {
    listSources();
    differences_.clear();
    const Result<> gathered = gather();
    const bool isForDrive = gathered && sides_[0].source == Source::Drive;
    std::map<std::string, RestoreRow> planned;
    if (isForDrive) {
        std::set<std::string> all;
        for (const Difference& difference : differences_) {
            all.insert(difference.name);
        }
        for (const RestoreRow& row : planRestore(*device_, sets_[1], sets_[0], {.only = all}).rows) {
            planned[row.name] = row;
        }
    }
    std::vector<QStringList> rows;
    for (const Difference& difference : differences_) {
        const auto row = planned.find(difference.name);
        rows.push_back({qt(difference.label), shownOrUnknown(difference.left, difference.leftText),
                        shownOrUnknown(difference.right, difference.rightText), qt(describe(difference.kind)),
                        row != planned.end() ? noteOn(row->second, *device_) : qt(difference.note)});
    }
    const QSignalBlocker quiet(table_);
    fillRows(table_, rows);
    for (int index = 0; const Difference& difference : differences_) {
        const auto row = planned.find(difference.name);
        const bool isFit =
            difference.kind == Difference::Kind::Changed || difference.kind == Difference::Kind::Missing;
        if (isForDrive ? row != planned.end() && row->second.outcome != RestoreRow::Outcome::NotWritten
                       : isFit && sides_[0].source == Source::File) {
            makeTickable(table_, index, difference.name, false);
        }
        ++index;
    }
    fitColumns(table_);
    showSummary(gathered);
    refreshButtons();
}

void CompareDialog::showSummary(const Result<>& gathered) {
    const bool isForDrive = gathered && sides_[0].source == Source::Drive;
    const std::vector<std::string> doubts =
        isForDrive ? doubtsAbout(sets_[1], *device_) : std::vector<std::string>();
    QString summary =
        differences_.empty() ? tr("No differences.") : tr("Differences: %1.").arg(differences_.size());
    for (std::size_t side = 0; gathered && side < 2; ++side) {
        if (const std::size_t count = sets_.at(side).missing.size(); count > 0) {
            summary +=
                " " + (sides_.at(side).source == Source::Defaults ? tr("%1 knows no default for %2 settings.")
                                                                  : tr("%1 lacks %2 that could not be read."))
                          .arg(side == 0 ? tr("A") : tr("B"))
                          .arg(count);
        }
    }
    summary_->say(gathered ? summary : qt(gathered.error().message),
                  gathered && differences_.empty() ? Look::Good : Look::Plain);
    doubts_->say(qt(join(doubts, " ")), Look::Warning);
}

void CompareDialog::refreshButtons() {
    const bool isForDrive = sides_[0].source == Source::Drive;
    const std::size_t count = tickedNames(table_).size();
    const QString obstacle = isForDrive ? obstacleToRestore(*device_) : QString();
    obstacle_->say(count > 0 ? obstacle : QString(), Look::Warning);
    again_->setVisible(isForDrive || sides_[1].source == Source::Drive);
    control_->setVisible(isForDrive && device_->isReady() && !device_->isControlled());
    apply_->setText(
        (isForDrive ? tr("&Write %1 of B to the drive") : tr("Sa&ve A with %1 of B…")).arg(count));
    apply_->setEnabled(count > 0 && obstacle.isEmpty());
}

void CompareDialog::tickAll(bool isTicked) {
    {
        const QSignalBlocker quiet(table_);
        for (int row = 0; const Difference& difference : differences_) {
            const ParameterRef parameter = dictionary_.find(difference.name);
            const bool isSafe =
                !isRisky(difference) && !(parameter && parameter->belonging != Belonging::Machine);
            if (QTableWidgetItem* item = table_->item(row++, 0); item->data(Qt::CheckStateRole).isValid()) {
                item->setCheckState(isTicked && isSafe ? Qt::Checked : Qt::Unchecked);
            }
        }
    }
    refreshButtons();
}

void CompareDialog::apply() {
    const std::set<std::string> names = tickedNames(table_);
    if (sides_[0].source != Source::Drive) {
        saveWithTicked(names);
        return;
    }
    std::vector<std::string> risky;
    for (const Difference& difference : differences_) {
        if (names.contains(difference.name) && isRisky(difference) && !device_->link().isOffline()) {
            risky.push_back(difference.label + " = " + difference.rightText);
        }
    }
    const auto write = [this, names, releases = !risky.empty()] {
        restoreAndReport(this, *device_, sets_[1], {.releaseHeldBack = releases, .only = names},
                         [this] { begin(); });
    };
    if (risky.empty()) {
        write();
    } else {
        askConfirmation(this, tr("Write values that can start motion?"), qt(join(risky, "\n")), tr("Write"),
                        write);
    }
}

void CompareDialog::saveWithTicked(const std::set<std::string>& names) {
    ParameterSet merged = adaptedTo(dictionary_, sets_[0], sets_[1].firmware);
    const ParameterSet other = adaptedTo(dictionary_, sets_[1], sets_[0].firmware);
    for (const std::string& name : names) {
        merged.values[name] = other.values.at(name);
        merged.missing.erase(name);
        merged.units.erase(name);
        if (other.units.contains(name)) {
            merged.units[name] = other.units.at(name);
        }
        if (other.places.contains(name)) {
            merged.places[name] = other.places.at(name);
        }
    }
    askSaveFile(this, tr("Save parameters"), parameterFileFilter(), suggestedBackupName(merged.family),
                [this, merged](const std::string& path) {
                    if (const Result<> saved = saveParameterSet(path, merged); !saved) {
                        showError(this, tr("The parameters were not saved"), qt(saved.error().message));
                        return;
                    }
                    sides_[0] = {Source::File, merged, qt(path).section(u'/', -1)};
                    showDifferences();
                });
}

}  // namespace servodesk::ui
