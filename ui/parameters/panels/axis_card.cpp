#include "ui/parameters/panels/axis_card.h"

#include <QGridLayout>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QToolButton>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/fields/live_fields.h"
#include "ui/parameters/parameter_memory.h"
#include "ui/parameters/value_format.h"
#include "ui/qt_text.h"
#include "ui/shell/axis_state.h"

namespace servodesk::ui {
namespace {

std::vector<std::string> namesOnCard(const MachineAxis& axis, std::size_t number,
                                     std::vector<std::string> watched) {
    if (number > 0) {
        const AxisSignals names = axis.allControls().at(number - 1)->signalNames();
        watched.insert(watched.end(), {names.position, names.speed, names.current, names.mode, names.state,
                                       names.analogInput});
    }
    return watched;
}

/// Right-aligned, and never wider than its room, however its text changes.
class FittedLabel : public QLabel {
public:
    FittedLabel() {
        setTextFormat(Qt::PlainText);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(isEnabled() ? colors().text : colors().muted);
        painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter,
                         fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

QLabel* makeShrinkingLabel(const QString& text, Look look) {
    QLabel* label = plainLabel(text, look);
    label->setToolTip(plainToolTip(text));
    label->setMinimumWidth(6 * kGap);
    return label;
}

/// "Input 3" is 3 beside the other inputs. Any other bit keeps its name.
QString captionOfBit(const Choice& bit) {
    const QString label = qt(bit.label);
    static const QRegularExpression kNumber("\\d+$");
    return firstReason({kNumber.match(label).captured(), label});
}

QString listOfFaults(const std::vector<Fault>& faults, bool withRemedies) {
    QStringList entries;
    for (const Fault& fault : faults) {
        const std::string details = withRemedies ? fault.cause + " " + fault.remedy : fault.cause;
        entries << (qt(fault.label) + (trimmed(details).empty() ? "" : ". " + qt(details))).simplified();
    }
    return entries.join(u'\n');
}

}  // namespace

AxisCard::AxisCard(MachineAxis& axis, std::size_t number, const std::vector<std::string>& watched)
    : DeviceView(*axis.device(), namesOnCard(axis, number, watched)),
      axis_(axis),
      number_(number),
      lamp_(new Lamp),
      title_(plainLabel({}, Look::Heading)),
      state_(new FittedLabel) {
    auto* card = new QFrame;
    setLook(card, Look::Card);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(kGap, kGap - 2, kGap, kGap - 2);
    column->setSpacing(kGap / 2);
    column->addLayout(makeHeading());

    const auto makeGrid = [column] {
        auto* grid = new QGridLayout;
        grid->setHorizontalSpacing(kGap / 2);
        grid->setVerticalSpacing(1);
        grid->setColumnStretch(1, 1);
        column->addLayout(grid);
        return grid;
    };
    if (controls() != nullptr) {
        addSignals(*makeGrid());
        addFaults(*column);
    }
    if (!watched.empty()) {
        column->addWidget(plainLabel(tr("Watch list"), Look::Heading));
        QGridLayout* grid = makeGrid();
        for (const std::string& name : watched) {
            addWatched(*grid, name);
        }
    }
    auto* frame = new QVBoxLayout(this);
    frame->setContentsMargins({});
    frame->addWidget(card);
}

Axis* AxisCard::controls() const {
    const std::vector<Axis*> all = axis_.allControls();
    return number_ >= 1 && number_ <= all.size() ? all[number_ - 1] : nullptr;
}

QString AxisCard::nameOfPart(const QString& part) const {
    return "axis" + QString::number(number_) + "_" + part;
}

QLayout* AxisCard::makeHeading() {
    lamp_->setObjectName(nameOfPart("lamp"));
    state_->setObjectName(nameOfPart("state"));
    auto* row = new QHBoxLayout;
    row->setSpacing(kGap / 2);
    row->addWidget(lamp_);
    row->addWidget(title_);
    row->addWidget(state_, 1);
    return row;
}

void AxisCard::addSignals(QGridLayout& grid) {
    const AxisSignals names = controls()->signalNames();
    addReadout(grid, "position", tr("Position"), names.position);
    addReadout(grid, "speed", tr("Speed"), names.speed);
    addReadout(grid, "current", tr("Current"), names.current);
    addReadout(grid, "mode", tr("Mode"), names.mode);
    addReadout(grid, "status", tr("Status"), names.state);
    addReadout(grid, "analog", tr("Analog in"), names.analogInput);
    addLamps(grid, tr("Inputs"), names.inputs);
    addLamps(grid, tr("Outputs"), names.outputs);
}

void AxisCard::addReadout(QGridLayout& grid, const QString& part, const QString& caption,
                          const std::string& name) {
    if (!device().dictionary().find(name)) {
        return;
    }
    // The names of the bits of a status word need more than a line.
    QLabel* value = part == "status" ? wrappedLabel() : new FittedLabel;
    value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    value->setObjectName(nameOfPart(part));
    value->setMinimumWidth(11 * kGap);
    const int row = grid.rowCount();
    grid.addWidget(makeShrinkingLabel(caption, Look::Muted), row, 0,
                   part == "status" ? Qt::AlignTop : Qt::Alignment());
    grid.addWidget(value, row, 1);
    readouts_.push_back({name, value, part == "position"});
}

void AxisCard::addLamps(QGridLayout& grid, const QString& caption, const std::string& name) {
    const ParameterRef parameter = device().dictionary().find(name);
    if (!parameter || !parameter->isBitSet) {
        return;
    }
    const bool isNumbered = std::ranges::all_of(
        parameter->choices, [](const Choice& bit) { return captionOfBit(bit).size() <= 2; });
    const int columns = isNumbered ? 4 : 1;
    auto* lamps = new QGridLayout;
    lamps->setSpacing(0);
    int place = 0;
    for (const Choice& bit : parameter->choices) {
        lamps->addWidget(new BitLamp(device(), name, bit.key, isNumbered ? captionOfBit(bit) : qt(bit.label)),
                         place / columns, place % columns);
        ++place;
    }
    for (int column = 0; column < columns; ++column) {
        lamps->setColumnStretch(column, 1);
    }
    const int row = grid.rowCount();
    grid.addWidget(plainLabel(caption, Look::Muted), row, 0, Qt::AlignTop);
    grid.addLayout(lamps, row, 1);
}

void AxisCard::addWatched(QGridLayout& grid, const std::string& name) {
    const ParameterRef parameter = device().dictionary().find(name);
    const QString plainName = qt(parameter->nameWithoutAxis());
    addReadout(grid, "watch_" + plainName, qt(parameter->label), name);
    auto* remove = new QToolButton;
    remove->setObjectName(nameOfPart("unwatch_" + plainName));
    remove->setIcon(icon("close", &Colors::muted));
    remove->setIconSize({10, 10});
    remove->setToolTip(tr("Remove from the watch list"));
    remove->setAccessibleName(remove->toolTip());
    connect(remove, &QToolButton::clicked, this, [this, plainName] {
        ParameterMemory::instance().setListed(device(), ParameterMemory::List::Watched, {plainName}, false);
    });
    grid.addWidget(remove, grid.rowCount() - 1, 2);
}

void AxisCard::addFaults(QBoxLayout& column) {
    faults_ = new Remark;
    faults_->setObjectName(nameOfPart("faults"));
    history_ = new Remark;
    history_->setObjectName(nameOfPart("history"));
    reset_ = new QPushButton(tr("Reset"));
    reset_->setObjectName(nameOfPart("reset"));
    connect(reset_, &QPushButton::clicked, this, [this] {
        if (Axis* axis = controls()) {
            runAndReport(device(), axis->clearFault());
        }
    });
    choose_ = new LinkButton(tr("Choose this axis"));
    choose_->setObjectName(nameOfPart("choose"));
    choose_->setToolTip(tr("Makes it the axis that Enable, Disable and Clear fault act on"));
    connect(choose_, &LinkButton::clicked, this, [this] { device().chooseAxis(number_); });
    auto* showHistory = new LinkButton(tr("Fault history"));
    showHistory->setObjectName(nameOfPart("showHistory"));
    connect(showHistory, &LinkButton::clicked, this, [this] { toggleHistory(); });
    auto* row = new QHBoxLayout;
    row->setSpacing(kGap + kGap / 2);
    row->addWidget(showHistory);
    row->addStretch();
    row->addWidget(choose_);
    column.addWidget(faults_);
    column.addWidget(reset_, 0, Qt::AlignLeft);
    column.addLayout(row);
    column.addWidget(history_);
}

QString AxisCard::textOf(const Readout& readout) const {
    const ParameterRef parameter = device().dictionary().find(readout.name);
    const std::optional<Value> value = valueOf(readout.name);
    if (!parameter || !value) {
        return unknownValueText();
    }
    const double perTurn = controls() != nullptr ? controls()->incrementsPerTurn() : 0;
    const bool isInTurns = parameter->joinsRegisters;
    if (readout.isPosition && (isInTurns || (parameter->isPosition && perTurn > 0))) {
        const PositionUnit& unit = device().positionUnit();
        const double turns = parameter->toPlotted(*value) / (isInTurns ? 1 : perTurn);
        return QString::number(turns * unit.perTurn, 'f', 4) + u' ' + qt(unit.name);
    }
    return parameter->isBitSet ? qt(parameter->display(*value))
                               : ValueFormat(device().dictionary(), parameter).textWithUnit(*value);
}

void AxisCard::refresh() {
    const bool hasOthers = axis_.allControls().size() > 1;
    const bool isChosen = device().chosenAxis() == number_;
    const StateInWords state = powerState(axis_, controls());
    lamp_->setState(state.lamp);
    title_->setText(hasOthers      ? (isChosen ? tr("Axis %1, chosen") : tr("Axis %1")).arg(number_)
                    : number_ == 0 ? tr("Device")
                                   : tr("Axis"));
    state_->setText(state.text);
    for (const Readout& readout : readouts_) {
        const Reading reading = device().reading(readout.name);
        const ParameterRef parameter = device().dictionary().find(readout.name);
        const QString text =
            reading.quality == Quality::Stale ? tr("%1 (stale)").arg(textOf(readout)) : textOf(readout);
        readout.value->setText(text);
        readout.value->setEnabled(reading.quality == Quality::Good);
        readout.value->setToolTip(
            plainToolTip(parameter && reading.quality != Quality::Unknown
                             ? qt(parameter->fullLabel()) + ": " +
                                   ValueFormat(device().dictionary(), parameter).textWithUnit(reading.value)
                             : reasonOf(device().checkAvailable(readout.name))));
    }
    if (faults_ != nullptr) {
        choose_->setVisible(hasOthers && !isChosen);
        showFaults();
    }
}

void AxisCard::showFaults() {
    const Axis* axis = controls();
    const AxisStatus status = axis != nullptr ? axis->status() : AxisStatus{};
    const QString faults = status.known ? listOfFaults(axis->faults(), true) : QString();
    const bool isNews = faults != faults_->text();
    faults_->say(faults, status.fault ? Look::Error : Look::Warning);
    const QString obstacle = status.known ? reasonOf(axis->checkCommand("clear_fault")) : QString();
    reset_->setVisible(status.known && status.fault);
    reset_->setEnabled(obstacle.isEmpty());
    reset_->setToolTip(
        plainToolTip(firstReason({obstacle, tr("Clears the fault. The power stage stays off.")})));
    if (isNews && showsHistory_) {
        readHistory();
    }
}

void AxisCard::toggleHistory() {
    showsHistory_ = !showsHistory_;
    history_->say(showsHistory_ ? tr("Reading…") : QString(), Look::Muted);
    if (showsHistory_) {
        readHistory();
    }
}

void AxisCard::readHistory() {
    if (controls() == nullptr) {
        return;
    }
    using History = std::optional<Result<std::vector<Fault>>>;
    runTask(this, device(), controls()->readFaultHistory(), [this](const History& history) {
        if (!showsHistory_) {
            return;
        }
        if (!history) {
            history_->say(tr("There is none on this link. It is object 0x1003, on CANopen and EtherCAT."),
                          Look::Muted);
        } else if (!*history) {
            history_->say(reasonOf(*history), Look::Error);
        } else {
            history_->say((*history)->empty() ? tr("The drive remembers no fault.")
                                              : tr("Newest first:") + u'\n' + listOfFaults(**history, false),
                          Look::Muted);
        }
    });
}

}  // namespace servodesk::ui
