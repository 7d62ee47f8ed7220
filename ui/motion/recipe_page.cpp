#include "ui/motion/recipe_page.h"

#include <algorithm>

#include <QAbstractItemView>
#include <QFileInfo>

#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "ui/enabling.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/line_log.h"
#include "ui/motion/source_view.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

RecipePage::RecipePage(const MotionContext& context)
    : CoreView(context),
      source_(new SourceView("recipe", Notation::Recipe, service().scheduler())),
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
                      source_->settled.connect([this] { check(); }), source_->edited.connect([this] {
                          isTheOneRun_ = false;
                          refusal_.clear();
                          if (service().recipeText() != source_->text()) {
                              service().setRecipeText(source_->text());
                          }
                      })};
    followService();
}

QLayout* RecipePage::makeToolbar() {
    run_ = makePushButton({"recipeRun", tr("Run"), "play", tr("Runs the recipe from its first line.")},
                          [this] { run(); });
    setLook(run_, Look::Primary);
    stop_ = new QPushButton;
    describeButton(stop_, {"recipeStop",
                           tr("Stop recipe"),
                           {},
                           tr("Ends the recipe and ramps its axes down, without latching Stop.")});
    connect(stop_, &QPushButton::pressed, this, [this] { service().stopRecipe(); });
    open_ = makePushButton({"recipeOpen", tr("Open…"), "open"},
                           [this] { afterAskingToDrop([this] { askToOpen(); }); });
    QPushButton* save = makePushButton({"recipeSave", tr("Save…"), "save"}, [this] { askToSave(); });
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
        afterAskingToDrop([this, example = examples.at(static_cast<std::size_t>(index))] {
            load(example.text, qt(example.name) + ".recipe");
        });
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

bool RecipePage::isInNoFile() const {
    return source_->text() != filedText_ && !trimmed(source_->text()).empty();
}

void RecipePage::followService() {
    if (service().recipeText() != source_->text()) {
        path_.clear();
        filedText_.clear();
        source_->setText(service().recipeText());
    }
}

void RecipePage::check() {
    motion::CompiledRecipe compiled = motion::compileRecipe(source_->text(), path_.toStdString());
    errors_ = std::move(compiled.errors);
    servos_ = core::servosWrittenBy(compiled.program);
    hasStatements_ = !compiled.program.empty();
    showFindings();
    refresh();
}

void RecipePage::showFindings() {
    std::vector<LineFinding> findings;
    findings.reserve(errors_.size() + 1);
    for (const motion::RecipeError& error : errors_) {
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
    if (!std::exchange(wasRunning_, recipe.isRunning) || !recipe.failure || isVisible()) {
        return;
    }
    const MachineAxis* axis =
        axisOfServo(machine(), static_cast<std::size_t>(std::countr_zero(recipe.servos)));
    // Stop has a banner of its own.
    if (axis != nullptr && !axis->controls()->status().stopLatched) {
        axis->device()->notice.notify(
            Severity::Error,
            Text::tr("The recipe ended at line %1. %2").arg(recipe.failure->line, recipe.failure->message));
    }
}

void RecipePage::refresh() {
    const motion::RecipeStatus& recipe = service().recipe();
    if (isFailureShown_ != (isTheOneRun_ && recipe.failure)) {
        showFindings();
    }
    // An edit would move the lines from under the run.
    if (source_->editor().isReadOnly() != recipe.isRunning) {
        source_->editor().setReadOnly(recipe.isRunning);
    }
    source_->editor().setActiveLine(isTheOneRun_ && recipe.isRunning ? recipe.line : 0);
    const QString file = QFileInfo(path_).fileName();
    name_->setText(isInNoFile() && !file.isEmpty() ? tr("%1, edited").arg(file) : file);

    const QString whyBusy = recipe.isRunning ? tr("The recipe is running.") : QString();
    const QString missing = missingAxes();
    QString whyNotReady = missing;
    core::forEachServo(servos_, [&](std::size_t servo) {
        whyNotReady = firstReason({whyNotReady, reasonOf(service().checkCommandable(servo))});
    });
    setObstacle(run_, firstReason({whyBusy, errors_.empty() ? QString() : tr("The recipe has errors."),
                                   hasStatements_ ? QString() : tr("The recipe is empty."), whyNotReady}));
    setObstacle(stop_, recipe.isRunning ? QString() : tr("No recipe is running."));
    setObstacle(open_, whyBusy);
    examples_->setEnabled(!recipe.isRunning);
    claim_->setVisible(!recipe.isRunning && !missing.isEmpty());
    showStatus(whyNotReady);
    showOutput();
}

void RecipePage::showStatus(const QString& whyNotReady) {
    const motion::RecipeStatus& recipe = service().recipe();
    if (recipe.isRunning) {
        status_->say(recipe.line > 0 ? tr("Running, at line %1.").arg(recipe.line) : tr("Running."),
                     Look::Note);
    } else if (!whyNotReady.isEmpty()) {
        status_->say(whyNotReady, Look::Warning);
    } else if (!refusal_.isEmpty()) {
        status_->say(refusal_, Look::Error);
    } else if (isTheOneRun_ && recipe.failure) {
        status_->say(tr("The recipe did not come to its end."), Look::Error);
    } else if (isTheOneRun_) {
        status_->say(tr("The recipe has come to its end."), Look::Good);
    } else if (!errors_.empty()) {
        status_->say(tr("Errors to mend before it can run: %1.").arg(errors_.size()), Look::Error);
    } else {
        status_->say(tr("The recipe is saved with the project."), Look::Muted);
    }
}

void RecipePage::showOutput() {
    QStringList lines;
    for (const double value : service().recipe().printed) {
        lines << qt(formatNumber(value));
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
    const bool needsAny = servos_ == 0 && hasStatements_ && !axes.empty() &&
                          std::ranges::none_of(axes, &MachineAxis::isControlled);
    return needsAny ? core::maskOf(coreOf(axes.front())->servo()) : servos_;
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

void RecipePage::run() {
    const Result<> started = service().runRecipe(source_->text(), path_.toStdString());
    isTheOneRun_ = started.has_value();
    wasRunning_ = service().recipe().isRunning;
    refusal_ = reasonOf(started);
    check();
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

void RecipePage::afterAskingToDrop(std::function<void()> proceed) {
    if (!isInNoFile()) {
        proceed();
        return;
    }
    askConfirmation(this, tr("Replace the recipe?"),
                    tr("The present text is in no recipe file, and will be lost."), tr("Replace"),
                    std::move(proceed));
}

void RecipePage::load(const std::string& text, const QString& name) {
    path_ = name;
    filedText_ = text;
    source_->setText(text);
}

void RecipePage::askToOpen() {
    askOpenFile(this, tr("Open a recipe"), tr("Recipes (*.recipe *.txt);;All files (*)"),
                [this](const std::string& path) { loadFile(path); });
}

void RecipePage::open(const std::string& path) {
    afterAskingToDrop([this, path] { loadFile(path); });
}

void RecipePage::loadFile(const std::string& path) {
    if (const Result<std::string> text = motion::readRecipe(path)) {
        load(*text, qt(path));
    } else {
        showError(this, tr("The recipe was not opened"), reasonOf(text));
    }
}

void RecipePage::askToSave() {
    askSaveFile(this, tr("Save the recipe"), tr("Recipes (*.recipe);;All files (*)"),
                path_.isEmpty() ? tr("motion") + ".recipe" : path_, [this](const std::string& path) {
                    if (const Result<> saved = writeFile(path, source_->text()); !saved) {
                        showError(this, tr("The recipe was not saved"), reasonOf(saved));
                        return;
                    }
                    path_ = qt(path);
                    filedText_ = source_->text();
                    check();
                });
}

}  // namespace servodesk::ui
