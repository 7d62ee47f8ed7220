#include "ui/motion/cnc/gcode_page.h"

#include <algorithm>

#include <QScopedValueRollback>
#include <QSlider>
#include <QWheelEvent>

#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "ui/enabling.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/cnc/path_axes_form.h"
#include "ui/motion/cnc/tool_path_view.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

using PathBlock = core::InterpolatorBlock;

constexpr int kPercentPerNotch = 5;

/// Scrolling the page must not change the feed.
class OverrideSlider : public QSlider {
public:
    OverrideSlider() : QSlider(Qt::Horizontal) {}

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// A bit for each axis that it may move.
unsigned axesNamedBy(const core::Path& path) {
    unsigned named =
        path.steps.empty() ? 0U : core::Path::kAllFloating & ~unsigned{path.steps.back().floating};
    const core::Reaches reaches = path.reachesFrom({});
    for (std::size_t axis = 0; axis < reaches.size(); ++axis) {
        named |= reaches[axis].low < reaches[axis].high ? 1U << axis : 0;
    }
    return named;
}

}  // namespace

GcodePage::GcodePage(const MotionContext& context)
    : CoreView(context),
      source_(new SourceView("gcode", Notation::Gcode, service().scheduler())),
      file_(*source_, fileKind(), service().scheduler()),
      view_(new ToolPathView),
      form_(new PathAxesForm(machine())),
      name_(plainLabel({}, Look::Muted)),
      feed_(plainLabel({})),
      percent_(plainLabel({})),
      status_(new Remark),
      prepare_(new LinkButton) {
    source_->editor().setAccessibleName(tr("G-code program"));
    source_->editor().setPlaceholderText(
        tr("One block a line, such as G1 X10 Y5 F600. Or open a file or the example."));
    status_->setObjectName("gcodeStatus");
    prepare_->setObjectName("gcodePrepare");
    connect(prepare_, &LinkButton::clicked, this, [this] { prepareAxis(); });

    QVBoxLayout* column = columnOf({});
    column->addLayout(makeToolbar());
    QVBoxLayout* left = columnOf({});
    left->addLayout(makeFileRow());
    left->addWidget(source_, 1);
    QHBoxLayout* body = rowOf({});
    body->addLayout(left, 2);
    body->addWidget(makePathCard(), 3);
    column->addLayout(body, 1);
    setLayout(column);

    subscriptions_ = {service().edited.connect([this] { followService(); }),
                      service().refreshed.connect([this] { reportUnseenFailures(); }),
                      source_->settled.connect([this] { check(); }),
                      source_->edited.connect([this] { keepEdits(); }),
                      file_.saved.connect([this] { refresh(); }),
                      form_->edited.connect([this] { keepEdits(); })};
    showInterpolator(0);
}

SourceFile::Kind GcodePage::fileKind() {
    return {.openTitle = tr("Open a G-code program"),
            .openFilter = tr("G-code (*.nc *.ngc *.gcode *.cnc *.tap *.iso *.txt);;All files (*)"),
            .notOpened = tr("The program was not opened"),
            .saveTitle = tr("Save the G-code program"),
            .saveFilter = tr("G-code (*.nc);;All files (*)"),
            .notSaved = tr("The program was not saved"),
            .usualName = tr("part") + ".nc",
            .replaceQuestion = tr("Replace the program?"),
            .lossWarning = tr("The present text is in no G-code file, and will be lost."),
            .read = readForEditor};
}

Result<std::string> GcodePage::readForEditor(const std::string& path) {
    Result<std::string> text = motion::readGcode(path);
    if (text && text->size() > kLargestProgramBytes) {
        return fail(Cause::File,
                    tr("The editor takes up to %1 MiB. Run a larger program from a recipe, with its "
                       "gcode statement.")
                        .arg(kLargestProgramBytes / kMebibyte)
                        .toStdString());
    }
    return text;
}

QLayout* GcodePage::makeToolbar() {
    auto* choice = new DeliberateCombo;
    choice->setObjectName("gcodeInterpolator");
    choice->setAccessibleName(tr("Interpolator"));
    for (std::size_t number = 0; number < core::kInterpolatorCount; ++number) {
        choice->addItem(tr("Interpolator %1").arg(number));
    }
    connect(choice, &QComboBox::activated, this,
            [this](int index) { showInterpolator(static_cast<std::size_t>(index)); });

    start_ = makePushButton({"gcodeStart", tr("Start"), "play",
                             tr("Runs the program from its first line, and from where the axes stand.")},
                            [this] { start(); });
    setLook(start_, Look::Primary);
    const auto makeBrake = [this](const ButtonSpec& spec, PathBlock::Command command) {
        return makeBrakeButton(spec, [this, command] { act(interpolators().command(number_, command)); });
    };
    stop_ = makeBrake(
        {"gcodeStop", tr("Stop on path"), "pause", tr("Brakes along the path, and can be resumed.")},
        PathBlock::StopOnPath);
    end_ = makeBrake(
        {"gcodeEnd", tr("End program"), {}, tr("Brakes along the path, and drops the rest of the program.")},
        PathBlock::StopOffPath);
    resume_ = makePushButton({"gcodeResume", tr("Resume"), {}, tr("Goes on along the path.")},
                             [this] { act(interpolators().command(number_, PathBlock::Resume)); });
    answer_ = makePushButton(
        {"gcodeAnswer", {}, {}, tr("Answers the M function as a PLC would, and the path goes on.")},
        [this] { act(interpolators().answerMFunction(number_)); });
    setLook(answer_, Look::Primary);

    QHBoxLayout* row = rowOf({choice, start_, stop_, resume_, end_, status_, prepare_, answer_});
    row->setStretchFactor(status_, 1);
    return row;
}

QLayout* GcodePage::makeFileRow() {
    example_ = makePushButton({"gcodeExample", tr("Example")}, [this] { openExample(); });
    open_ = makePushButton({"gcodeOpen", tr("Open…"), "open"}, [this] { file_.askToOpen(); });
    QPushButton* save = makePushButton({"gcodeSave", tr("Save…"), "save"}, [this] { file_.askToSave(); });
    name_->setObjectName("gcodeName");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* row = rowOf({open_, save, example_, name_});
    row->setStretchFactor(name_, 1);
    return row;
}

QWidget* GcodePage::makePathCard() {
    auto* card = new QFrame;
    setLook(card, Look::Card);
    QVBoxLayout* column = columnOf({});
    column->setContentsMargins(kGap, kGap, kGap, kGap);
    column->addLayout(makeViewRow());
    column->addWidget(view_, 1);
    column->addWidget(form_);
    card->setLayout(column);
    return card;
}

QLayout* GcodePage::makeViewRow() {
    auto* plane = new DeliberateCombo;
    plane->setObjectName("gcodePlane");
    plane->setAccessibleName(tr("View"));
    plane->addItems({tr("View XY"), tr("View XZ"), tr("View YZ")});
    connect(plane, &QComboBox::activated, this,
            [this](int index) { view_->setPlane(index == 2 ? 1 : 0, index == 0 ? 1 : 2); });

    override_ = new OverrideSlider;
    override_->setObjectName("gcodeOverride");
    override_->setAccessibleName(tr("Feed override"));
    override_->setRange(0, 200 / kPercentPerNotch);
    override_->setPageStep(2);
    connect(override_, &QSlider::valueChanged, this, [this](int notches) {
        act(interpolators().setOverride(number_, notches * kPercentPerNotch / 100.0));
    });
    percent_->setObjectName("gcodePercent");
    percent_->setMinimumWidth(fontMetrics().horizontalAdvance("0000 %"));
    feed_->setObjectName("gcodeFeed");
    feed_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    feed_->setMinimumWidth(fontMetrics().horizontalAdvance("000000 mm/min"));
    QHBoxLayout* row =
        rowOf({plane, plainLabel(tr("Feed override"), Look::Muted), override_, percent_, feed_});
    row->setStretchFactor(override_, 1);
    return row;
}

void GcodePage::showInterpolator(std::size_t number) {
    const QScopedValueRollback loading(isLoading_, true);
    sheet().origin = file_.origin();
    number_ = number;
    file_.setOrigin(sheet().origin);
    refusal_.clear();
    form_->setAxes(setup().axes);
    source_->setText(setup().program);
}

void GcodePage::followService() {
    if (setup().program != source_->text() || setup().axes != form_->axes()) {
        sheets_ = {};
        file_.setOrigin({});
        showInterpolator(number_);
    }
}

void GcodePage::keepEdits() {
    if (isLoading_) {
        return;
    }
    sheet().isTheOneRun = false;
    refusal_.clear();
    interpolators().setSetup(number_, {source_->text(), form_->axes()});
    refresh();
}

void GcodePage::check() {
    compiled_ = motion::compileGcode(source_->text());
    namedAxes_ = compiled_.path ? axesNamedBy(*compiled_.path) : namedAxes_;
    showFindings();
    refresh();
}

void GcodePage::showFindings() {
    std::vector<LineFinding> findings;
    findings.reserve(compiled_.errors.size() + 1);
    for (const motion::GcodeError& error : compiled_.errors) {
        findings.push_back({error.line, true, qt(error.message)});
    }
    const std::optional<motion::GcodeError>& failure = interpolators().run(number_).failure;
    isFailureShown_ = sheet().isTheOneRun && failure;
    if (isFailureShown_ && failure->line > 0) {
        findings.push_back({failure->line, true, qt(failure->message)});
        source_->editor().goToLine(failure->line);
    }
    source_->setFindings(std::move(findings));
}

void GcodePage::reportUnseenFailures() {
    for (std::size_t number = 0; number < sheets_.size(); ++number) {
        const motion::PathRunStatus& run = interpolators().run(number);
        if (std::exchange(sheets_[number].wasRunning, run.isRunning) && run.failure &&
            (!isVisible() || number != number_)) {
            announceFailure(machine(), run.servos,
                            Text::tr("The program of interpolator %1 did not come to its end. %2")
                                .arg(number, run.failure->message));
        }
    }
}

void GcodePage::refresh() {
    interpolators().watch();
    const motion::PathState& state = interpolators().state(number_);
    const motion::PathRunStatus& run = interpolators().run(number_);
    if (isFailureShown_ != (sheet().isTheOneRun && run.failure)) {
        showFindings();
    }
    // An edit would move the lines from under the run.
    source_->setLocked(run.isRunning ? tr("The program is running.") : QString());
    name_->setText(file_.caption());
    feed_->setText(
        tr("%1 mm/min").arg(state.feedMmMin, 0, 'f', state.feedMmMin > 0 && state.feedMmMin < 100 ? 1 : 0));
    percent_->setText(tr("%1 %").arg(qt(formatRounded(100 * state.feedOverride, 1))));
    if (!override_->isSliderDown()) {
        const QSignalBlocker showing(override_);
        override_->setValue(qRound(100 * state.feedOverride / kPercentPerNotch));
    }
    showPath();
    const QString whyNotReady = firstReason(
        {compiled_.errors.empty() ? QString() : tr("The program has errors."),
         compiled_.path && !compiled_.path->steps.empty() ? QString() : tr("The program is empty."),
         form_->error(), reasonOf(interpolators().checkStart(number_))});
    showButtons(whyNotReady);
    showStatus(whyNotReady);
}

void GcodePage::showPath() {
    const motion::PathState& state = interpolators().state(number_);
    const bool isRunning = interpolators().run(number_).isRunning;
    const core::PathAxes position = state.hasProgram ? state.position : interpolators().standingAt(number_);
    const auto isNear = [&position](const core::PathAxes& other) {
        return std::ranges::equal(position, other,
                                  [](double one, double two) { return std::abs(one - two) < 0.005; });
    };
    // A long path takes a while to draw, so it follows the axes only once they rest.
    if (!state.hasProgram && !isRunning && isNear(std::exchange(lastPosition_, position)) &&
        !isNear(sheet().start)) {
        sheet().start = position;
    }
    const int line = sheet().isTheOneRun && isRunning ? state.line : 0;
    source_->editor().setActiveLine(line);
    view_->setPath(compiled_.path, sheet().start);
    view_->setPosition(position, line);
    form_->refresh(namedAxes_ != 0 ? namedAxes_ : 0b11U, position, isRunning);
}

void GcodePage::showButtons(const QString& whyNotReady) {
    const motion::PathState& state = interpolators().state(number_);
    const QString whyObserved = reasonOf(interpolators().checkControl());
    const QString whyIdle =
        firstReason({state.hasProgram ? QString() : tr("No program is running."), whyObserved});
    setObstacle(start_, whyNotReady);
    setObstacle(stop_, firstReason({whyIdle, state.canResume() ? tr("It has stopped already.") : QString()}));
    setObstacle(resume_, firstReason({whyIdle, state.canResume() ? QString() : tr("It has not stopped.")}));
    setObstacle(end_, whyIdle);
    setObstacle(answer_, whyIdle);
    setObstacle(open_, source_->whyLocked());
    setObstacle(example_, source_->whyLocked());
    override_->setEnabled(whyObserved.isEmpty());
    override_->setToolTip(whyObserved);
    answer_->setText(tr("M%1 is done").arg(state.awaitedM));
    answer_->setVisible(state.awaitedM != 0);
    const MachineAxis* unready = state.hasProgram ? nullptr : unreadyAxis();
    prepare_->setVisible(unready != nullptr);
    if (unready != nullptr) {
        const QString name = nameOfServo(machine(), coreOf(unready)->servo());
        prepare_->setText(unready->isControlled() ? tr("Enable %1").arg(name)
                                                  : tr("Take control of %1").arg(name));
    }
}

void GcodePage::showStatus(const QString& whyNotReady) {
    const motion::PathState& state = interpolators().state(number_);
    const motion::PathRunStatus& run = interpolators().run(number_);
    const QString unmoved = axesWithoutServo();
    if (!refusal_.isEmpty()) {
        status_->say(refusal_, Look::Error);
    } else if (state.hasProgram) {
        status_->say(run.isRunning
                         ? progressInWords()
                         : tr("A recipe has started a program of its own. %1").arg(progressInWords()),
                     Look::Note);
    } else if (sheet().isTheOneRun && run.failure) {
        status_->say(qt(run.failure->message), Look::Error);
    } else if (!whyNotReady.isEmpty()) {
        status_->say(whyNotReady, compiled_.errors.empty() ? Look::Warning : Look::Error);
    } else if (sheet().isTheOneRun) {
        status_->say(run.isDone ? tr("The program has come to its end.") : tr("The program was ended."),
                     run.isDone ? Look::Good : Look::Muted);
    } else if (!unmoved.isEmpty()) {
        status_->say(tr("These axes have no servo, and are only computed: %1.").arg(unmoved), Look::Warning);
    } else {
        status_->say(tr("Ready. The program is saved with the project."), Look::Muted);
    }
}

QString GcodePage::progressInWords() const {
    const motion::PathState& state = interpolators().state(number_);
    if (state.canResume()) {
        return tr("Stopped on the path, at line %1.").arg(state.line);
    }
    if (state.isStopping) {
        return tr("Braking on the path.");
    }
    if (state.awaitedM != 0) {
        return tr("Line %1 waits for M%2.").arg(state.line).arg(state.awaitedM);
    }
    if (state.feedOverride == 0) {
        return tr("The feed override is 0, so the path rests.");
    }
    return state.line > 0 ? tr("Running, at line %1.").arg(state.line) : tr("Running.");
}

QString GcodePage::axesWithoutServo() const {
    QStringList letters;
    for (std::size_t axis = 0; axis < core::kPathAxisCount; ++axis) {
        if (((namedAxes_ >> axis) & 1U) != 0 && !setup().axes[axis].servo) {
            letters << QString(QLatin1Char(core::kPathAxisLetters[axis]));
        }
    }
    return letters.join(", ");
}

const MachineAxis* GcodePage::unreadyAxis() const {
    for (const motion::PathAxisSetup& each : setup().axes) {
        const MachineAxis* axis = each.servo ? axisOfServo(machine(), *each.servo) : nullptr;
        if (axis != nullptr && (!axis->isControlled() || !coreOf(axis)->state().hasTorque())) {
            return axis;
        }
    }
    return nullptr;
}

void GcodePage::start() {
    // The text may have changed since it was last checked.
    check();
    if (!start_->isEnabled()) {
        return;
    }
    sheet().start = interpolators().standingAt(number_);
    const Result<> started = interpolators().start(number_, compiled_.path);
    sheet().isTheOneRun = sheet().wasRunning = started.has_value();
    act(started);
}

void GcodePage::act(const Result<>& result) {
    refusal_ = reasonOf(result);
    refresh();
}

void GcodePage::prepareAxis() {
    if (const MachineAxis* axis = unreadyAxis(); axis != nullptr && axis->isControlled()) {
        enableAfterWarning(this, *axis, [] { return true; });
    } else if (axis != nullptr) {
        takeControlOrReport(*axis);
    }
}

void GcodePage::open(const std::string& path) {
    file_.open(path);
}

void GcodePage::openExample() {
    file_.openExample({"plate.nc", motion::readGcode(":/recipes/plate.nc").value()});
}

}  // namespace servodesk::ui
