#include "ui/tuning/gains_editor.h"

#include <cmath>

#include <QGridLayout>
#include <QKeyEvent>
#include <QSlider>
#include <QToolButton>

#include "ui/fields/field.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

constexpr double kGainNudge = 1.1;
/// A slider reaches a decade either way from its middle.
constexpr int kSliderStepsPerDecade = 100;
constexpr int kGainDigits = 21;

/// A tenth up or down, or else the next value that the register holds. Never zero, which is "off".
double nudgedGain(const tuner::GainRegister& held, double value, bool isUp) {
    for (double factor = kGainNudge; factor < 3; factor *= kGainNudge) {
        const double wanted = isUp ? value * factor : value / factor;
        const double digit = std::pow(10, std::floor(std::log10(wanted)) - 2);
        if (const double next = held.rounded(std::round(wanted / digit) * digit); next != value) {
            return next > 0 ? next : value;
        }
    }
    return value;
}

}  // namespace

struct GainsEditor::Row {
    tuner::GainRegister held;
    UnitEdit* entry = nullptr;
    std::array<QToolButton*, 2> nudges{};
    QSlider* slider = nullptr;
    std::optional<double> value;
    double sliderMiddle = 0;
    bool isTyped = false;
};

GainsEditor::GainsEditor(Sliders sliders) : sliders_(sliders), grid_(new QGridLayout), problem_(new Remark) {
    grid_->setSpacing(kGap / 2);
    grid_->setColumnStretch(0, 1);
    problem_->setObjectName("gainProblem");
    QVBoxLayout* column = columnOf({problem_});
    column->insertLayout(0, grid_);
    setLayout(column);
}

GainsEditor::~GainsEditor() {
    for (const std::unique_ptr<Row>& row : rows_) {
        row->entry->removeEventFilter(this);
    }
}

void GainsEditor::showGains(const tuner::GainRegisters& registers, const std::vector<tuner::Loop>& loops,
                            const tuner::Gains& gains) {
    std::vector<tuner::GainRegister> wanted = registers.all();
    std::erase_if(wanted, [&loops](const tuner::GainRegister& each) {
        return std::ranges::count(loops, tuner::loopOf(each.role)) == 0;
    });
    std::ranges::stable_sort(wanted, {}, [&loops](const tuner::GainRegister& each) {
        return std::ranges::find(loops, tuner::loopOf(each.role));
    });
    const auto isSame = [](const tuner::GainRegister& one, const std::unique_ptr<Row>& row) {
        return one.role == row->held.role && one.parameter->name == row->held.parameter->name &&
               one.parameter->unit == row->held.parameter->unit;
    };
    if (!std::ranges::equal(wanted, rows_, isSame)) {
        if (isAncestorOf(window()->focusWidget())) {
            setFocus();
        }
        const std::vector<std::unique_ptr<Row>> old = std::exchange(rows_, {});
        while (const std::unique_ptr<QLayoutItem> item{grid_->takeAt(0)}) {
            delete item->widget();
        }
        std::ranges::for_each(wanted, [this](const tuner::GainRegister& each) { addRow(each); });
        problem_->say(obstacle_, Look::Muted);
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        Row& row = *rows_[index];
        row.held = wanted[index];
        const auto found = gains.find(row.held.parameter->name);
        row.value = found == gains.end() ? std::nullopt : std::optional(found->second);
        showRow(row);
    }
}

void GainsEditor::setObstacle(const QString& reason) {
    if (std::exchange(obstacle_, reason) != reason) {
        problem_->say(reason, Look::Muted);
        for (const std::unique_ptr<Row>& row : rows_) {
            showRow(*row);
        }
    }
}

void GainsEditor::addRow(const tuner::GainRegister& held) {
    const int line = 2 * static_cast<int>(rows_.size());
    Row& row = *rows_.emplace_back(std::make_unique<Row>(Row{held, new UnitEdit}));
    const Parameter& parameter = *held.parameter;
    const QString name = qt(parameter.name);
    const QString tip = plainToolTip(
        (qt(tuner::labelOf(held.role)) + "\n" + qt(parameter.help) + "\n" + qt(parameter.rangeText()))
            .trimmed());
    QLabel* caption = plainLabel(qt(parameter.label));
    caption->setToolTip(tip);
    // A register's short name, such as V-K, does not say what it does.
    if (!caption->text().contains(u' ')) {
        caption->setText(qt(tuner::labelOf(held.role)) + ", " + caption->text());
    }
    caption->setWordWrap(true);
    grid_->addWidget(caption, line, 0);

    row.entry->setObjectName("gain:" + name);
    row.entry->setAccessibleName(caption->text());
    row.entry->setToolTip(tip);
    row.entry->setUnit(qt(parameter.unit));
    row.entry->setPlaceholderText(unknownValueText());
    row.entry->installEventFilter(this);
    setEditorSize(row.entry, kGainDigits);
    connect(row.entry, &QLineEdit::returnPressed, this, [this, &row] { commit(row); });
    connect(row.entry, &QLineEdit::textEdited, this, [&row] {
        row.isTyped = true;
        row.entry->setState(Look::Edited);
    });
    grid_->addWidget(row.entry, line, 1);

    for (const bool isUp : {false, true}) {
        auto* button = row.nudges.at(isUp ? 1 : 0) = new QToolButton;
        button->setObjectName((isUp ? "raise:" : "lower:") + name);
        button->setIcon(icon(isUp ? "arrow-up" : "arrow-down"));
        button->setIconSize({12, 12});
        button->setFixedSize(row.entry->height() - 2, row.entry->height());
        button->setToolTip(isUp ? tr("Raise it by a tenth") : tr("Lower it by a tenth"));
        button->setAccessibleName(button->toolTip());
        connect(button, &QToolButton::clicked, this,
                [this, &row, isUp] { propose(row, nudgedGain(row.held, row.value.value_or(0), isUp)); });
        grid_->addWidget(button, line, isUp ? 3 : 2);
    }
    if (sliders_ == Sliders::With) {
        row.slider = new QSlider(Qt::Horizontal);
        row.slider->setObjectName("slider:" + name);
        row.slider->setAccessibleName(caption->text());
        row.slider->setRange(-kSliderStepsPerDecade, kSliderStepsPerDecade);
        connect(row.slider, &QSlider::valueChanged, this, [this, &row](int place) {
            const double decades = static_cast<double>(place) / kSliderStepsPerDecade;
            propose(row, row.held.rounded(row.sliderMiddle * std::pow(10, decades)));
        });
        grid_->addWidget(row.slider, line + 1, 0, 1, 4);
    }
}

void GainsEditor::showRow(Row& row) {
    const Parameter& parameter = *row.held.parameter;
    const bool isWritable = obstacle_.isEmpty();
    // No factor leads away from zero, and the smallest integral time would be the wildest.
    const bool isScalable = isWritable && row.value.value_or(0) > 0;
    row.entry->setReadOnly(!isWritable);
    row.isTyped = row.isTyped && isWritable;
    for (QToolButton* button : row.nudges) {
        if (!isScalable && button->hasFocus()) {
            setFocus();
        }
        button->setEnabled(isScalable);
    }
    if (row.slider != nullptr) {
        row.slider->setEnabled(isScalable);
    }
    if (row.slider != nullptr && row.value.value_or(0) > 0 && !row.slider->isSliderDown()) {
        if (!(std::abs(std::log10(*row.value / row.sliderMiddle)) < 1)) {
            row.sliderMiddle = *row.value;
        }
        const QSignalBlocker quiet(row.slider);
        row.slider->setValue(qRound(kSliderStepsPerDecade * std::log10(*row.value / row.sliderMiddle)));
    }
    if (row.isTyped) {
        return;
    }
    const QString text =
        row.value ? qt(parameter.display(tuner::valueFor(parameter, *row.value))) : QString();
    if (text != row.entry->text()) {
        row.entry->setText(text);
        // Else the next digits typed would be joined to a number that the user has not seen arrive.
        if (row.entry->hasFocus()) {
            row.entry->selectAll();
        }
    }
    row.entry->setState(Look::Plain);
}

void GainsEditor::commit(Row& row) {
    if (!row.isTyped) {
        return;
    }
    const Result<Value> typed = row.held.parameter->parse(row.entry->text().toStdString());
    const double number = typed ? toNumber(*typed).value_or(-1) : -1;
    if (number < 0) {
        row.entry->setState(Look::Error);
        problem_->say(firstReason({reasonOf(typed), tr("A gain cannot be below zero.")}), Look::Error);
        return;
    }
    row.entry->selectAll();
    propose(row, number);
}

void GainsEditor::propose(Row& row, double value) {
    row.isTyped = false;
    row.entry->setState(Look::Plain);
    problem_->say(obstacle_, Look::Muted);
    if (edited) {
        edited({{row.held.parameter->name, value}});
    }
}

bool GainsEditor::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    const auto* focus = dynamic_cast<const QFocusEvent*>(event);
    const bool leaves = focus != nullptr && focus->lostFocus() && focus->reason() != Qt::PopupFocusReason;
    // Esc is also Stop, so it is never consumed.
    const bool drops = leaves || (key != nullptr && key->key() == Qt::Key_Escape);
    for (const std::unique_ptr<Row>& row : rows_) {
        if (drops && row->entry == watched && std::exchange(row->isTyped, false)) {
            problem_->say(obstacle_, Look::Muted);
            showRow(*row);
        }
    }
    return false;
}

}  // namespace servodesk::ui
