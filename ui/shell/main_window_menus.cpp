#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QMenuBar>
#include <QTabBar>

#include "app/version.h"
#include "ui/keeping/autosave.h"
#include "ui/manual/manual_pages.h"
#include "ui/manual/manual_viewer.h"
#include "ui/qt_text.h"
#include "ui/shell/actions.h"
#include "ui/shell/drive_actions.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"
#include "ui/shell/sidebar.h"
#include "ui/shell/start_page.h"
#include "ui/shell/top_bar.h"
#include "ui/tuning/camming/camming_page.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

/// A null action is a separator.
void fillMenu(QMenu& menu, std::initializer_list<QAction*> actions) {
    menu.setToolTipsVisible(true);
    for (QAction* action : actions) {
        if (action == nullptr) {
            menu.addSeparator();
        } else {
            menu.addAction(action);
        }
    }
}

/// Of the tab that a workspace shows. Empty if its tabs have none.
QString idOfShownTab(const QWidget& workspace) {
    for (const QWidget* child : workspace.findChildren<QWidget*>()) {
        const auto* tabs = qobject_cast<const QTabBar*>(child);
        if (child->isVisible() && tabs != nullptr && tabs->tabData(0).isValid()) {
            return tabs->tabData(tabs->currentIndex()).toString();
        }
        if (child->isVisible() && dynamic_cast<const CammingPage*>(child) != nullptr) {
            return "camming";
        }
    }
    return {};
}

}  // namespace

void MainWindow::addFileMenu() {
    recentMenu_ = new QMenu(tr("Open &recent"), this);
    QAction* quit = makeAction(this, {"quit", tr("&Quit"), {}, {tr("Ctrl+Q")}}, [this] { close(); });
    QAction* recover = makeAction(this, {"recoverWork", tr("Reco&ver unsaved work…")}, [this] {
        if (!autosave_ || !autosave_->offerRecovery()) {
            showInformation(this, tr("Nothing to recover"), tr("No earlier run has left unsaved work."));
        }
    });
    fillMenu(*menus_->addMenu(tr("&File")),
             {project_->connectDrive, project_->openBus, project_->demo, project_->tryCore,
              project_->blankSet, nullptr, project_->openFile, recentMenu_->menuAction(), recover,
              project_->save, project_->saveAs, project_->closeProject, nullptr, quit});
    topBar_->addButtons({project_->connectDrive}, Qt::ToolButtonTextBesideIcon);
}

void MainWindow::refreshRecentFiles() {
    startPage_->setRecentFiles(preferences_.recentFiles);
    for (QAction* action : recentMenu_->actions()) {
        recentMenu_->removeAction(action);
        action->deleteLater();
    }
    for (const QString& path : preferences_.recentFiles) {
        recentMenu_->addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"), this,
                               [this, path] { project_->openOrComplain(path.toStdString()); });
    }
    recentMenu_->setEnabled(!preferences_.recentFiles.isEmpty());
}

void MainWindow::addDriveMenu() {
    // Its keys are only named here: StopKeys catches them, also where no shortcut would work.
    QAction* stop =
        makeAction(this, {"stopAll", tr("&Stop all axes\tEsc, F12"), "stop"}, [this] { stopAll(); });
    stop->setToolTip(tr("Stops every axis under control"));
    fillMenu(*menus_->addMenu(tr("&Drive")), {stop,
                                              drive_->releaseStop,
                                              drive_->takeControl,
                                              drive_->enable,
                                              drive_->disable,
                                              drive_->clearFault,
                                              nullptr,
                                              drive_->undo,
                                              drive_->loadParameters,
                                              drive_->saveParameters,
                                              drive_->parameterSets,
                                              nullptr,
                                              drive_->backUp,
                                              drive_->compare,
                                              drive_->replace,
                                              nullptr,
                                              drive_->readEeprom,
                                              drive_->saveEeprom,
                                              drive_->reset,
                                              nullptr,
                                              drive_->describeAxis,
                                              project_->changeConnection,
                                              project_->disconnectAxis});
    topBar_->addButtons({drive_->takeControl, drive_->enable, drive_->disable, drive_->clearFault},
                        Qt::ToolButtonTextBesideIcon);
    topBar_->addButtons({drive_->loadParameters, drive_->saveParameters, drive_->undo},
                        Qt::ToolButtonIconOnly);
    topBar_->addButtons({drive_->readEeprom, drive_->saveEeprom, drive_->reset}, Qt::ToolButtonIconOnly);
    sidebar_->setAxisActions(
        {drive_->describeAxis, drive_->parameterSets, project_->changeConnection, project_->disconnectAxis});
}

void MainWindow::addViewMenu() {
    QMenu& menu = *menus_->addMenu(tr("&View"));
    addWorkspaceActions(menu);
    menu.addSeparator();
    addInstrumentActions(menu);

    QAction* dark = makeAction(this, {"darkTheme", tr("&Dark theme")}, [this] {
        preferences_.theme = currentTheme() == Theme::Dark ? Theme::Light : Theme::Dark;
        preferences_.save();
        applyTheme(preferences_.theme);
    });
    dark->setCheckable(true);
    dark->setChecked(currentTheme() == Theme::Dark);
    menu.addSeparator();
    menu.addAction(dark);
    addLanguageMenu(menu);
}

void MainWindow::addLanguageMenu(QMenu& menu) {
    QMenu* languages = menu.addMenu(tr("&Language"));
    auto* group = new QActionGroup(languages);
    // Each in its own words, so that it is found whatever the window speaks.
    const std::vector<std::pair<QString, QString>> choices{
        {"system", tr("System")}, {"en", "English"}, {"cs", "Čeština (strojový překlad)"}};
    for (const auto& [code, label] : choices) {
        const QByteArray name = "language_" + code.toLatin1();
        QAction* action = makeAction(this, {name.constData(), label}, [this, code = code] {
            preferences_.setLanguage(code);
            showInformation(this, tr("Language"), tr("The language changes at the next start of ServoDesk."));
        });
        action->setCheckable(true);
        action->setChecked(code == preferences_.language);
        languages->addAction(group->addAction(action));
    }
}

void MainWindow::addWorkspaceActions(QMenu& menu) {
    const auto add = [&](Workspace workspace, const QString& id, const ActionSpec& spec) {
        QAction* action = makeAction(this, spec, [this, workspace, id] {
            workspace == Workspace::OfDevice ? showDeviceWorkspace(id) : showWorkspace(workspace);
        });
        action->setData(id);
        action->setProperty("workspace", static_cast<int>(workspace));
        action->setCheckable(true);
        action->setChecked(workspace == workspace_);
        action->setIconVisibleInMenu(false);
        workspaces_->addAction(action);
        menu.addAction(action);
        sidebar_->addWorkspace(action);
    };
    add(Workspace::Setup, "setup", {"showSetup", tr("&Set-up"), "drive", {tr("Ctrl+1")}});
    add(Workspace::Parameters, "parameters", {"showParameters", tr("&Parameters"), "table", {tr("Ctrl+2")}});
    add(Workspace::Tuning, "tuning", {"showTuning", tr("T&uning"), "analysis", {tr("Ctrl+9")}});
    add(Workspace::Motion, "motion", {"showMotion", tr("&Motion"), "motion", {tr("Ctrl+3")}});
    add(Workspace::Cams, "cams", {"showCams", tr("&Cams"), "cam", {tr("Ctrl+0")}});
    add(Workspace::Bus, "bus", {"showBus", tr("&Bus"), "bus", {tr("Ctrl+4")}});
    for (int digit = 5; const DeviceWorkspace& own : deviceWorkspaces_) {
        const QByteArray name = "show_" + own.id.toLatin1();
        const QKeySequence keys(tr("Ctrl+%1").arg(digit++));
        add(Workspace::OfDevice, own.id, {name.constData(), own.label, own.icon, keys});
    }
}

void MainWindow::addInstrumentActions(QMenu& menu) {
    const auto add = [&](InstrumentDock::Tab tab, const ActionSpec& spec) {
        QAction* action = makeAction(this, spec, [this, tab] {
            instruments_->isShowing(tab) ? instruments_->hide() : instruments_->showTab(tab);
        });
        menu.addAction(action);
        return action;
    };
    QAction* scope =
        add(InstrumentDock::Tab::Scope, {"toggleScope", tr("&Oscilloscope"), "scope", {tr("F6")}});
    add(InstrumentDock::Tab::Traffic, {"toggleTraffic", tr("&Traffic log"), {}, {tr("F7")}});
    add(InstrumentDock::Tab::Journal, {"toggleJournal", tr("&Journal"), {}, {tr("F8")}});
    topBar_->addButtons({scope}, Qt::ToolButtonIconOnly);
}

void MainWindow::addHelpMenu() {
    const auto showAbout = [this] {
        showInformation(
            this, tr("ServoDesk %1").arg(programVersion()),
            tr("A workstation for commissioning and tuning servo drives. It is free software under the "
               "GNU GPL, version 3, and comes with no warranty.\n\n"
               "It has been tested against simulated drives only. Keep the machine's hardware stop "
               "within reach."));
    };
    QAction* help = makeAction(this, {"help", tr("&Help for this page"), {}, {tr("F1")}}, [this] {
        const QString topic = helpTopic();
        showManual(firstReason({manual::placeOfTopic(topic), manual::placeOfTopic(topic.section(u'/', 0, 0)),
                                "docs/window.md#workspaces"}));
    });
    const auto page = [this](const char* name, const QString& text, const QString& place) {
        return makeAction(this, {name, text}, [this, place] { showManual(place); });
    };
    fillMenu(*menus_->addMenu(tr("&Help")),
             {help, page("helpScope", tr("The &oscilloscope"), manual::placeOfTopic("oscilloscope")),
              page("helpWindow", tr("The &window and its keys"), "docs/window.md"),
              page("helpHardware", tr("&First contact with a real drive"), "docs/hardware.md"),
              page("helpManual", tr("The whole &manual"), manual::kFrontPage), nullptr,
              makeAction(this, {"about", tr("&About ServoDesk")}, showAbout)});
}

QString MainWindow::helpTopic() const {
    if (instruments_->isAncestorOf(QApplication::focusWidget()) || !pages_->isVisible() ||
        QApplication::activeWindow() == instruments_) {
        for (const auto& [tab, topic] : {std::pair(InstrumentDock::Tab::Scope, "oscilloscope"),
                                         std::pair(InstrumentDock::Tab::Traffic, "traffic"),
                                         std::pair(InstrumentDock::Tab::Journal, "journal")}) {
            if (instruments_->isShowing(tab)) {
                return topic;
            }
        }
    }
    if (pages_->currentWidget() == startPage_) {
        return "start";
    }
    const QString workspace = workspaces_->checkedAction()->data().toString();
    const QString tab = idOfShownTab(*pages_->currentWidget());
    return tab.isEmpty() ? workspace : workspace + u'/' + tab;
}

void MainWindow::showManual(const QString& place) {
    if (manual_ == nullptr) {
        manual_ = new ManualViewer(this);
    }
    manual_->open(place);
}

}  // namespace servodesk::ui
