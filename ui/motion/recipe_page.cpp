#include "ui/motion/recipe_page.h"

#include <algorithm>

#include <QAbstractItemView>

#include "protocols/base/text.h"
#include "ui/enabling.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/line_log.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

RecipePage::RecipePage(const MotionContext& context)
    : CoreView(context),
      source_(new SourceView("recipe", Notation::Recipe, service().scheduler())),
      file_(*source_, fileKind(), service().scheduler()),
      name_(plainLabel({}, Look::Muted)),
      status_(new Remark),
      claim_(new LinkButton(tr("Open them and take control"))),
      printed_(new LineLog("recipePrinted", tr("What the recipe prints."))),
      incidents_(new LineLog("coreIncidents", tr("None so far."))) {
    source_->editor().setAccessibleName(tr("Recipe"));
    source_->editor().setPlaceholderText(
        tr("One statement a line, such as Servo[0].Control = 0. Or pick an example."));
    status_->setObjectName("recipeStatus");
    claim_->setObjectName("recipeClaimAxes");
    connect(claim_, &LinkButton::clicked, this, [this] { claimAxes(); });

    QVBoxLayout* left = columnOf({});
    left->addLayout(makeToolbar());
    left->addWidget(source_, 1);
    QHBoxLayout* statusRow = rowOf({});
    statusRow->addWidget(status_, 1);
    statusRow->addWidget(claim_);
    left->addLayout(statusRow);
    QHBoxLayout* row = rowOf({});
    row->addLayout(left, 7);
    row->addWidget(makeOutput(), 3);
    setLayout(row);

    subscriptions_ = {service().edited.connect([this] { followService(); }),
                      service().refreshed.connect([this] { reportUnseenFailure(); }),
                      source_->settled.connect([this] { check(); }),
                      source_->edited.connect([this] { keepEdits(); }),
                      file_.saved.connect([this] { check(); })};
    followService();
}

SourceFile::Kind RecipePage::fileKind() {
    return {.openTitle = tr("Open a recipe"),
            .openFilter = tr("Recipes (*.recipe *.txt);;All files (*)"),
            .notOpened = tr("The recipe was not opened"),
            .saveTitle = tr("Save the recipe"),
            .saveFilter = tr("Recipes (*.recipe);;All files (*)"),
            .notSaved = tr("The recipe was not saved"),
            .usualName = tr("motion") + ".recipe",
            .replaceQuestion = tr("Replace the recipe?"),
            .lossWarning = tr("The present text is in no recipe file, and will be lost."),
            .read = motion::readRecipe};
}

QLayout* RecipePage::makeToolbar() {
    run_ = makePushButton({"recipeRun", tr("Run"), "play", tr("Runs the recipe from its first line.")},
                          [this] { run(); });
    setLook(run_, Look::Primary);
    stop_ = makeBrakeButton({"recipeStop",
                             tr("Stop recipe"),
                             {},
                             tr("Ends the recipe and ramps its axes down, without latching Stop.")},
                            [this] { stop(); });
    open_ = makePushButton({"recipeOpen", tr("Open…"), "open"}, [this] { file_.askToOpen(); });
    QPushButton* save = makePushButton({"recipeSave", tr("Save…"), "save"}, [this] { file_.askToSave(); });
    name_->setObjectName("recipeName");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    name_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    examples_ = makeExamples();

    QHBoxLayout* row = rowOf({run_, stop_, name_, examples_, open_, save});
    row->setStretchFactor(name_, 1);
    return row;
}

QWidget* RecipePage::makeExamples() {
    auto* list = new DeliberateCombo;
    list->setObjectName("recipeExamples");
    list->setAccessibleName(tr("Examples"));
    list->setPlaceholderText(tr("Examples"));
    list->setMaxVisibleItems(24);
    setEditorSize(list, 14);
    const std::vector<motion::ExampleRecipe> examples = motion::exampleRecipes();
    for (const motion::ExampleRecipe& example : examples) {
        list->addItem(qt(example.title));
    }
    list->view()->setMinimumWidth(list->view()->sizeHintForColumn(0) + 4 * kGap);
    connect(list, &QComboBox::activated, this, [this, list, examples](int index) {
        list->setCurrentIndex(-1);
        const motion::ExampleRecipe& example = examples.at(static_cast<std::size_t>(index));
        file_.openExample({qt(example.name) + ".recipe", example.text});
    });
    return list;
}

QWidget* RecipePage::makeOutput() {
    auto* card = new Card(tr("Printed"));
    card->add(printed_, 1);
    card->addHeading(tr("Incidents of the core"));
    card->add(incidents_, 1);
    return card;
}

void RecipePage::followService() {
    if (service().recipeText() != source_->text()) {
        file_.setOrigin({});
        source_->setText(service().recipeText());
    }
}

void RecipePage::keepEdits() {
    starting_.cancel();
    isTheOneRun_ = false;
    refusal_.clear();
    if (service().recipeText() != source_->text()) {
        service().setRecipeText(source_->text());
    }
}

void RecipePage::check() {
    const auto compile = [text = source_->text(), path = file_.origin().path.toStdString()] {
        motion::CompiledRecipe compiled = motion::compileRecipe(text, path);
        return Checked{std::move(compiled.errors), core::servosWrittenBy(compiled.program),
                       !compiled.program.empty()};
    };
    checking_.start(compile, [this](Checked checked) {
        checked_ = std::move(checked);
        showFindings();
        refresh();
    });
}

void RecipePage::showFindings() {
    std::vector<LineFinding> findings;
    findings.reserve(checked_.errors.size() + 1);
    for (const motion::RecipeError& error : checked_.errors) {
        findings.push_back({error.line, true, qt(error.message)});
    }
    const std::optional<motion::RecipeError>& failure = service().recipe().failure;
    isFailureShown_ = isTheOneRun_ && failure;
    if (isFailureShown_) {
        findings.push_back({failure->line, true, qt(failure->message)});
        source_->editor().goToLine(failure->line);
    }
    source_->setFindings(std::move(findings));
}

void RecipePage::reportUnseenFailure() {
    const motion::RecipeStatus& recipe = service().recipe();
    if (std::exchange(wasRunning_, recipe.isRunning) && recipe.failure && !isVisible()) {
        announceFailure(
            machine(), recipe.servos,
            Text::tr("The recipe ended at line %1. %2").arg(recipe.failure->line, recipe.failure->message));
    }
}

void RecipePage::refresh() {
    const motion::RecipeStatus& recipe = service().recipe();
    if (isFailureShown_ != (isTheOneRun_ && recipe.failure)) {
        showFindings();
    }
    const QString whyBusy =
        firstReason({recipe.isRunning ? tr("The recipe is running.") : QString(),
                     starting_.isPending() ? tr("The recipe is being compiled.") : QString()});
    // An edit would move the lines from under the run.
    source_->setLocked(whyBusy);
    source_->editor().setActiveLine(isTheOneRun_ && recipe.isRunning ? recipe.line : 0);
    name_->setText(file_.caption());

    const QString missing = missingAxes();
    QString whyNotReady = missing;
    core::forEachServo(checked_.servos, [&](std::size_t servo) {
        whyNotReady = firstReason({whyNotReady, reasonOf(service().checkCommandable(servo))});
    });
    setObstacle(run_,
                firstReason({whyBusy, checked_.errors.empty() ? QString() : tr("The recipe has errors."),
                             checked_.hasStatements ? QString() : tr("The recipe is empty."), whyNotReady}));
    setObstacle(stop_, whyBusy.isEmpty() ? tr("No recipe is running.") : QString());
    setObstacle(open_, whyBusy);
    examples_->setEnabled(whyBusy.isEmpty());
    claim_->setVisible(!recipe.isRunning && !missing.isEmpty());
    showStatus(whyNotReady);
    showOutput();
}

void RecipePage::showStatus(const QString& whyNotReady) {
    const motion::RecipeStatus& recipe = service().recipe();
    if (recipe.isRunning) {
        status_->say(recipe.line > 0 ? tr("Running, at line %1.").arg(recipe.line) : tr("Running."),
                     Look::Note);
    } else if (starting_.isPending()) {
        status_->say(source_->whyLocked(), Look::Note);
    } else if (!whyNotReady.isEmpty()) {
        status_->say(whyNotReady, Look::Warning);
    } else if (!refusal_.isEmpty()) {
        status_->say(refusal_, Look::Error);
    } else if (isTheOneRun_ && recipe.failure) {
        status_->say(tr("The recipe did not come to its end."), Look::Error);
    } else if (isTheOneRun_) {
        status_->say(tr("The recipe has come to its end."), Look::Good);
    } else if (!checked_.errors.empty()) {
        status_->say(tr("Errors to mend before it can run: %1.").arg(checked_.errors.size()), Look::Error);
    } else {
        status_->say(tr("The recipe is saved with the project."), Look::Muted);
    }
}

void RecipePage::showOutput() {
    QStringList lines;
    for (const double value : service().recipe().printed) {
        lines << qt(motion::formatRegisterValue(value));
    }
    printed_->showLines(lines);
    lines.clear();
    for (const std::string& incident : service().incidents()) {
        lines << qt(incident);
    }
    incidents_->showLines(lines);
}

core::ServoMask RecipePage::neededServos() const {
    // Even one that writes no servo can write the memories, which Observe does not allow.
    const Machine::Axes axes = coreAxesOf(machine());
    const bool needsAny = checked_.servos == 0 && checked_.hasStatements && !axes.empty() &&
                          std::ranges::none_of(axes, &MachineAxis::isControlled);
    return needsAny ? core::maskOf(coreOf(axes.front())->servo()) : checked_.servos;
}

QString RecipePage::missingAxes() const {
    QStringList closed;
    QStringList observed;
    core::forEachServo(neededServos(), [&](std::size_t servo) {
        const MachineAxis* axis = axisOfServo(machine(), servo);
        if (axis == nullptr || !axis->isControlled()) {
            (axis == nullptr ? closed : observed) << nameOfServo(machine(), servo);
        }
    });
    QStringList sentences;
    if (!closed.isEmpty()) {
        sentences << tr("It needs axes that are not open: %1.").arg(closed.join(", "));
    }
    if (!observed.isEmpty()) {
        sentences << tr("It needs axes that are not under control: %1.").arg(observed.join(", "));
    }
    return sentences.join(u' ');
}

/// It is compiled afresh, since its G-code files may have changed.
void RecipePage::run() {
    // A Stop meanwhile has the last word, even if it is released again.
    std::vector<Dispatch> untilStop;
    for (const MachineAxis* axis : machine().axes()) {
        if (axis->controls() != nullptr) {
            untilStop.push_back(axis->controls()->untilStop());
        }
    }
    const auto compile = [text = source_->text(), path = file_.origin().path.toStdString()] {
        return motion::compileRecipe(text, path);
    };
    starting_.start(compile, [this, untilStop](motion::CompiledRecipe compiled) {
        refusal_ = std::ranges::any_of(untilStop, &Dispatch::isCancelled)
                       ? qt(Text::tr("The recipe was stopped."))
                       : reasonOf(service().runCompiledRecipe(std::move(compiled), source_->text()));
        isTheOneRun_ = refusal_.isEmpty();
        wasRunning_ = service().recipe().isRunning;
        check();
    });
    refresh();
}

void RecipePage::stop() {
    starting_.cancel();
    service().stopRecipe();
}

void RecipePage::claimAxes() {
    refusal_ = reasonOf(openServos(machine(), neededServos(), service().busName()));
    claiming_.clear();
    claiming_.keep(takeControlOnContact(neededServos()));
}

Task<Done> RecipePage::takeControlOnContact(core::ServoMask servos) {
    for (std::size_t servo = 0; servo < core::kServoCount; ++servo) {
        const MachineAxis* axis =
            (servos & core::maskOf(servo)) != 0 ? axisOfServo(machine(), servo) : nullptr;
        while (axis != nullptr && axis->device()->state() == Device::State::Connecting) {
            co_await sleepFor(service().scheduler(), motion::MotionService::kRefreshPeriod);
            axis = axisOfServo(machine(), servo);
        }
        if (axis != nullptr) {
            takeControlOrReport(*axis);
        }
    }
    co_return Done{};
}

void RecipePage::open(const std::string& path) {
    file_.open(path);
}

}  // namespace servodesk::ui
