// The pages on which the axis may move: the checks and the reference move.
#include "app/backup/commissioning.h"
#include "app/backup/reference_move.h"
#include "app/backup/restore_words.h"
#include "protocols/base/text.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/replace/pages.h"
#include "ui/fields/controls.h"
#include "ui/fields/field.h"
#include "ui/fields/obstacles.h"
#include "ui/qt_text.h"
#include "ui/scope/scope_view.h"
#include "ui/setup/card.h"
#include "ui/setup/hold_button.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

constexpr double kSlowJogRpm = 30;

class ChecksPage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(ChecksPage)

public:
    explicit ChecksPage(ReplaceSession& session)
        : ReplacePage(
              session, "page_checks", tr("Checks"),
              tr("The spare does not know where the axis stands, so it is not homed. Keep a hardware stop "
                 "within reach. To home or align in another workspace, close this dialog: its banner brings "
                 "you back.")) {
        axes_->setObjectName("axis");
        unused_->setObjectName("unused");
        connect(axes_, &QComboBox::activated, this, [this](int index) {
            session_.device()->chooseAxis(static_cast<std::size_t>(index) + 1);
            enter();
            refresh();
        });
        column_->addWidget(newMotor_);
        column_->addLayout(rowOf({axes_, unused_, nullptr}));
        column_->addWidget(makePowerRow(session, true));
        const std::array<QWidget*, 4> aids{inputs_, position_, jog_, zero_};
        auto* card = new Card(tr("Confirm each"));
        for (std::size_t index = 0; const AxisCheck check : kAxisChecks) {
            auto* box = new RequestBox(qt(describe(check)), [this, check](bool isDone) {
                session_.report(
                    noteCheck(*session_.device(), session_.device()->chosenAxis(), check, isDone));
            });
            box->setObjectName("check_" + qt(keyOf(check)));
            boxes_.push_back(box);
            QHBoxLayout* row = rowOf({aids.at(index++), nullptr});
            row->setContentsMargins(3 * kGap, 0, 0, 0);
            card->addSpace();
            card->add(box);
            card->add(row);
        }
        column_->addWidget(card, 1);
    }

    void enter() override {
        Device& device = *session_.device();
        if (jog_->layout() == nullptr) {
            jog_->setLayout(rowOf({makeJogButton("jog_negative", tr("Hold for −%1 rpm"), -kSlowJogRpm),
                                   makeJogButton("jog_positive", tr("Hold for +%1 rpm"), kSlowJogRpm)}));
        }
        axes_->clear();
        for (std::size_t number = 1; number <= device.axes().size(); ++number) {
            axes_->addItem(tr("Axis %1").arg(number));
        }
        axes_->setCurrentIndex(static_cast<int>(device.chosenAxis()) - 1);
        axes_->setVisible(axes_->count() > 1);
        unused_->setVisible(axes_->count() > 1);
        names_ = device.axis() != nullptr ? device.axis()->signalNames() : AxisSignals{};
        subscriptions_ = {device.watch({names_.inputs, names_.position}),
                          device.readingChanged.connect([this](const std::string&) { showReadings(); })};
    }

    void refresh() override {
        const RecordRef record = session_.record();
        if (!record) {
            return;
        }
        const Device& device = *session_.device();
        const std::size_t axis = device.chosenAxis();
        const bool hasAxis = device.axis() != nullptr;
        unused_->showState(isUnused(*record, axis));
        for (std::size_t index = 0; const AxisCheck check : kAxisChecks) {
            boxes_[index]->showState(isChecked(*record, axis, check));
            boxes_[index++]->setEnabled(hasAxis && !isUnused(*record, axis));
        }
        const QString obstacle = Obstacles::toMotion(device);
        jog_->setEnabled(obstacle.isEmpty());
        jog_->setToolTip(plainToolTip(obstacle));
        axes_->setEnabled(!hasAxis || !device.axis()->status().testing);
        zero_->setEnabled(hasAxis && device.isReady() && !device.axis()->status().enabled);
        std::vector<std::string> toFind;
        for (const auto& entry : record->kept) {
            if (const ParameterRef parameter = device.dictionary().find(entry.first);
                parameter && parameter->belonging == Belonging::Motor) {
                toFind.push_back(parameter->fullLabel());
            }
        }
        newMotor_->say(toFind.empty()
                           ? QString()
                           : tr("The motor is new, and a wrong alignment can make it run away. Before "
                                "enabling, set: %1.")
                                 .arg(qt(someOf(toFind))),
                       Look::Warning);
        showReadings();
    }

    QString obstacle() const override {
        const RecordRef record = session_.record();
        return record ? reasonOf(checkCommissioned(*record)) : tr("The record is gone.");
    }

private:
    QString readingOf(const std::string& name) const {
        const Device* device = session_.device();
        const ParameterRef parameter = device != nullptr ? device->dictionary().find(name) : nullptr;
        if (!parameter || !device->checkAvailable(name)) {
            return tr("not readable over this link");
        }
        const Reading reading = device->reading(name);
        return reading.quality == Quality::Good ? qt(parameter->displayWithUnit(reading.value))
                                                : unknownValueText();
    }

    void showReadings() {
        if (isVisible()) {
            inputs_->setText(tr("Inputs that are high: %1").arg(readingOf(names_.inputs)));
            position_->setText(tr("Position: %1").arg(readingOf(names_.position)));
        }
    }

    void showEvent(QShowEvent* /*event*/) override { showReadings(); }

    void work(Task<Result<>> task) {
        runTask(this, *session_.device(), std::move(task),
                [this](const Result<>& result) { session_.report(result); });
    }

    HoldButton* makeJogButton(const QString& name, const QString& text, double rpm) {
        auto* button = new HoldButton(
            session_.device()->scheduler(),
            [this, rpm] {
                jogged_ = session_.device()->axis();
                work(jogged_->perform({.kind = Motion::Kind::Jog, .value = rpm}, {}));
            },
            [this] {
                if (session_.device() != nullptr && jogged_ != nullptr) {
                    std::exchange(jogged_, nullptr)->endMotion();
                }
            });
        button->setObjectName(name);
        button->setText(text.arg(kSlowJogRpm));
        button->setAutoDefault(false);
        return button;
    }

    void askToZero() {
        askConfirmation(this, tr("Make this position zero?"),
                        tr("The axis must stand at its reference point."), tr("Set the reference"), [this] {
                            if (session_.takeControl()) {
                                work(session_.device()->axis()->setReference());
                            }
                        });
    }

    AxisSignals names_;
    Axis* jogged_ = nullptr;
    std::vector<Subscription> subscriptions_;
    std::vector<RequestBox*> boxes_;
    Remark* newMotor_ = new Remark;
    QComboBox* axes_ = new DeliberateCombo;
    RequestBox* unused_ = new RequestBox(tr("This axis is not in &use"), [this](bool isOn) {
        session_.report(noteUnused(*session_.device(), session_.device()->chosenAxis(), isOn));
    });
    QLabel* inputs_ = plainLabel({}, Look::Muted);
    QLabel* position_ = plainLabel({}, Look::Muted);
    QWidget* jog_ = new QWidget;
    QPushButton* zero_ = makeStepButton("zero", tr("Make this position &zero…"), [this] { askToZero(); });
};

std::shared_ptr<const Capture> captureOf(const ReferenceMove& move) {
    auto capture = std::make_shared<Capture>();
    capture->note = Text::tr("%1 rev at %2 rpm").arg(move.turns, move.speedRpm);
    for (const ReferenceMove::Curve& curve : move.curves) {
        // With the unit in its name, a curve is never laid over one in another unit.
        Channel& channel =
            capture->channels.emplace_back(Channel{curve.name + curve.unit, labelOf(curve), curve.unit});
        for (std::size_t index = 0; index < move.timesS.size(); ++index) {
            channel.trace.append(fromSeconds(move.timesS[index]), curve.values[index]);
        }
    }
    return capture;
}

class ReferenceMovePage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(ReferenceMovePage)

public:
    explicit ReferenceMovePage(ReplaceSession& session)
        : ReplacePage(session, "page_move", tr("Reference move"),
                      tr("Repeat the move that the backup keeps. The old drive's curves are dimmed under the "
                         "spare's.")) {
        view_->setObjectName("overlay");
        view_->setPlaceholder(tr("The backup has no reference move."));
        findings_->setObjectName("move_findings");
        setLook(repeat_, Look::Primary);
        column_->addWidget(makePowerRow(session, true));
        QHBoxLayout* row = rowOf({repeat_, why_});
        row->setStretchFactor(why_, 1);
        column_->addLayout(row);
        column_->addWidget(view_, 1);
        column_->addWidget(findings_);
    }

    void enter() override {
        const RecordRef record = session_.record();
        kept_ = record ? record->backup.referenceMove : std::nullopt;
        if (kept_ && kept_->axis <= session_.device()->axes().size()) {
            session_.device()->chooseAxis(kept_->axis);
        }
        plot();
    }

    void refresh() override {
        const RecordRef record = session_.record();
        const QString obstacle = record ? firstReason({reasonOf(checkMayRepeatMove(*record)),
                                                       Obstacles::toMotion(*session_.device())})
                                        : tr("The record is gone.");
        repeat_->setEnabled(obstacle.isEmpty() && !session_.isBusy());
        why_->setText(obstacle);
    }

private:
    void plot() {
        PlotContent content;
        const std::optional<ReferenceMove>& fresh = session_.repeatedMove;
        if (kept_) {
            content.capture = captureOf(fresh.value_or(*kept_));
            content.overlay = fresh ? captureOf(*kept_) : nullptr;
            std::vector<std::string> names;
            for (const Channel& channel : content.capture->channels) {
                names.push_back(channel.name);
            }
            content.showChannels(names);
        }
        view_->setContent(content);
        view_->fit();
        findings_->say(!kept_  ? QString()
                       : fresh ? qt(join(compareMoves(*kept_, *fresh), "\n"))
                               : tr("These are the old drive's curves."),
                       Look::Plain);
    }

    void askToRepeat() {
        const Result<std::string> plan = describeMove(*session_.device(), *kept_);
        if (!plan) {
            session_.report(fail(plan.error()));
            return;
        }
        askConfirmation(this, tr("Move axis %1 from where it stands?").arg(kept_->axis), qt(*plan),
                        tr("Move"), [this] {
                            Device& device = *session_.device();
                            const auto start = [&](const Progress& progress) {
                                progress.begin(tr("Moving").toStdString());
                                return recordReferenceMove(device, *kept_, progress.cancellation);
                            };
                            session_.run(device, start, [this, &device](const ReferenceMove& made) {
                                session_.repeatedMove = made;
                                plot();
                                session_.report(noteRepeatedMove(device, made));
                            });
                        });
    }

    std::optional<ReferenceMove> kept_;
    QPushButton* repeat_ = makeStepButton("repeat_move", tr("&Repeat the move…"), [this] { askToRepeat(); });
    QLabel* why_ = wrappedLabel({}, Look::Muted);
    ScopeView* view_ = new ScopeView;
    Remark* findings_ = new Remark;
};

}  // namespace

ReplacePage* makeChecksPage(ReplaceSession& session) {
    return new ChecksPage(session);
}

ReplacePage* makeReferenceMovePage(ReplaceSession& session) {
    return new ReferenceMovePage(session);
}

}  // namespace servodesk::ui
