#include "ui/motion/configuration_page.h"

#include <algorithm>

#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/source_view.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

ConfigurationPage::ConfigurationPage(const MotionContext& context)
    : CoreView(context),
      source_(new SourceView("ini", Notation::Ini, service().scheduler())),
      cycle_(new DeliberateCombo),
      version_(new DeliberateCombo),
      status_(new Remark) {
    source_->editor().setAccessibleName(tr("TGM.INI"));
    source_->editor().setPlaceholderText(
        tr("An empty TGM.INI gives 64 virtual axes without limits. Open a file, choose above, or type."));
    status_->setObjectName("iniStatus");
    QVBoxLayout* column = columnOf({});
    column->addLayout(makeToolbar());
    column->addWidget(source_, 1);
    column->addWidget(status_);
    setLayout(column);

    subscriptions_ = {service().edited.connect([this] { followService(); }),
                      service().changed.connect([this] { followService(); }),
                      source_->settled.connect([this] { check(); }),
                      source_->edited.connect([this] { refusal_.clear(); })};
    revert();
}

void ConfigurationPage::offerCycleTimes(DeliberateCombo& list) {
    for (const int cycleUs : core::kCycleTimesUs) {
        list.addItem(cycleUs < 1000 ? tr("%1 µs").arg(cycleUs) : tr("%1 ms").arg(cycleUs / 1000), cycleUs);
    }
}

QLayout* ConfigurationPage::makeToolbar() {
    apply_ = makePushButton({"iniApply", tr("Apply"), {}, tr("Gives this text to the core and the project.")},
                            [this] { askToApply(); });
    setLook(apply_, Look::Primary);
    revert_ = makePushButton({"iniRevert", tr("Revert"), "undo", tr("Goes back to the text in force.")},
                             [this] { afterAskingToDrop([this] { revert(); }); });
    QHBoxLayout* row = rowOf({apply_, revert_});

    offerCycleTimes(*cycle_);
    for (const int version : {4, 5}) {
        version_->addItem(tr("TG Motion %1").arg(version), version);
    }
    const auto add = [&](DeliberateCombo* list, const char* name, const QString& caption,
                         int core::Settings::* setting) {
        list->setObjectName(name);
        list->setPlaceholderText("–");
        setEditorSize(list, 15);
        row->addSpacing(kGap);
        row->addLayout(captionedRow(plainLabel(caption), list));
        connect(list, &QComboBox::activated, this,
                [this, list, setting] { choose(setting, list->currentData().toInt()); });
    };
    add(cycle_, "iniCycle", tr("Cycle time"), &core::Settings::cycleUs);
    add(version_, "iniVersion", tr("Codes of"), &core::Settings::version);

    row->addStretch(1);
    row->addWidget(makePushButton({"iniOpen", tr("Open…"), "open"},
                                  [this] { afterAskingToDrop([this] { askToOpen(); }); }));
    row->addWidget(makePushButton({"iniSave", tr("Save…"), "save"}, [this] { askToSave(); }));
    return row;
}

bool ConfigurationPage::isApplied() const {
    return source_->text() == service().iniText();
}

bool ConfigurationPage::hasErrors() const {
    return std::ranges::any_of(checked_.findings, &motion::IniFinding::isError);
}

bool ConfigurationPage::hasUnkeptEdits() const {
    return !isApplied() && source_->text() != filedText_;
}

void ConfigurationPage::revert() {
    baseText_ = service().iniText();
    source_->setText(baseText_);
}

void ConfigurationPage::followService() {
    if (isApplied()) {
        baseText_ = service().iniText();
    } else if (source_->text() == baseText_) {
        revert();
    }
}

void ConfigurationPage::check() {
    checked_ = motion::checkTgmIni(source_->text());
    std::vector<LineFinding> findings;
    findings.reserve(checked_.findings.size());
    for (const motion::IniFinding& finding : checked_.findings) {
        findings.push_back({finding.line, finding.isError, qt(finding.message)});
    }
    source_->setFindings(std::move(findings));
    const auto show = [this](DeliberateCombo* list, int value) {
        list->setEnabled(!hasErrors());
        list->setCurrentIndex(hasErrors() ? -1 : list->findData(value));
    };
    show(cycle_, checked_.settings.cycleUs);
    show(version_, checked_.settings.version);
    refresh();
}

void ConfigurationPage::refresh() {
    const QString whyNothingNew = isApplied() ? tr("This configuration is in force.") : QString();
    const QString whyUnfit = hasErrors() ? tr("Mend the errors before applying it.") : QString();
    setObstacle(apply_, firstReason({whyNothingNew, whyUnfit}));
    setObstacle(revert_, whyNothingNew);
    if (isApplied()) {
        status_->say(tr("This configuration is in force, and is saved with the project."), Look::Muted);
    } else if (const QString problem = firstReason({whyUnfit, refusal_}); !problem.isEmpty()) {
        status_->say(problem, Look::Error);
    } else {
        status_->say(
            service().needsRestart(checked_.settings)
                ? tr("Not applied yet. Applying it restarts the core, and needs every axis disabled.")
                : tr("Not applied yet."),
            Look::Warning);
    }
}

void ConfigurationPage::choose(int core::Settings::* setting, int value) {
    check();
    if (!hasErrors()) {
        core::Settings wanted = checked_.settings;
        wanted.*setting = value;
        source_->changeText(motion::withSettings(source_->text(), wanted));
    }
}

void ConfigurationPage::askToApply() {
    check();
    if (hasErrors()) {
        return;
    }
    QStringList losses;
    if (baseText_ != service().iniText()) {
        losses << tr(
            "Limits or the mapping were set elsewhere since you began to edit this text. It replaces them.");
    }
    if (service().needsRestart(checked_.settings)) {
        losses << tr(
            "The core starts afresh. That clears every register and memory, with the reference "
            "positions and the cam tables.");
    }
    if (losses.isEmpty()) {
        apply();
    } else {
        askConfirmation(this, tr("Apply this configuration?"), losses.join("\n\n"), tr("Apply"),
                        [this] { apply(); });
    }
}

void ConfigurationPage::apply() {
    refusal_ = reasonOf(service().configure(source_->text()));
    followService();
    refresh();
}

void ConfigurationPage::afterAskingToDrop(std::function<void()> proceed) {
    if (hasUnkeptEdits()) {
        askConfirmation(this, tr("Drop the edits?"), tr("They are neither applied nor saved to a file."),
                        tr("Drop them"), std::move(proceed));
    } else {
        proceed();
    }
}

void ConfigurationPage::askToOpen() {
    askOpenFile(this, tr("Open a TGM.INI"), tr("Configurations (*.ini *.INI);;All files (*)"),
                [this](const std::string& path) { load(path); });
}

void ConfigurationPage::open(const std::string& path) {
    afterAskingToDrop([this, path] { load(path); });
}

void ConfigurationPage::load(const std::string& path) {
    const Result<std::string> text = motion::readTgmIni(path);
    if (!text) {
        showError(this, tr("The configuration was not opened"), reasonOf(text));
        return;
    }
    path_ = qt(path);
    filedText_ = *text;
    setDraft(*text);
}

const std::string& ConfigurationPage::draft() const {
    return source_->text();
}

void ConfigurationPage::setDraft(const std::string& text) {
    baseText_ = service().iniText();
    source_->setText(text);
}

void ConfigurationPage::askToSave() {
    askSaveFile(this, tr("Save the TGM.INI"), tr("Configurations (*.ini *.INI);;All files (*)"), path_,
                [this](const std::string& path) {
                    if (const Result<> saved = motion::writeTgmIni(path, source_->text())) {
                        path_ = qt(path);
                        filedText_ = source_->text();
                    } else {
                        showError(this, tr("The configuration was not saved"), reasonOf(saved));
                    }
                });
}

}  // namespace servodesk::ui
